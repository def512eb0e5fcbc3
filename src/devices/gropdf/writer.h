/* The PDF file as numbered objects. They are written in any order, as soon as they are known. */
#ifndef CROFF_GROPDF_WRITER_H
#define CROFF_GROPDF_WRITER_H

#include "image/compressor.h"
#include "syntax.h"

/* Zero the struct and set the first two. */
struct writer {
    bool compresses;
    bool packs_objects; /* into object streams, which need PDF 1.5 */

    struct compressor compressor;
    struct buffer packed;
    long long structure, structure_limit;
    long long offset;
    struct place *places; /* by object number */
    size_t capacity;
    int last_object;
    struct buffer bundle_index, bundle; /* the object stream being filled */
    int bundle_object, bundle_count;
};

void writer_start(struct writer *writer);
/* A few commands can have much written again and again, so that is limited. Dictionaries and values
 * count without this call. */
void writer_count_structure(struct writer *writer, size_t bytes);
/* A new object number. One that is never written reads as null. */
int writer_reserve(struct writer *writer);

/* These write the text in `value` or `entries` and leave that buffer empty, ready for the next. */
void writer_value(struct writer *writer, int object, struct buffer *value);
void writer_dictionary(struct writer *writer, int object, struct buffer *entries);
void writer_stream(struct writer *writer, int object, struct buffer *entries, struct span data);
/* The same for data that is not to be compressed. */
void writer_raw_stream(struct writer *writer, int object, struct buffer *entries, struct span data);

/* `comment` is a line to go at the end, or NULL. */
void writer_finish(struct writer *writer, int catalog, int information, const char *comment);
void writer_free(struct writer *writer);

#endif
