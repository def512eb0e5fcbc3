/* Tokens, with macros defined and expanded on the way. A token is read only when it is peeked at,
 * so that after taking a keyword the parser can ask for raw text instead. */
#ifndef CROFF_PIC_LEXER_H
#define CROFF_PIC_LEXER_H

#include "pic.h"

/* Text between braces or between two of any other character. */
struct body {
    const char *text; /* held: see input_release */
    struct location location;
    bool is_expansion;
};

RETURNS_NONNULL const struct token *peek(struct pic *pic);
struct token take(struct pic *pic);
/* Take the next token if it is of this kind. */
bool accept(struct pic *pic, int kind);
/* Take the next token, failing unless it is of this kind. `wanted` describes it. */
struct token expect(struct pic *pic, int kind, const char *wanted);
_Noreturn void fail_expecting(struct pic *pic, const char *wanted);

struct body read_body(struct pic *pic);
/* The body of the macro that is named next, or else as read_body. */
struct body read_macro_or_body(struct pic *pic);

#endif
