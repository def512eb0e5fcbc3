/* Label expressions, parsed into trees. */
#ifndef CROFF_REFER_EXPRESSION_H
#define CROFF_REFER_EXPRESSION_H

#include "base/diagnostic.h"
#include "base/memory.h"

enum expression_kind {
    EXPRESSION_FIELD,   /* letter, and `number` for which of them */
    EXPRESSION_LITERAL, /* text */
    EXPRESSION_AUTHORS,
    EXPRESSION_SERIAL, /* letter; or for digits, `number` to start from and `width` */

    /* One operand. */
    EXPRESSION_IF_AMBIGUOUS,
    EXPRESSION_LETTERS, /* number, negative for the last ones */
    EXPRESSION_CHANGE,  /* letter, as after the dot */
    EXPRESSION_BEFORE_YEAR,
    EXPRESSION_AFTER_YEAR,
    EXPRESSION_SEPARATOR,

    /* Two, or for a choice three. */
    EXPRESSION_REPLACE_HYPHEN,
    EXPRESSION_JOIN,
    EXPRESSION_OR,
    EXPRESSION_CHOICE,
};

/* A NULL operand is empty. */
struct expression {
    enum expression_kind kind;
    char letter;
    long number;
    int width;
    struct span text;
    const struct expression *operands[3];
};

/* The tree borrows from `text`. NULL, after a message, if that is not an expression. */
const struct expression *expression_parse(const char *text, struct arena *arena,
                                          const struct location *where);

#endif
