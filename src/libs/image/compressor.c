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

static z_stream *stream_of(struct compressor *compressor)
{
    if (!compressor->stream) {
        compressor->stream = memory_zeroed(1, sizeof(z_stream));
        if (deflateInit(compressor->stream, compressor->level) != Z_OK)
            report_fatal(NULL, "out of memory");
    }
    return compressor->stream;
}

bool compressor_add(struct compressor *compressor, struct span plain, bool is_last,
                    struct buffer *packed)
{
    enum { ROOM = 32 * 1024 };
    z_stream *stream = stream_of(compressor);
    if (plain.length > UINT_MAX)
        report_fatal(NULL, "a stream is too large to compress");
    stream->next_in = (Bytef *)plain.data;
    stream->avail_in = (uInt)plain.length;
    int status;
    do {
        buffer_reserve(packed, ROOM);
        stream->next_out = (Bytef *)packed->data + packed->length;
        stream->avail_out = ROOM;
        status = deflate(stream, is_last ? Z_FINISH : Z_NO_FLUSH);
        packed->length += ROOM - stream->avail_out;
    } while (status == Z_OK && stream->avail_out == 0);
    if (is_last && (status != Z_STREAM_END || deflateReset(stream) != Z_OK))
        report_fatal(NULL, "zlib failed to compress a stream");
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

bool compressor_add(struct compressor *compressor, struct span plain, bool is_last,
                    struct buffer *packed)
{
    (void)compressor;
    (void)plain;
    (void)is_last;
    (void)packed;
    return false;
}

void compressor_free(struct compressor *compressor)
{
    (void)compressor;
}

#endif

bool compressor_run(struct compressor *compressor, struct span plain, struct buffer *packed)
{
    packed->length = 0;
    return compressor_add(compressor, plain, true, packed);
}
