#include "layout/patterns.h"

#include "base/utf8.h"
#include "troff.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_SLOT_COUNT = 1 << 10, WORD_EDGE = '.' };

struct language *language_named(struct hyphenation *hyphenation, const struct name *name)
{
    struct language **link = &hyphenation->languages;
    while (*link && (*link)->name != name)
        link = &(*link)->next;
    if (!*link) {
        limits_count_memory(sizeof **link + FIRST_SLOT_COUNT * sizeof(struct trie_slot));
        *link = memory_zeroed(1, sizeof **link);
        (*link)->name = name;
        (*link)->exceptions.entry_size = sizeof(struct exception);
    }
    return *link;
}

/* The slot for this step, or the empty one where it belongs. */
static struct trie_slot *find_step(const struct language *language, uint32_t from, uint32_t letter)
{
    for (uint32_t i = (from * 0x9E3779B1u + letter * 0x85EBCA6Bu) >> 8;; i++) {
        struct trie_slot *slot = &language->slots[i & language->slot_mask];
        if (!slot->node || (slot->from == from && slot->letter == letter))
            return slot;
    }
}

static void grow_trie(struct language *language)
{
    struct trie_slot *old = language->slots;
    size_t old_count = old ? (size_t)language->slot_mask + 1 : 0;
    size_t count = old ? old_count * 4 : FIRST_SLOT_COUNT;
    limits_count_memory((ptrdiff_t)(3 * old_count * sizeof *old));
    language->slots = memory_zeroed(count, sizeof *old);
    language->slot_mask = (uint32_t)(count - 1);
    for (size_t i = 0; i < old_count; i++)
        if (old[i].node)
            *find_step(language, old[i].from, old[i].letter) = old[i];
    free(old);
}

void language_add_pattern(struct language *language, const struct pattern_entry *entry)
{
    if (language->node_count + entry->count >= language->slot_mask / 3 * 2)
        grow_trie(language);
    struct trie_slot *slot = NULL;
    for (size_t i = 0; i < entry->count; i++) {
        uint32_t from = slot ? slot->node : 0;
        slot = find_step(language, from, entry->letters[i]);
        if (!slot->node)
            *slot = (struct trie_slot){from, entry->letters[i], ++language->node_count, 0};
    }
    struct buffer *weights = &language->weights;
    if (!slot)
        return;
    if (weights->length == 0)
        buffer_add_byte(weights, 0);
    slot->weights = (uint32_t)weights->length;
    for (size_t i = 0; i <= entry->count && i < WORD_LETTERS_MAX; i++) {
        if (entry->marks[i]) {
            buffer_add_byte(weights, entry->marks[i]);
            buffer_add_byte(weights, (int)i);
        }
    }
    buffer_add_byte(weights, 0);
}

static size_t spell(const uint32_t *letters, size_t count,
                    char key[WORD_LETTERS_MAX * UTF8_LONGEST])
{
    size_t length = 0;
    for (size_t i = 0; i < count; i++) {
        if (letters[i] < 0x80)
            key[length++] = (char)letters[i];
        else
            length += utf8_encode(letters[i], key + length);
    }
    return length;
}

void language_add_exception(struct language *language, const uint32_t *letters,
                            const unsigned char *breaks, size_t count, bool is_from_file)
{
    char key[WORD_LETTERS_MAX * UTF8_LONGEST];
    struct exception *exception =
        name_intern(&language->exceptions, key, spell(letters, count, key));
    /* A file that is read late must not undo what .hw has said since it was named. */
    if (is_from_file && exception->breaks && !exception->is_from_file)
        return;
    limits_count_memory((ptrdiff_t)(sizeof *exception + 2 * count));
    exception->is_from_file = is_from_file;
    exception->breaks =
        (unsigned char *)arena_copy_text(&language->exceptions.arena, (const char *)breaks, count);
}

static void need_pile(struct troff *troff, struct language *language, enum entry_kind kind,
                      uint32_t first, uint32_t second)
{
    size_t pile = pile_of(first, second);
    if (language->piles[kind][pile])
        language_parse_pile(troff, language, kind, pile);
}

/* Liang's method: each pattern that matches raises the weights between its letters, and an odd
 * weight allows a break. */
static void apply_patterns(struct troff *troff, struct language *language, const uint32_t *letters,
                           size_t count, unsigned char *breaks)
{
    uint32_t word[WORD_LETTERS_MAX + 2];
    unsigned char weights[WORD_LETTERS_MAX + 3];
    memcpy(word + 1, letters, count * sizeof *letters);
    word[0] = word[count + 1] = WORD_EDGE;
    memset(weights, 0, count + 3);
    for (size_t i = 0; i <= count; i++) {
        need_pile(troff, language, PATTERN, word[i], 0);
        need_pile(troff, language, PATTERN, word[i], word[i + 1]);
    }
    for (size_t start = 0; language->slots && start <= count; start++) {
        uint32_t node = 0;
        for (size_t i = start; i < count + 2; i++) {
            const struct trie_slot *slot = find_step(language, node, word[i]);
            node = slot->node;
            if (!node)
                break;
            const unsigned char *pair = (unsigned char *)language->weights.data + slot->weights;
            for (; pair[0]; pair += 2)
                if (weights[start + pair[1]] < pair[0])
                    weights[start + pair[1]] = pair[0];
        }
    }
    for (size_t i = 0; i < count; i++)
        breaks[i] = weights[i + 2] & 1;
}

const struct exception *language_hyphenate(struct troff *troff, struct language *language,
                                           const uint32_t *letters, size_t count,
                                           unsigned char *breaks)
{
    if (language->unread_files.length)
        language_read_files(troff, language);
    need_pile(troff, language, EXCEPTION, letters[0], count > 1 ? letters[1] : 0);
    char key[WORD_LETTERS_MAX * UTF8_LONGEST];
    const struct exception *exception =
        name_find(&language->exceptions, key, spell(letters, count, key));
    if (exception)
        memcpy(breaks, exception->breaks, count);
    else
        apply_patterns(troff, language, letters, count, breaks);
    return exception;
}
