#include "layout/marked_words.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "bounds.h"

#include <stdlib.h>
#include <string.h>

enum { PLACE_BITS = 24, PLACE_MASK = (1 << PLACE_BITS) - 1, LEAST_CAPACITY = 64 };

uint32_t marked_hash(const char *entry)
{
    uint32_t hash = 0;
    for (; *entry; entry++)
        hash = is_mark(*entry) ? hash : marked_hash_add(hash, (unsigned char)*entry);
    return hash;
}

static uint32_t tag_of(uint32_t hash)
{
    return hash >> 8 << PLACE_BITS;
}

static size_t first_slot(const struct marked_words *words, uint32_t hash)
{
    return (size_t)(hash * (uint64_t)words->capacity >> 32);
}

static const char *after_marks(const char *text)
{
    while (is_mark(*text))
        text++;
    return text;
}

static bool has_letters(const char *entry, const char *letters, const char *end)
{
    for (; letters != end; letters++) {
        if (is_mark(*letters))
            continue;
        entry += is_mark(*entry); /* saves a branch for the usual single mark */
        entry = after_marks(entry);
        if (*entry++ != *letters)
            return false;
    }
    return !*after_marks(entry + is_mark(*entry));
}

static inline uint32_t *find_slot(const struct marked_words *words, const char *letters,
                                  const char *end, uint32_t hash)
{
    for (size_t i = first_slot(words, hash);; i++) {
        uint32_t *slot = &words->slots[i & (words->capacity - 1)];
        uint32_t place = *slot ^ tag_of(hash);
        if (!*slot || (place <= PLACE_MASK && has_letters(words->text.data + place, letters, end)))
            return slot;
    }
}

static inline void enter(struct marked_words *words, const char *entry, const char *end,
                         uint32_t hash)
{
    uint32_t *slot = find_slot(words, entry, end, hash);
    words->count += !*slot;
    *slot = tag_of(hash) | (uint32_t)(entry - words->text.data);
    size_t bit = (size_t)(hash * (uint64_t)words->capacity >> 29);
    words->filter[bit / 8] |= (uint8_t)(1u << bit % 8);
}

static bool has_room(size_t capacity, size_t count)
{
    return count <= capacity / 4 * 3;
}

void marked_words_expect(struct marked_words *words, size_t count)
{
    if (has_room(words->capacity, words->count + count))
        return;
    struct marked_words old = *words;
    size_t capacity = LEAST_CAPACITY;
    while (!has_room(capacity, old.count + count))
        capacity *= 2;
    limits_count_memory((ptrdiff_t)((capacity - old.capacity) * (sizeof *old.slots + 1)));
    words->slots = memory_zeroed(capacity, sizeof *old.slots);
    words->filter = memory_zeroed(capacity, 1);
    words->capacity = capacity;
    words->count = 0;
    for (size_t i = 0; i < old.capacity; i++) {
        const char *entry = marked_words_at(&old, i);
        if (entry)
            enter(words, entry, entry + strlen(entry), marked_hash(entry));
    }
    free(old.slots);
    free(old.filter);
}

char *marked_words_begin(struct marked_words *words, size_t size)
{
    struct buffer *text = &words->text;
    if (text->capacity - text->length <= size + 2) {
        size_t old_capacity = text->capacity;
        buffer_reserve(text, size + 2);
        limits_count_memory((ptrdiff_t)(text->capacity - old_capacity));
    }
    if (text->length == 0)
        text->data[text->length++] = '\0';
    if (text->length > PLACE_MASK)
        report_fatal(NULL, "a language cannot have more than 16 MiB of hyphenation data");
    return text->data + text->length;
}

void marked_words_end(struct marked_words *words, char *end, uint32_t hash, size_t length)
{
    if (length == 0)
        return;
    if (!has_room(words->capacity, words->count + 1))
        marked_words_expect(words, words->count + 1);
    *end = '\0';
    enter(words, words->text.data + words->text.length, end, hash);
    words->text.length = (size_t)(end + 1 - words->text.data);
    words->longest = length > words->longest ? length : words->longest;
}

void marked_words_clear(struct marked_words *words)
{
    limits_count_memory(
        -(ptrdiff_t)(words->capacity * (sizeof *words->slots + 1) + words->text.capacity));
    buffer_free(&words->text);
    free(words->slots);
    free(words->filter);
    *words = (struct marked_words){0};
}

const char *marked_words_find(const struct marked_words *words, const char *letters, size_t length,
                              uint32_t hash)
{
    if (words->count == 0 || !marked_words_may_hold(words, hash))
        return NULL;
    return marked_words_at(
        words, (size_t)(find_slot(words, letters, letters + length, hash) - words->slots));
}

const char *marked_words_at(const struct marked_words *words, size_t slot)
{
    return words->slots[slot] ? words->text.data + (words->slots[slot] & PLACE_MASK) : NULL;
}
