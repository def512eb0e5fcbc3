#include "base/names.h"

#include <stdlib.h>
#include <string.h>

/* The bytes after the last full set of lanes. */
static inline lanes tail_of(const char *text, size_t length)
{
    if (length >= LANE_COUNT)
        return lanes_load(text + length - LANE_COUNT) >> 8 >> 8 * (7 - length % LANE_COUNT);
    return lanes_load_few(text, length);
}

static inline struct name_key **find_slot(const struct name_table *table, const char *text,
                                          size_t length, uint32_t *hash)
{
    *hash = 0;
    for (size_t i = 0; i + LANE_COUNT <= length; i += LANE_COUNT)
        *hash = name_hash_add(*hash, lanes_load(text + i));
    lanes tail = tail_of(text, length);
    *hash = name_hash_add(*hash, tail);
    return name_slot(table, text, length, tail, *hash);
}

static RARELY_CALLED void grow(struct name_table *table)
{
    struct name_key **old = table->slots;
    size_t old_capacity = table->capacity;
    table->capacity = old_capacity ? old_capacity * 4 : 256;
    table->slots = memory_zeroed(table->capacity, sizeof *table->slots);
    for (size_t i = 0; i < old_capacity; i++) {
        if (!old[i])
            continue;
        size_t place = old[i]->hash;
        while (table->slots[place & (table->capacity - 1)])
            place++;
        table->slots[place & (table->capacity - 1)] = old[i];
    }
    free(old);
}

void *name_intern(struct name_table *table, const char *text, size_t length)
{
    if (table->count * 2 >= table->capacity)
        grow(table);
    uint32_t hash;
    struct name_key **slot = find_slot(table, text, length, &hash);
    if (!*slot) {
        size_t padded = (length / LANE_COUNT + 1) * LANE_COUNT;
        char *entry = arena_allocate(&table->arena, table->entry_size + padded);
        if (length)
            memcpy(entry + table->entry_size, text, length);
        *slot = (struct name_key *)entry;
        **slot = (struct name_key){entry + table->entry_size, (uint32_t)length, hash};
        table->count++;
    }
    return *slot;
}

void *name_find(const struct name_table *table, const char *text, size_t length)
{
    uint32_t hash;
    return table->count ? *find_slot(table, text, length, &hash) : NULL;
}

void name_table_free(struct name_table *table)
{
    free(table->slots);
    arena_free(&table->arena);
    *table = (struct name_table){.entry_size = table->entry_size};
}
