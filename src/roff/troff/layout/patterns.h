/* A language's hyphenation patterns and exceptions. A document needs few of them, so TeX's files
 * are read only at the first hyphenation, and then only sorted into piles by their first two
 * letters. A pile is parsed when a word first has those letters. */
#ifndef TROFF_LAYOUT_PATTERNS_H
#define TROFF_LAYOUT_PATTERNS_H

#include "base/buffer.h"
#include "base/names.h"
#include "type/item.h"

struct troff;

/* Longer runs of letters are hyphenated in pieces. */
enum { WORD_LETTERS_MAX = 256, PILE_COUNT = 1024 };

/* A word whose breaks are listed. The key is its letters in UTF-8. */
struct exception {
    struct name_key key;
    bool is_from_file;
    const unsigned char *breaks; /* for each letter, whether a hyphen may follow it */
};

/* One step of the pattern trie: from one node, by a letter, to another. The root is node 0. The
 * slots form one hash table. */
struct trie_slot {
    uint32_t from, letter;
    uint32_t node;
    uint32_t weights; /* offset in the language's `weights`, or 0 */
};

enum entry_kind { PATTERN, EXCEPTION };

/* A word of a pattern file: its letters, and the mark before each and after the last. */
struct pattern_entry {
    uint32_t letters[WORD_LETTERS_MAX];
    unsigned char marks[WORD_LETTERS_MAX + 1];
    size_t count;
};

struct language {
    struct language *next;
    const struct name *name;
    struct buffer unread_files; /* paths, each followed by a NUL */
    struct buffer unparsed;     /* entries: each is the place of the next in its pile, then text */
    uint32_t piles[2][PILE_COUNT]; /* by kind: the place of the latest entry's text, or 0 */
    struct trie_slot *slots;
    uint32_t slot_mask, node_count;
    struct buffer weights; /* for each pattern, pairs of weight and offset, then a zero */
    struct name_table exceptions;
};

struct hyphenation {
    struct language *languages, *language;
    uint32_t file_codes[256]; /* .hpfcode; 0 leaves a code alone */

    /* Room to work in. The items hold no references. */
    struct letter *letters;
    size_t letter_capacity;
    struct items ending;
};

struct language *language_named(struct hyphenation *hyphenation, const struct name *name);
void language_add_pattern(struct language *language, const struct pattern_entry *entry);
void language_add_exception(struct language *language, const uint32_t *letters,
                            const unsigned char *breaks, size_t count, bool is_from_file);

/* Set breaks[i] if a hyphen may follow letter i. Returns the exception that said so, if any. */
const struct exception *language_hyphenate(struct troff *troff, struct language *language,
                                           const uint32_t *letters, size_t count,
                                           unsigned char *breaks);

/* The files, in pattern_files.c. */

/* Note a file to read. Unless it `appends`, it replaces the patterns. */
void language_add_file(struct language *language, const char *path, bool appends);
void language_read_files(struct troff *troff, struct language *language);
void language_parse_pile(struct troff *troff, struct language *language, enum entry_kind kind,
                         size_t pile);
void language_parse_all(struct troff *troff, struct language *language);

/* `second` is 0 for an entry of one letter. */
static inline size_t pile_of(uint32_t first, uint32_t second)
{
    return (first * 32 + second % 32) % PILE_COUNT;
}

#endif
