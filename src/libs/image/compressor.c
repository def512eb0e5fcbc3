#include "image/compressor.h"

#include "base/diagnostic.h"
#include "base/memory.h"

#include <limits.h>
#include <stdlib.h>

#ifdef HAVE_ZLIB
#include <zlib.h>

bool compressor_works(void)
{
    return true;
}

bool compressor_run(struct compressor *compressor, struct span plain, struct buffer *packed)
{
    z_stream *stream = compressor->stream;
    if (!stream)
        stream = memory_zeroed(1, sizeof *stream);
    int status = compressor->stream ? deflateReset(stream) : deflateInit(stream, compressor->level);
    compressor->stream = stream;
    size_t room = deflateBound(stream, plain.length);
    if (status != Z_OK || room > UINT_MAX)
        report_fatal(NULL, "out of memory");
    packed->length = 0;
    buffer_reserve(packed, room);
    stream->next_in = (Bytef *)plain.data;
    stream->avail_in = (uInt)plain.length;
    stream->next_out = (Bytef *)packed->data;
    stream->avail_out = (uInt)room;
    if (deflate(stream, Z_FINISH) != Z_STREAM_END)
        report_fatal(NULL, "zlib failed to compress a stream");
    packed->length = room - stream->avail_out;
    return true;
}

void compressor_free(struct compressor *compressor)
{
    if (compressor->stream)
        deflateEnd(compressor->stream);
    free(compressor->stream);
    compressor->stream = NULL;
}

#else

bool compressor_works(void)
{
    return false;
}

bool compressor_run(struct compressor *compressor, struct span plain, struct buffer *packed)
{
    (void)compressor;
    (void)plain;
    (void)packed;
    return false;
}

void compressor_free(struct compressor *compressor)
{
    (void)compressor;
}

#endif
