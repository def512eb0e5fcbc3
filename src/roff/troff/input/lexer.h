/* Turning bytes into tokens. The current token is `troff->token`. */
#ifndef TROFF_INPUT_LEXER_H
#define TROFF_INPUT_LEXER_H

#include "troff.h"

/* `escape` is an ASCII character or NO_ESCAPE. */
void syntax_set_escape(struct troff *troff, int escape);

void token_next_slowly(struct troff *troff);

static inline void token_next(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    if (frame->next != frame->end && troff->syntax.literal[*frame->next])
        troff->token.code = *frame->next++;
    else
        token_next_slowly(troff);
}

/* The token takes over the item's reference. */
static inline void token_set_item(struct troff *troff, int code, struct item item)
{
    item_release(&troff->token.item);
    troff->token.item = item;
    troff->token.code = code;
}

static inline bool token_ends_line(const struct troff *troff)
{
    return troff->token.code == '\n' || troff->token.code == TOKEN_END;
}

/* Whether the code is that of an ASCII character that prints, or could be defined to. */
static inline bool is_ordinary(int code)
{
    return code > ' ' ? code < TOKEN_UNICODE : (code > TOKEN_LEADER && code < '\b') || code == '\f';
}

static inline bool is_digit(int code)
{
    return code >= '0' && code <= '9';
}

static inline void skip_spaces(struct troff *troff)
{
    while (troff->token.code == ' ')
        token_next(troff);
}

static inline void skip_to_line_end(struct troff *troff)
{
    while (!token_ends_line(troff))
        token_next(troff);
}

/* The character that the token stands for, or NULL. */
struct character *token_character(struct troff *troff);
/* A phrase for messages, such as "'x'" or "a newline". It lasts until the next call. */
const char *token_description(struct troff *troff);

/* An opening delimiter, and the input level at which its mate must come. */
struct delimiter {
    int code;
    const struct character *character;
    int level;
};

struct delimiter delimiter_here(const struct troff *troff);
/* Whether the token could not be mistaken for part of a number. */
bool token_can_delimit(const struct troff *troff);

/* The same token as the delimiter, at whatever level. */
static inline bool token_matches(const struct troff *troff, const struct delimiter *delimiter)
{
    return troff->token.code == delimiter->code &&
           (!delimiter->character || troff->token.character == delimiter->character);
}

static inline bool token_closes(const struct troff *troff, const struct delimiter *delimiter)
{
    return token_matches(troff, delimiter) &&
           (troff->input.compatible || troff->input.top->level == delimiter->level);
}

/* Advance; false at the closing delimiter. If the line ends first, that is reported, and the
 * newline is left to be read again. */
bool token_next_within(struct troff *troff, const struct delimiter *delimiter);

#endif
