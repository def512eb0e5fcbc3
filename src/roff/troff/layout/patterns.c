#include "layout/patterns.h"

#include "base/utf8.h"
#include "troff.h"

#include <string.h>

enum { WORD_EDGE = '.', WORD_BYTES_MAX = WORD_LETTERS_MAX * UTF8_LONGEST + 2 };

struct language *language_named(struct hyphenation *hyphenation, const struct name *name)
{
    struct language **link = &hyphenation->languages;
    while (*link && (*link)->name != name)
        link = &(*link)->next;
    if (!*link) {
        limits_count_memory(sizeof **link);
        *link = memory_zeroed(1, sizeof **link);
        (*link)->name = name;
    }
    return *link;
}

void language_add_exception(struct language *language, const uint32_t *letters,
                            const unsigned char *breaks, size_t count)
{
    char *end = marked_words_begin(&language->requested, count * (UTF8_LONGEST + 1));
    uint32_t hash = 0;
    size_t length = 0;
    for (size_t i = 0; i < count; i++) {
        for (size_t size = utf8_encode(letters[i], end); size > 0; size--, length++)
            hash = marked_hash_add(hash, (unsigned char)*end++);
        if (breaks[i])
            *end++ = '1';
    }
    marked_words_end(&language->requested, end, hash, length);
}

/* A word in UTF-8 between two edges, and the weight of a break before each of its bytes. */
struct weighed_word {
    char bytes[WORD_BYTES_MAX];
    unsigned char weights[WORD_BYTES_MAX + 1];
    size_t length;
};

static void raise_weights(unsigned char *weights, const char *entry)
{
    for (; *entry; entry++) {
        bool marks = is_mark(*entry);
        unsigned char weight = (unsigned char)(marks ? *entry - '0' : 0);
        *weights = weight > *weights ? weight : *weights;
        weights += !marks;
    }
}

/* The parts of a word that may be patterns. */
struct candidates {
    struct candidate {
        uint16_t start, length;
        uint32_t hash;
    } list[2 * WORD_BYTES_MAX];
    size_t count;
};

static void apply_candidates(const struct marked_words *patterns, struct weighed_word *word,
                             struct candidates *candidates)
{
    while (candidates->count) {
        const struct candidate *part = &candidates->list[--candidates->count];
        const char *entry =
            marked_words_find(patterns, word->bytes + part->start, part->length, part->hash);
        if (entry)
            raise_weights(word->weights + part->start, entry);
    }
}

/* Liang's method: each pattern that matches raises the weights between its letters. */
static void apply_patterns(const struct marked_words *patterns, struct weighed_word *word)
{
    struct candidates candidates;
    candidates.count = 0;
    for (size_t start = 0; start + 1 < word->length; start++) {
        size_t left = word->length - start, count = candidates.count;
        size_t most = left < patterns->longest ? left : patterns->longest;
        uint32_t hash = 0;
        for (size_t length = 1; length <= most; length++) {
            hash = marked_hash_add(hash, (unsigned char)word->bytes[start + length - 1]);
            candidates.list[count] = (struct candidate){(uint16_t)start, (uint16_t)length, hash};
            count += marked_words_may_hold(patterns, hash);
        }
        candidates.count = count;
        if (count > WORD_BYTES_MAX)
            apply_candidates(patterns, word, &candidates);
    }
    apply_candidates(patterns, word, &candidates);
}

static void spell(struct weighed_word *word, const uint32_t *letters, size_t count)
{
    char *end = word->bytes;
    *end++ = WORD_EDGE;
    for (size_t i = 0; i < count; i++) {
        *end = (char)letters[i];
        end += letters[i] < 0x80 ? 1 : utf8_encode(letters[i], end);
    }
    *end++ = WORD_EDGE;
    word->length = (size_t)(end - word->bytes);
    memset(word->weights, 0, word->length + 1);
}

bool language_hyphenate(struct troff *troff, struct language *language, const uint32_t *letters,
                        size_t count, unsigned char *breaks)
{
    if (language->unread_files.length)
        language_read_files(troff, language);
    struct weighed_word word;
    spell(&word, letters, count);
    size_t length = word.length - 2;
    uint32_t hash = 0;
    for (size_t i = 1; i <= length; i++)
        hash = marked_hash_add(hash, (unsigned char)word.bytes[i]);
    const char *requested = marked_words_find(&language->requested, word.bytes + 1, length, hash);
    const char *exception =
        requested ? requested
                  : marked_words_find(&language->exceptions, word.bytes + 1, length, hash);
    if (exception) {
        raise_weights(word.weights + 1, exception);
    } else if (language->patterns.count) {
        count_work(troff, (int64_t)(length * language->patterns.longest / 8));
        apply_patterns(&language->patterns, &word);
    }
    /* An odd weight allows a break. */
    for (size_t i = 2, letter = 0; letter < count; i++)
        if ((word.bytes[i] & 0xC0) != 0x80)
            breaks[letter++] = word.weights[i] & 1;
    return requested != NULL;
}
