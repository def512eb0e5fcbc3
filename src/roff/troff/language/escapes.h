/* The escapes that take arguments or yield formatted material. Each is called after its letter has
 * been read, and returns whether it has made a token. */
#ifndef TROFF_LANGUAGE_ESCAPES_H
#define TROFF_LANGUAGE_ESCAPES_H

#include "input/lexer.h"

typedef bool escape_function(struct troff *troff, int letter);

/* NULL if no such escape exists. */
escape_function *escape_for(int letter);

/* Read the opening delimiter of a numeric argument, and the token after it. */
bool escape_open(struct troff *troff, struct delimiter *delimiter);
/* Complain unless the current token closes the argument. */
void escape_close(struct troff *troff, const struct delimiter *delimiter);
/* Read the opening delimiter of an argument that is text. */
struct delimiter escape_open_text(struct troff *troff);

/* Make the item the current token. Always true. */
static inline bool escape_yield(struct troff *troff, struct item item)
{
    token_set_item(troff, TOKEN_ITEM, item);
    return true;
}

/* In escapes_drawing.c */
escape_function escape_drawing, escape_rule, escape_pile, escape_zero_width, escape_in_place;
/* In escapes_type.c */
escape_function escape_character, escape_font, escape_size, escape_height, escape_slant,
    escape_color;
/* In device_control.c */
escape_function escape_device_control, escape_device_macro, escape_suppression;
/* Append a character for the driver: ASCII as itself, and any other as \[uXXXX]. */
void spell_character(struct troff *troff, const struct character *character, struct text *text);

/* Read a number between delimiters; a sign makes it relative to `*value` if `is_relative`. */
bool escape_read_number(struct troff *troff, int unit, bool is_relative, units *value);
/* Note an escape that changes a setting, after which the line is no longer empty. Always false. */
bool escape_changed_setting(struct troff *troff);

#endif
