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

/* TeX's styles, which decide the sizes of fractions, operators and scripts. */
enum level { LEVEL_INHERITED, LEVEL_DISPLAY, LEVEL_TEXT, LEVEL_SCRIPT, LEVEL_SCRIPT_SCRIPT };

/* What decides the height of a fence's brackets. */
enum sizing {
    SIZING_TO_FIT,
    SIZING_BINOMIAL, /* the level */
    SIZING_MIDDLE,   /* its neighbours in the list; it has only a left bracket, and an empty base */
    SIZING_BIG,      /* likewise it stands alone; this and the next three are \big to \Bigg */
    SIZING_BIGGEST = SIZING_BIG + 3,
};

/* What a phantom keeps of its base. */
enum { KEEPS_INK = 1, KEEPS_WIDTH = 2, KEEPS_HEIGHT = 4, KEEPS_DEPTH = 8 };

/* Of frames and of the rules in tables, in hundredths of an em. */
enum { RULE_THICKNESS = 4, RULE_DISTANCE = 20, FRAME_MARGIN = 30 };

enum table_kind { TABLE_ARRAY, TABLE_CASES, TABLE_LINES, TABLE_SMALL, TABLE_STACK };

/* The spacing of a matrix that was written row by row. Spaces are in hundredths of an em. */
struct table_form {
    enum table_kind kind;
    char anchor;       /* t or b if that row is on the baseline */
    bool is_display;   /* its rows are the lines of the display */
    bool has_margins;  /* its last column holds nothing but NODE_MARGINs */
    bool is_staggered; /* its first row is flush left, and its last flush right */
    struct table_edge {
        int before, rules, after;
    } * edges; /* before each column, and after the last */
    struct table_row {
        int rules_above, space_below;
    } * rows; /* with one more for the rules at the foot */
};

/* Each kind is listed with the fields that it uses. */
enum node_kind {
    NODE_CHARACTER,  /* text, is_letter: one ordinary character */
    NODE_GLYPH,      /* text, is_letter: one special character, as an escape sequence */
    NODE_TEXT,       /* text, is_prose, is_number: quoted, so troff input of any sort */
    NODE_HALF_SPACE, /* ^ */
    NODE_FULL_SPACE, /* ~ */
    NODE_KERN,       /* amount, is_small: space that adds to the automatic spacing */
    NODE_TAB,        /* text: the escape sequence for a tab or leader */
    NODE_LIST,       /* first, last: side by side; no item is itself a list */
    NODE_SCRIPTS,    /* base, and lower or upper or both */
    NODE_LIMITS,     /* base, is_movable, and lower or upper or both */
    NODE_FRACTION,   /* upper, lower, is_small, has_no_rule, amount: its rule, if not the usual */
    NODE_ROOT,       /* base, and upper if it has a degree */
    NODE_FENCE,      /* base, left, right, sizing */
    NODE_COLUMN,     /* first, last, alignment, amount: a pile, or part of a matrix */
    NODE_MATRIX,     /* first, last, form: columns */
    NODE_ACCENT,     /* base, is_wide, and either lower or upper */
    NODE_OVERLINE,   /* base, is_wide */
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
    NODE_GROUP,      /* base, level, text: one item whatever it holds, in the colour `text` */
    NODE_PHANTOM,    /* base, keeps, alignment */
    NODE_FRAME,      /* base */
    NODE_MARGIN,     /* base, alignment: it has no width; see numbers.h */
};

/* What a change of font was asked for by. */
enum face { FACE_ROMAN, FACE_ITALIC, FACE_BOLD, FACE_NAMED };

struct node {
    enum node_kind kind;
    enum role role;
    enum gap gap; /* before an item of a list; see spacing.h */
    enum alignment alignment;
    enum face face;
    bool is_letter;  /* set in the italic font */
    bool is_small;   /* of a kern: it shrinks in scripts */
    bool is_prose;   /* words, even if there is one character */
    bool is_number;  /* a string that numbers.c defines */
    bool is_wide;    /* it stretches; an arrow does so to its limits */
    bool is_movable; /* the limits become scripts outside a display */
    bool has_no_rule;
    enum level level;
    enum sizing sizing;
    unsigned keeps;
    struct table_form *form; /* NULL for eqn's own `matrix` */
    int amount;              /* in hundredths of an em */
    int depth;               /* of the longest path below this node */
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
    struct line_number *numbers, *last_number;
    size_t number_count;
    bool fills_line; /* it has a NODE_MARGIN */
};

struct node *node_new(struct arena *arena, enum node_kind kind);
struct node *node_text(struct arena *arena, enum node_kind kind, const char *text);
/* A node with operands, any of which may be NULL. It takes the role of `base`. */
struct node *node_join(struct arena *arena, enum node_kind kind, struct node *base,
                       struct node *lower, struct node *upper);
struct node *node_wrap(struct arena *arena, enum node_kind kind, struct node *base);
/* An operand that shows nothing, as {} does in TeX. */
struct node *node_nothing(struct arena *arena);
struct node *node_kern(struct arena *arena, int amount);
struct node *node_in_font(struct arena *arena, struct node *base, enum face face, const char *font);
/* An inner component, as in TeX. */
struct node *node_fence(struct arena *arena, const struct bracket *left, struct node *base,
                        const struct bracket *right);
/* `fraction` loses its rule, and gets brackets of a fixed size. */
struct node *node_binomial(struct arena *arena, const struct bracket *left, struct node *fraction,
                           const struct bracket *right);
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
    bool is_staggered;
};

struct grid grid_of(const struct node *table);
/* NULL below the end of a short column. */
const struct node *grid_cell(const struct grid *grid, size_t row, size_t column);
enum alignment grid_alignment(const struct grid *grid, size_t row, size_t column);
void grid_free(struct grid *grid);

/* The level of the cells of a table. */
enum level table_level(enum table_kind kind);

#endif
