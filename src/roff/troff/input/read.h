/* Reading the arguments of requests. Each function starts at the current token, skips spaces, and
 * stops on the token after the argument. One that fails has already said why. */
#ifndef TROFF_INPUT_READ_H
#define TROFF_INPUT_READ_H

#include "input/lexer.h"

static inline bool has_argument(struct troff *troff)
{
    skip_spaces(troff);
    return !token_ends_line(troff);
}

/* In compatibility mode these two stop after two characters. */
struct name *read_name(struct troff *troff);
struct name *read_optional_name(struct troff *troff);
/* A name of any length, whatever the mode: a file, say. */
struct name *read_word(struct troff *troff, const char *what);
struct name *read_optional_word(struct troff *troff);

struct character *read_character(struct troff *troff);
struct character *read_optional_character(struct troff *troff);
/* An optional character that is to mark fields or hyphenation points. */
struct character *read_marker(struct troff *troff);

/* Expressions, in expression.c. `unit` applies to numbers that have none; NO_UNIT is for counts. */
enum { NO_UNIT = 0 };

bool read_number(struct troff *troff, int unit, units *result);
/* A leading sign makes the result relative to `*value`. On failure `*value` is left alone. */
bool read_change(struct troff *troff, int unit, units *value);
/* Whether an expression follows, without complaint or allowance if it does not. */
bool read_strict_number(struct troff *troff);

/* Rounded to the device's motion quanta. */
bool read_horizontal(struct troff *troff, int unit, units *result);
bool read_vertical(struct troff *troff, int unit, units *result);
bool read_horizontal_change(struct troff *troff, int unit, units *value);
bool read_vertical_change(struct troff *troff, int unit, units *value);

/* `otherwise` stands in for an argument that is absent or wrong. */
int read_integer_or(struct troff *troff, int otherwise);
/* On unless the argument is 0 or, in some editions, negative. */
bool read_switch(struct troff *troff);

/* Return `value`, or `least` with a warning that `what` cannot be less. */
units at_least(struct troff *troff, const char *what, units value, units least);

#endif
