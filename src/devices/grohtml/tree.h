/* The page as a tree. Fonts and links are not elements in it but properties of runs of text, so
 * they cannot be badly nested; write.c turns them into tags. */
#ifndef GROHTML_TREE_H
#define GROHTML_TREE_H

#include "base/buffer.h"
#include "base/names.h"

#include <stdint.h>

enum tag {
    /* Within a line */
    TAG_RUN,
    TAG_BR,
    TAG_SPAN,
    TAG_IMG,
    TAG_MATH,
    TAG_RAW,
    /* Blocks that hold those */
    TAG_P,
    TAG_PRE,
    TAG_DT,
    TAG_HEADING,
    TAG_SUMMARY,
    TAG_TEXT,
    /* Blocks that hold blocks, or nothing */
    TAG_MAIN,
    TAG_DIV,
    TAG_BLOCKQUOTE,
    TAG_FIGURE,
    TAG_FIGCAPTION,
    TAG_HEADER,
    TAG_FOOTER,
    TAG_NAV,
    TAG_DETAILS,
    TAG_ASIDE,
    TAG_HR,
    TAG_DL,
    TAG_DD,
    TAG_UL,
    TAG_OL,
    TAG_LI,
    TAG_TABLE,
    TAG_THEAD,
    TAG_TR,
    TAG_TD,
    TAG_TH,
    /* Pictures */
    TAG_SVG,
    TAG_G,
    TAG_PATH,
    TAG_RECT,
    TAG_CIRCLE,
    TAG_ELLIPSE,
    TAG_COUNT
};

enum {
    STYLE_BOLD = 1,
    STYLE_ITALIC = 2,
    STYLE_CODE = 4,
    STYLE_RAISED = 8,
    STYLE_LOWERED = 16,
    STYLE_OPTION = 32, /* bold, and not to be broken after its dash */
};

enum { HEADING_LEVEL_MAX = 6 };

struct link {
    const char *target; /* as the document gave it, or NULL */
    const char *href;   /* safe and encoded; NULL if it leads nowhere */
    const char *id;     /* for a link that leads back here, or NULL */
    bool is_mark;       /* of a footnote or its call */
};

struct style {
    unsigned flags;
    uint32_t color; /* 0xRRGGBB, or 0 for that of the page */
    struct link *link;
};

struct attribute {
    const char *name, *value;
    struct attribute *next;
};

struct node {
    enum tag tag;
    struct node *parent, *first, *last, *previous, *next;
    struct attribute *attributes;
    struct buffer text; /* of a run: UTF-8; of math or raw: markup */
    struct style style;
    int level;     /* of a heading */
    int size;      /* of the last text on the baseline of a block, in points */
    bool is_tight; /* no space parts it from the block before */
    struct node *made_before;
};

struct tree {
    struct arena arena;
    struct node *newest;
    struct name_table ids;
};

const char *tag_name(enum tag tag);

static inline bool tag_is_inline(enum tag tag)
{
    return tag < TAG_P;
}

static inline bool tag_holds_text(enum tag tag)
{
    return tag >= TAG_P && tag < TAG_MAIN;
}

static inline bool style_equals(struct style a, struct style b)
{
    return a.flags == b.flags && a.color == b.color && a.link == b.link;
}

void tree_start(struct tree *tree);
void tree_free(struct tree *tree);
RETURNS_NONNULL const char *tree_format(struct tree *tree, const char *format, ...)
    PRINTF_LIKE(2, 3);
RETURNS_NONNULL struct link *tree_link(struct tree *tree, struct link link);

/* `name` in the form of an id. */
RETURNS_NONNULL const char *tree_slug(struct tree *tree, const char *name);
/* The same, with a number added if an element has that id already. It is then taken. */
RETURNS_NONNULL const char *tree_new_id(struct tree *tree, const char *name);

/* The last child of `parent`, which may be NULL. */
RETURNS_NONNULL struct node *node_new(struct tree *tree, struct node *parent, enum tag tag);
/* Move `node` into `parent`, before `next` or else to the end. */
void node_move(struct node *node, struct node *parent, struct node *next);
void node_remove(struct node *node);
/* The next node in document order below `root`, or NULL. */
struct node *node_following(const struct node *node, const struct node *root);

/* Both strings are borrowed. A NULL value takes the attribute away. */
void node_set(struct tree *tree, struct node *node, const char *name, const char *value);
const char *node_get(const struct node *node, const char *name);
void node_add_class(struct tree *tree, struct node *node, const char *name);
bool node_has_class(const struct node *node, const char *name);

/* Append text to a block, and return the run that ends with it. */
struct node *node_add_text(struct tree *tree, struct node *block, struct span text,
                           struct style style);
/* Split a run so that these bytes are a run of their own, and return that. */
struct node *node_isolate(struct tree *tree, struct node *run, size_t start, size_t end);
/* The text below `node` less the marks of notes, valid until `text` next changes. */
const char *node_text(const struct node *node, struct buffer *text);

#endif
