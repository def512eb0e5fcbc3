/* Writing PDF's tokens. Whatever bytes they are given, the result is one token. */
#ifndef CROFF_GROPDF_SYNTAX_H
#define CROFF_GROPDF_SYNTAX_H

#include "pdf/value.h"

/* A number is followed by a space. */
void put_thousandths(struct buffer *out, long long value);
void put_number(struct buffer *out, double value);
void put_numbers(struct buffer *out, const double *values, size_t count);
void put_name(struct buffer *out, const char *name);
void put_string(struct buffer *out, struct span bytes);
/* `key` has its slash. */
void put_reference(struct buffer *out, const char *key, int object);

static inline void put_string_byte(struct buffer *out, int byte)
{
    if (byte == '(' || byte == ')' || byte == '\\' || byte == '\r' || byte == '\n')
        buffer_add_byte(out, '\\');
    buffer_add_byte(out, byte == '\r' ? 'r' : byte == '\n' ? 'n' : byte);
}

/* Write a parsed value. `put_special` sees every part of it first, and returns true if it has
 * written that part itself. References that it leaves become null. */
typedef bool value_writer(void *context, struct buffer *out, const struct pdf_value *value);
void put_value(struct buffer *out, const struct pdf_value *value, value_writer *put_special,
               void *context);

#endif
