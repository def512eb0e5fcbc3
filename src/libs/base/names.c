#include "base/names.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* Most names are a few bytes long, so short ones are hashed and compared without a call. */
static uint32_t hash_text(const char *text, size_t length)
{
    uint64_t hash = length;
    for (; length >= 8; text += 8, length -= 8) {
        uint64_t word;
        memcpy(&word, text, 8);
        hash = (hash ^ word) * 0x9E3779B97F4A7C15u;
        hash ^= hash >> 32;
    }
    uint64_t tail = 0;
    while (length--)
        tail = tail << 8 | (unsigned char)text[length];
    hash = (hash ^ tail << 7) * 0x9E3779B97F4A7C15u;
    hash ^= hash >> 32;
    return (uint32_t)(hash * 0x9E3779B97F4A7C15u >> 32);
}

static bool same_text(const char *a, const char *b, size_t length)
{
    if (length > 4)
        return memcmp(a, b, length) == 0;
    while (length--)
        if (a[length] != b[length])
            return false;
    return true;
}

/* The slot that holds `text`, or the empty one where it belongs. */
static struct name_key **find_slot(const struct name_table *table, const char *text, size_t length,
                                   uint32_t hash)
{
    size_t mask = table->capacity - 1;
    for (size_t i = hash & mask;; i = (i + 1) & mask) {
        const struct name_key *key = table->slots[i];
        if (!key ||
            (key->hash == hash && key->length == length && same_text(key->text, text, length)))
            return &table->slots[i];
    }
}

static void grow(struct name_table *table)
{
    struct name_key **old = table->slots;
    size_t old_capacity = table->capacity;
    table->capacity = old_capacity ? old_capacity * 4 : 256;
    table->slots = memory_zeroed(table->capacity, sizeof *table->slots);
    for (size_t i = 0; i < old_capacity; i++)
        if (old[i])
            *find_slot(table, old[i]->text, old[i]->length, old[i]->hash) = old[i];
    free(old);
}

void *name_intern(struct name_table *table, const char *text, size_t length)
{
    if (table->count * 2 >= table->capacity)
        grow(table);
    uint32_t hash = hash_text(text, length);
    struct name_key **slot = find_slot(table, text, length, hash);
    if (!*slot) {
        char *entry = arena_allocate(&table->arena, table->entry_size + length + 1);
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
    return table->count ? *find_slot(table, text, length, hash_text(text, length)) : NULL;
}

void name_table_free(struct name_table *table)
{
    free(table->slots);
    arena_free(&table->arena);
    *table = (struct name_table){.entry_size = table->entry_size};
}
