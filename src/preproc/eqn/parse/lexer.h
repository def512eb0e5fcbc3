/* Tokens, with macros expanded. */
#ifndef CROFF_EQN_LEXER_H
#define CROFF_EQN_LEXER_H

#include "input.h"

struct token {
    enum token_kind kind;
    const char *text;
    struct place place;
};

/* One lexer reads every equation of a run. */
struct lexer {
    struct settings *settings;
    struct name_table macros;
    struct name_table tex_names; /* empty until TeX notation is met */
    struct input input;
    struct arena arena; /* for everything that ends with the equation, its tree included */
    struct buffer scratch;
    int row_depth; /* of the `align` and `cases` being read, in which & is a word by itself */
};

void lexer_start(struct lexer *lexer, struct settings *settings);
void lexer_free(struct lexer *lexer);
/* Begin an equation. This frees the tree of the one before. */
void lexer_open(struct lexer *lexer, const struct source *source);

/* The next token just as it is written: no word is a macro or keyword. */
struct token lexer_literal(struct lexer *lexer);
struct token lexer_next(struct lexer *lexer);

/* Move the contents of `scratch` to the arena. */
const char *lexer_take_scratch(struct lexer *lexer);
/* Report "expected WHAT after 'AFTER', found ...". Returns as input_error does. */
bool lexer_expected(struct lexer *lexer, const char *what, const struct token *after,
                    const struct token *found);

#endif
