/* Buffered writing to a file descriptor. A write error is fatal, with a message; a closed pipe
 * ends the program quietly. */
#ifndef CROFF_BASE_OUTPUT_H
#define CROFF_BASE_OUTPUT_H

#include "base/compiler.h"

#include <stddef.h>

CROFF_BEGIN_DECLARATIONS

enum { OUTPUT_BUFFER_SIZE = 32 * 1024 };

struct output {
    char *next;
    char *end;
    int descriptor;
    const char *name; /* for messages */
    char data[OUTPUT_BUFFER_SIZE];
};

RETURNS_NONNULL struct output *output_open(int descriptor, const char *name);
/* The one writer for standard output. It is flushed at exit, even after a fatal error. */
RETURNS_NONNULL struct output *output_standard(void);
void output_flush(struct output *output);
/* Flush, close the descriptor and free a writer from output_open. */
void output_close(struct output *output);

static inline void output_byte(struct output *output, int byte)
{
    if (output->next == output->end)
        output_flush(output);
    *output->next++ = (char)byte;
}

void output_bytes(struct output *output, const char *bytes, size_t length);
void output_string(struct output *output, const char *string);
void output_integer(struct output *output, long long value);
void output_format(struct output *output, const char *format, ...) PRINTF_LIKE(2, 3);
/* Write the .lf request that tells later stages where the next line comes from. Whatever `file`
 * holds, the request is one line and runs no escape sequence. It is NULL if the file is the same.
 */
void output_line_marker(struct output *output, long line, const char *file);

CROFF_END_DECLARATIONS

#endif
