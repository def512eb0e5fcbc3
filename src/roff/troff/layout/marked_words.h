/* A set of words with marks between their letters: hyphenation patterns, or exceptions. An entry is
 * UTF-8, in which a digit stands for a mark, and is found by its letters alone. Most documents use
 * few of the thousands that they load, so adding one costs little more than copying it. */
#ifndef TROFF_LAYOUT_MARKED_WORDS_H
#define TROFF_LAYOUT_MARKED_WORDS_H

#include "base/buffer.h"

#include <stdint.h>

/* A zeroed struct is an empty set. */
struct marked_words {
    struct buffer text; /* the entries, each with a NUL after it; the first is empty */
    uint32_t *slots;    /* bits of an entry's hash, above its place in `text`; 0 if free */
    uint8_t *filter;    /* eight bits to a slot, set for the hashes that occur */
    size_t capacity, count;
    size_t longest; /* in bytes of letters */
};

static inline bool is_mark(int byte)
{
    return byte >= '0' && byte <= '9';
}

/* Start from 0, and add each byte of the letters. */
static inline uint32_t marked_hash_add(uint32_t hash, unsigned char byte)
{
    return (hash + byte) * 0x9E3779B1u;
}

uint32_t marked_hash(const char *entry);

/* Make room for about this many more entries, to save growing by steps. */
void marked_words_expect(struct marked_words *words, size_t count);
/* Where to write an entry of at most `size` bytes. */
char *marked_words_begin(struct marked_words *words, size_t size);
/* Add that entry, which stops at `end`, in place of any with the same letters. */
void marked_words_end(struct marked_words *words, char *end, uint32_t hash, size_t length);
void marked_words_clear(struct marked_words *words);

/* False if no entry has this hash. The set must not be empty. */
static inline bool marked_words_may_hold(const struct marked_words *words, uint32_t hash)
{
    size_t bit = (size_t)(hash * (uint64_t)words->capacity >> 29);
    return words->filter[bit / 8] >> bit % 8 & 1;
}

/* The entry with these letters, or NULL. Any marks among them are ignored. */
const char *marked_words_find(const struct marked_words *words, const char *letters, size_t length,
                              uint32_t hash);
/* The entry in a slot, or NULL. */
const char *marked_words_at(const struct marked_words *words, size_t slot);

#endif
