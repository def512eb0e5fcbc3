/* A font's glyphs and kern pairs, and the indexes that find them. Private to the font library. */
#ifndef CROFF_FONT_TABLES_H
#define CROFF_FONT_TABLES_H

#include "base/buffer.h"
#include "base/names.h"
#include "font/font.h"

/* A map from a pair of 32-bit numbers to an int. A zeroed struct is an empty map. */
struct pair_map {
    struct pair_slot {
        uint32_t first, second; /* `first` is one more than the key, so that 0 marks a free slot */
        int value;
    } * slots;
    size_t capacity; /* a power of two, and more than twice `count` */
    size_t count;
};

/* The slot of the pair, or the free one where it belongs. The map must not be empty. */
static inline struct pair_slot *pair_map_slot(const struct pair_map *map, uint32_t first,
                                              uint32_t second)
{
    size_t i = (size_t)((((uint64_t)first << 24) + second) * 0x9E3779B97F4A7C15u >> 36);
    for (;; i++) {
        struct pair_slot *slot = &map->slots[i & (map->capacity - 1)];
        if (!slot->first || (slot->first == first + 1 && slot->second == second))
            return slot;
    }
}

/* The value of the pair, or 0. */
static inline int pair_map_get(const struct pair_map *map, uint32_t first, uint32_t second)
{
    return map->count ? pair_map_slot(map, first, second)->value : 0;
}

/* Make room for this many pairs in all. */
void pair_map_reserve(struct pair_map *map, size_t count);
void pair_map_set(struct pair_map *map, uint32_t first, uint32_t second, int value);

/* Characters that share their metrics, from a charset-range section. */
struct glyph_range {
    uint32_t first, last;
    struct glyph metrics;
};

struct kern_pair {
    const char *left, *right;
    int amount;
};

struct font_tables {
    struct font *font;
    char *text; /* of the file; most strings of the font lie in it */
    struct arena arena;
    struct glyph **glyphs; /* by index */
    size_t glyph_count, glyph_capacity;
    size_t listed_count;     /* the first so many glyphs are those of the charset */
    struct name_table names; /* of struct glyph_entry */
    struct kern_pair *pairs; /* as listed; drivers never need them indexed */
    size_t pair_count, pair_capacity;
    struct pair_map kerning; /* by the indexes of left and right; filled at the first look-up */
    struct pair_map codes;   /* (0, code) to index + 1; filled at the first look-up by code */
    struct glyph_range *ranges;
    size_t range_count, range_capacity;
};

/* The entry `name`, made if there is none, and set to a copy of `model`. */
struct glyph *tables_add_named(struct font_tables *tables, struct span name,
                               const struct glyph *model);
/* A copy of `model` that no name leads to. */
struct glyph *tables_add_unnamed(struct font_tables *tables, const struct glyph *model);
/* The entry `name`, or NULL. */
const struct glyph *tables_find(const struct font_tables *tables, struct span name);

struct font_tables *tables_new(void);
void tables_free(struct font_tables *tables);

#endif
