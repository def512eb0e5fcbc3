/* What a page is made of. Rows count from 1 and columns from 0. */
#ifndef CROFF_GROTTY_MARK_H
#define CROFF_GROTTY_MARK_H

#include <stddef.h>
#include <stdint.h>

/* Marks in one cell are written in the order of mark_rank, and else in the order they came. */
enum mark_kind {
    MARK_INK,        /* the colours change */
    MARK_UNDERLINE,  /* `code` says whether spaces are underlined from here on */
    MARK_HORIZONTAL, /* a rule of `length` cells */
    MARK_VERTICAL,   /* a rule of `length` rows; `code` counts these in the order they came */
    MARK_TEXT,       /* `length` ASCII characters, at offset `code` in the page's text */
    MARK_GLYPH,      /* the character `code`, `length` cells wide */
    MARK_LINK,       /* the link `code`, as in struct ink, holds from here on, across rows */
};

/* The bits of a font's `internalname`. */
enum style { STYLE_ITALIC = 1, STYLE_BOLD = 2 };

/* The ways a rule leaves its cell: back is left or up. */
enum arm { ARM_BACK = 1, ARM_FORWARD = 2 };

/* A colour is the terminal's own, one of its eight, or 24 bits of red, green and blue. */
enum { TINT_DEFAULT = 0, TINT_NAMED = 1 << 24, TINT_DIRECT = 2 << 24 };

struct ink {
    uint32_t foreground, background;
    uint32_t link; /* 0, or one more than the offset of its OSC 8 text in the page's links */
};

struct mark {
    uint32_t key; /* what mark_list_sort goes by */
    int32_t column;
    uint32_t code, length;
    uint32_t ink; /* an index into the page's inks */
    uint8_t kind, style, arms;
};

/* A zeroed struct is an empty list. */
struct mark_list {
    struct mark *marks;
    size_t count, capacity;
};

void mark_list_grow(struct mark_list *list);

static inline void mark_list_add(struct mark_list *list, struct mark mark)
{
    if (list->count == list->capacity || !list->marks)
        mark_list_grow(list);
    list->marks[list->count++] = mark;
}

enum { MARK_RANKS = 5 };

static inline uint32_t mark_rank(const struct mark *mark)
{
    static const uint8_t ranks[] = {
        [MARK_UNDERLINE] = 1, [MARK_HORIZONTAL] = 2, [MARK_VERTICAL] = 3,
        [MARK_TEXT] = 4,      [MARK_GLYPH] = 4,      [MARK_LINK] = 4};
    return ranks[mark->kind];
}

/* Stable, and linear in the count. `spare` is working space. */
void mark_list_sort(struct mark_list *list, struct mark_list *spare);

#endif
