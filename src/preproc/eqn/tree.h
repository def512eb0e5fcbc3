/* An equation as the parser leaves it. The troff, MathML and terminal writers all walk this. */
#ifndef CROFF_EQN_TREE_H
#define CROFF_EQN_TREE_H

#include "base/diagnostic.h"
#include "base/memory.h"

#include <stdbool.h>

/* The part that a component plays, which decides the space around it. */
enum role {
    ROLE_ORDINARY,
    ROLE_OPERATOR,
    ROLE_BINARY,
    ROLE_RELATION,
    ROLE_OPENING,
    ROLE_CLOSING,
    ROLE_PUNCTUATION,
    ROLE_INNER,
    ROLE_SUPPRESS,
    ROLE_COUNT
};

enum gap { GAP_NONE, GAP_THIN, GAP_MEDIUM, GAP_THICK };

enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* Each kind is listed with the fields that it uses. */
enum node_kind {
    NODE_CHARACTER,  /* text, is_letter: one ordinary character */
    NODE_GLYPH,      /* text, is_letter: one special character, as an escape sequence */
    NODE_TEXT,       /* text: quoted, so troff input of any sort */
    NODE_HALF_SPACE, /* ^ */
    NODE_FULL_SPACE, /* ~ */
    NODE_TAB,        /* text: the escape sequence for a tab or leader */
    NODE_LIST,       /* first, last: side by side; no item is itself a list */
    NODE_SCRIPTS,    /* base, and lower or upper or both */
    NODE_LIMITS,     /* base, and lower or upper or both */
    NODE_FRACTION,   /* upper, lower, is_small */
    NODE_ROOT,       /* base */
    NODE_FENCE,      /* base, left, right */
    NODE_COLUMN,     /* first, last, alignment, amount: a pile, or part of a matrix */
    NODE_MATRIX,     /* first, last: columns */
    NODE_ACCENT,     /* base, and either lower or upper */
    NODE_OVERLINE,   /* base */
    NODE_UNDERLINE,  /* base */
    NODE_PRIME,      /* base, upper */
    NODE_FONT,       /* base, text, face */
    NODE_SIZE,       /* base, text */
    NODE_FAT,        /* base */
    NODE_FORWARD,    /* base, amount */
    NODE_UP,         /* base, amount */
    NODE_VCENTER,    /* base */
    NODE_SPECIAL,    /* base, text: the name of a troff macro */
    NODE_MARK,       /* base */
    NODE_LINEUP,     /* base */
};

/* What a change of font was asked for by. */
enum face { FACE_ROMAN, FACE_ITALIC, FACE_BOLD, FACE_NAMED };

struct node {
    enum node_kind kind;
    enum role role;
    enum gap gap; /* before an item of a list; see spacing.h */
    enum alignment alignment;
    enum face face;
    bool is_letter; /* set in the italic font */
    bool is_small;
    int amount; /* in hundredths of an em */
    int depth;  /* of the longest path below this node */
    const char *text;
    const struct bracket *left, *right; /* NULL for none */
    struct node *base, *lower, *upper;
    struct node *first, *last;
    struct node *next; /* in the parent's first..last */
};

struct equation {
    struct node *root;
    struct location location;
    bool is_displayed;
    int space_above, space_below; /* from `space`; if both are 0, the height decides */
    struct buffer *marked;        /* of a display: the MathML before the document's latest `mark` */
};

struct node *node_new(struct arena *arena, enum node_kind kind);
struct node *node_text(struct arena *arena, enum node_kind kind, const char *text);
/* A node with operands, any of which may be NULL. It takes the role of `base`. */
struct node *node_join(struct arena *arena, enum node_kind kind, struct node *base,
                       struct node *lower, struct node *upper);
struct node *node_wrap(struct arena *arena, enum node_kind kind, struct node *base);
/* The item of a list that has just one; otherwise the list. */
struct node *node_simplify(struct node *list);
/* Add a child. A list added to a list gives up its items instead. */
void node_append(struct node *parent, struct node *child);
/* As node_join, except that if `base` is a list, the operands go on its last item alone. */
struct node *node_attach(struct arena *arena, enum node_kind kind, struct node *base,
                         struct node *lower, struct node *upper);
/* Likewise for a node with no other operands, which goes on the first item of a list. */
struct node *node_prefix(struct arena *arena, enum node_kind kind, struct node *base);

size_t node_count_children(const struct node *node);
size_t node_count_rows(const struct node *table); /* of a pile or matrix */
bool node_is_character(const struct node *node);
bool node_is_empty(const struct node *node);

/* A pile or matrix, for reading by rows. */
struct grid {
    size_t rows, columns;
    enum alignment *alignments; /* of each column */
    const struct node **cells;
};

struct grid grid_of(const struct node *table);
/* NULL below the end of a short column. */
const struct node *grid_cell(const struct grid *grid, size_t row, size_t column);
void grid_free(struct grid *grid);

#endif
