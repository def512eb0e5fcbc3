/* What the files that write MathML share: chiefly the elements that hold text or space. */
#ifndef CROFF_EQN_MATHML_TOKEN_H
#define CROFF_EQN_MATHML_TOKEN_H

#include "../tree.h"
#include "base/buffer.h"

struct writer {
    struct buffer *text;
    const struct equation *equation;
    enum face face; /* FACE_NAMED until a font is asked for */
    int size;       /* in points, supposing the text around is of the usual size */
    bool is_fat;    /* which a change of font does not undo */
};

/* Around a string that troff is to interpolate. */
#define MATHML_STRING_MARK "\001"

/* mathml.c: write the children of an element that is a row already. */
void mathml_row(struct writer writer, const struct node *node);
/* table.c */
void mathml_table(struct writer writer, const struct node *node);

/* token.c */

void mathml_add(struct writer writer, const char *markup);
void mathml_add_ems(struct writer writer, int hundredths);
void mathml_space(struct writer writer, int hundredths);
/* `attributes` is empty or starts with a space. `plain` is UTF-8, and is escaped. */
void mathml_token(struct writer writer, const char *element, const char *attributes,
                  const char *plain);
/* A character or quoted text, in the given role. */
void mathml_atom(struct writer writer, const struct node *node, enum role role);

/* The last item of the token that starts at `item`: a number, or a word of upright letters. */
const struct node *mathml_token_end(struct writer writer, const struct node *item);
/* The one token that the items from `first` to `last` make. */
void mathml_joined(struct writer writer, const struct node *first, const struct node *last);
/* Append what the items from `first` to `last` say. */
void mathml_decode(struct writer writer, struct buffer *plain, const struct node *first,
                   const struct node *last);

#endif
