/* Flate compression, as PDF and PostScript know it. */
#ifndef CROFF_IMAGE_COMPRESSOR_H
#define CROFF_IMAGE_COMPRESSOR_H

#include "base/buffer.h"

/* Zero the struct and set `level`, from 1 (fast) to 9 (small). It can be used many times. */
struct compressor {
    int level;
    void *stream;
};

/* Whether croff was built with zlib. */
bool compressor_works(void);
/* Replace `packed` with the compressed bytes. False without zlib. */
bool compressor_run(struct compressor *compressor, struct span plain, struct buffer *packed);
/* The same in parts: append to `packed`, which is complete after the last. */
bool compressor_add(struct compressor *compressor, struct span plain, bool is_last,
                    struct buffer *packed);
void compressor_free(struct compressor *compressor);

#endif
