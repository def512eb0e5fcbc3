/* A language's hyphenation patterns and exceptions. Its files are read at the first hyphenation. */
#ifndef TROFF_LAYOUT_PATTERNS_H
#define TROFF_LAYOUT_PATTERNS_H

#include "layout/marked_words.h"
#include "type/item.h"

struct troff;

/* Longer runs of letters are hyphenated in pieces. */
enum { WORD_LETTERS_MAX = 256 };

struct language {
    struct language *next;
    const struct name *name;
    struct buffer unread_files; /* paths, each followed by a NUL */
    size_t replaced_length; /* of the first paths, whose exceptions count but not their patterns */
    struct marked_words patterns;
    struct marked_words exceptions, requested; /* from files, and from .hw; a break is a 1 */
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
/* .hw: breaks[i] is set if a hyphen may follow letter i. */
void language_add_exception(struct language *language, const uint32_t *letters,
                            const unsigned char *breaks, size_t count);

/* Set `breaks` likewise. Returns whether .hw gave them. */
bool language_hyphenate(struct troff *troff, struct language *language, const uint32_t *letters,
                        size_t count, unsigned char *breaks);

/* The files, in pattern_files.c. */

/* Note a file to read. Unless it `appends`, it replaces the patterns. */
void language_add_file(struct language *language, const char *path, bool appends);
void language_read_files(struct troff *troff, struct language *language);

#endif
