/* Interned names. Each entry carries a value of the table's chosen size, so one look-up leads
 * straight to whatever the name means. Entries never move and are never removed. */
#ifndef CROFF_BASE_NAMES_H
#define CROFF_BASE_NAMES_H

#include "base/lanes.h"
#include "base/memory.h"

#include <stdbool.h>

/* The first member of every entry. */
struct name_key {
    const char *text; /* followed by NULs, at least one, up to a multiple of LANE_COUNT */
    uint32_t length;
    uint32_t hash;
};

/* Zero the struct and set `entry_size`. To visit all entries, walk the non-NULL `slots`. */
struct name_table {
    size_t entry_size;
    struct name_key **slots;
    size_t capacity;
    size_t count;
    struct arena arena;
};

/* The entry for `text`, made (zeroed but for its key) if there is none. */
RETURNS_NONNULL void *name_intern(struct name_table *table, const char *text, size_t length);
/* The entry for `text`, or NULL. */
void *name_find(const struct name_table *table, const char *text, size_t length);
void name_table_free(struct name_table *table);

/* The rest is for scanners that hash a name as they read it. Start from 0, add each full set of
 * lanes, and then the tail: what is left, if anything, padded with zeros. */
static inline uint32_t name_hash_add(uint32_t hash, lanes text)
{
    text += hash;
    return (uint32_t)((text ^ text >> 29) * UINT64_C(0x9E3779B97F4A7C15) >> 32);
}

static inline bool name_key_is(const struct name_key *key, const char *text, size_t length,
                               lanes tail)
{
    if (key->length != length)
        return false;
    size_t i = 0;
    for (; i + LANE_COUNT <= length; i += LANE_COUNT)
        if (lanes_load(key->text + i) != lanes_load(text + i))
            return false;
    return lanes_load(key->text + i) == tail;
}

/* The slot that holds `text`, or the empty one where it belongs. The table must not be empty. */
static inline struct name_key **name_slot(const struct name_table *table, const char *text,
                                          size_t length, lanes tail, uint32_t hash)
{
    for (size_t i = hash;; i++) {
        struct name_key **slot = &table->slots[i & (table->capacity - 1)];
        if (!*slot || ((*slot)->hash == hash && name_key_is(*slot, text, length, tail)))
            return slot;
    }
}

#endif
