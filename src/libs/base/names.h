/* Interned names. Each entry carries a value of the table's chosen size, so one look-up leads
 * straight to whatever the name means. Entries never move and are never removed. */
#ifndef CROFF_BASE_NAMES_H
#define CROFF_BASE_NAMES_H

#include "base/memory.h"

#include <stdint.h>

/* The first member of every entry. */
struct name_key {
    const char *text; /* NUL-terminated */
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

#endif
