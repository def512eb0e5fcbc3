/* As much of troff's syntax as eqn needs: where characters, escapes and requests end. */
#ifndef CROFF_EQN_ESCAPE_H
#define CROFF_EQN_ESCAPE_H

#include "base/buffer.h"

#include <stdint.h>

static inline bool is_ascii_letter(uint32_t code)
{
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z');
}

static inline bool is_ascii_digit(uint32_t code)
{
    return code >= '0' && code <= '9';
}

/* Remove up to `length` bytes from the front of `text` and return them. */
struct span take_bytes(struct span *text, size_t length);
/* Take one UTF-8 character, or the \[uXXXX] that preconv makes of one. */
struct span take_character(struct span *text);
/* The code point of what take_character returned. */
uint32_t character_code(struct span character);
/* The length of the space, newline or no-break space that `text` starts with, or 0. */
size_t blank_length(struct span text);

struct escape {
    char letter;          /* what follows the backslash; 0 if nothing does */
    struct span argument; /* a name without its brackets, or what lies between quotes */
};

/* Take the escape sequence that `text` starts with. It stops short of a newline. */
struct escape take_escape(struct span *text);
/* Whether the escape names a glyph, as \(xx does. */
bool escape_is_glyph(struct escape escape);
/* Whether it is followed by the name of a font, register or string. */
bool escape_takes_name(struct escape escape);

/* Whether `line` calls the request or macro spelled `call` (".EQ"), with or without arguments. */
bool line_calls(struct span line, const char *call);

#endif
