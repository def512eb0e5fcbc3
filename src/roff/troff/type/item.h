/* Formatted material. A line or a diversion is a flat array of these items. */
#ifndef TROFF_TYPE_ITEM_H
#define TROFF_TYPE_ITEM_H

#include "base/diagnostic.h"
#include "units.h"

#include <stdbool.h>
#include <stddef.h>

enum item_kind {
    ITEM_GLYPH, /* `amount` is the kerning before it, which `width` includes; in a ligature, bits 1
                   and 2 of `variant` allow a hyphen after that many letters */
    ITEM_WORD_SPACE,        /* `amount` and `typed` remember the input, for .unformat */
    ITEM_UNBREAKABLE_SPACE, /* \~ */
    ITEM_BREAK_POINT,       /* \: and other places to break; also the padding of a field.
                             * `amount` is how far it may well stretch */
    ITEM_MOTION,
    ITEM_VERTICAL_MOTION,   /* by `amount` */
    ITEM_DUMMY,             /* \& */
    ITEM_TRANSPARENT_DUMMY, /* \) */
    ITEM_LINE_START,        /* makes a line exist, even with nothing on it */
    ITEM_NO_HYPHENATION,    /* \% before a word */
    ITEM_ITALIC_CORRECTION,
    ITEM_LEFT_CORRECTION,
    ITEM_DIVERTED_SPACE, /* .sp in a diversion */
    ITEM_SUPPRESSION,    /* \O */

    /* The next two groups each have a bit of their own, by which a line is searched for them. */
    ITEM_EXTRA_SPACING = 16, /* \x: `amount` is negative for space before the line */
    ITEM_LINE_SPACING,       /* a diverted line's own spacing, signed in the same way */

    /* The rest hold a reference to a box. */
    ITEM_DEFINED_CHARACTER = 32,
    ITEM_ZERO_WIDTH,
    ITEM_OVERSTRIKE,
    ITEM_BRACKET,
    ITEM_RULE,          /* `amount` long */
    ITEM_VERTICAL_RULE, /* `amount` long */
    ITEM_DRAWING,       /* `variant` is the command, `amount` the type size */
    ITEM_DEVICE_CONTROL,
    ITEM_PROTECTED_TEXT, /* \? */
    ITEM_COPIED_FILE,    /* .cf in a diversion */
    ITEM_DIRECTION,      /* how the rest of the line is ordered; see scripts/scripts.h */
};

enum item_flag {
    ITEM_IS_SET = 1 << 0,         /* a space whose width is final */
    ITEM_IS_KERNED = 1 << 1,      /* a glyph bound to the one before it */
    ITEM_IS_LIGATURE = 1 << 2,    /* formed from letters, and can be taken apart again */
    ITEM_HAS_HYPHEN = 1 << 3,     /* the line may break, with a hyphen, after this character */
    ITEM_MAY_BREAK = 1 << 4,      /* a character with one of the break flags of .cflags */
    ITEM_IS_UNFORMATTED = 1 << 5, /* a space or tab that acts as input when read back */
    ITEM_IS_SHAPED = 1 << 6,      /* a glyph of a word that the shaper has in hand */
};

/* The `variant` of motions, spaces, break points and device controls. */
enum {
    MOTION_TAB = 1,
    MOTION_FIXED_SPACE,
    BREAK_POINT_TYPED,
    CONTROL_RAW,
    CONTROL_TAG,
    CONTROL_DESCRIPTION,
    MOTION_INDENT, /* the spaces that begin an input line */
    SPACE_NEWLINE
};

struct item {
    uint8_t kind;
    uint8_t flags;
    uint16_t variant;
    uint32_t paint; /* stroke and fill colours: an index into struct colors */
    units width;
    units amount;
    union {
        struct sized_glyph *glyph;
        struct box *box;
        struct {
            units sentence_width;
            int32_t count;
        } typed;
    };
};

/* A zeroed struct is an empty list. */
struct items {
    struct item *data;
    size_t count;
    size_t capacity;
};

struct point {
    units x, y;
};

/* The shared, unchanging contents of a compound item. */
struct box {
    size_t references;
    int64_t depth, bulk; /* the levels, and the items at all levels, that a walk would visit */
    struct items items;
    struct character *character;
    struct face *face;
    struct text *text;
    struct location origin; /* of a device control, if the driver is to be told */
    size_t point_count;
    struct point points[];
};

/* The new box has one reference. It takes over the contents of `items`, which may be NULL. */
struct box *box_new(struct items *items, size_t point_count);
/* Call this after giving a box further items, or a text that may hold some. */
void box_weigh(struct box *box);
void box_release(struct box *box);

static inline bool item_has_box(const struct item *item)
{
    return item->kind >= ITEM_DEFINED_CHARACTER;
}

static inline struct item item_copy(const struct item *item)
{
    if (item_has_box(item))
        item->box->references++;
    return *item;
}

static inline void item_release(const struct item *item)
{
    if (item_has_box(item))
        box_release(item->box);
}

static inline bool item_is_space(const struct item *item)
{
    return item->kind >= ITEM_WORD_SPACE && item->kind <= ITEM_BREAK_POINT;
}

/* Whether the item belongs with the one before it, so that nothing may come between them. */
static inline bool item_is_bound(const struct item *item)
{
    return (item->flags & ITEM_IS_KERNED) || item->kind == ITEM_ITALIC_CORRECTION;
}

/* Such a space takes part in adjustment, and vanishes at a break. */
static inline bool item_stretches(const struct item *item)
{
    return item_is_space(item) & !(item->flags & ITEM_IS_SET); /* no branch: it is used in counts */
}

void items_grow(struct items *items, size_t extra);

static inline void items_reserve(struct items *items, size_t extra)
{
    if (items->capacity - items->count < extra || !items->data)
        items_grow(items, extra);
}

/* The list takes over the item's reference. */
static inline void items_add(struct items *items, struct item item)
{
    items_reserve(items, 1);
    items->data[items->count++] = item;
}

static inline struct item *items_last(const struct items *items)
{
    return items->count ? &items->data[items->count - 1] : NULL;
}

/* Move the items of `from`, starting at index `first`, to the end of `to`. */
void items_move(struct items *to, struct items *from, size_t first);
void items_add_copies(struct items *to, const struct item *from, size_t count);
void items_truncate(struct items *items, size_t count);
void items_free(struct items *items);
distance items_width(const struct items *items);

/* Whether the two would print alike, as the string comparison of .if sees it. */
bool items_equal(const struct items *a, const struct items *b);

#endif
