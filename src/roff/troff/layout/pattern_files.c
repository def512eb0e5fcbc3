/* Reading TeX's hyphenation files: \patterns{...}, \hyphenation{...}, or bare patterns. */
#include "base/reader.h"
#include "base/utf8.h"
#include "layout/patterns.h"
#include "troff.h"

#include <errno.h>
#include <string.h>

enum section { IN_PATTERNS = PATTERN, IN_EXCEPTIONS = EXCEPTION, OUTSIDE, ENDED };

static int hexadecimal_digit(int byte)
{
    return byte >= '0' && byte <= '9'   ? byte - '0'
           : byte >= 'a' && byte <= 'f' ? byte - 'a' + 10
                                        : -1;
}

/* Read one letter, which may be written ^^xx or ^^c, from text that ends with a NUL. */
static const char *parse_letter(const struct hyphenation *hyphenation, const char *text,
                                uint32_t *letter)
{
    uint32_t code = (unsigned char)*text;
    size_t length = 1;
    if (code >= 0x80) {
        length = utf8_decode(text, strnlen(text, UTF8_LONGEST), &code);
    } else if (code == '^' && text[1] == '^' && text[2]) {
        int high = hexadecimal_digit(text[2]), low = hexadecimal_digit(text[3]);
        length = high < 0 || low < 0 ? 3 : 4;
        code = length == 3 ? (text[2] ^ 64) & 0x7F : (uint32_t)(high * 16 + low);
    }
    if (code < 256 && hyphenation->file_codes[code])
        code = hyphenation->file_codes[code];
    else if (code >= 0x80 || (code >= 'A' && code <= 'Z'))
        code = unicode_lowercase(code);
    *letter = code;
    return text + (length ? length : 1);
}

static void parse_entry(const struct hyphenation *hyphenation, enum entry_kind kind,
                        const char *text, size_t most, struct pattern_entry *entry)
{
    entry->count = entry->marks[0] = 0;
    while (*text && entry->count < most) {
        if (kind == PATTERN ? *text >= '0' && *text <= '9' : *text == '-') {
            entry->marks[entry->count] = (unsigned char)(*text == '-' ? 1 : *text - '0');
            text++;
        } else {
            text = parse_letter(hyphenation, text, &entry->letters[entry->count++]);
            entry->marks[entry->count] = 0;
        }
    }
}

/* Set the link before the text at `place`, and return the old one. */
static uint32_t relink(struct language *language, uint32_t place, uint32_t link)
{
    uint32_t old;
    memcpy(&old, language->unparsed.data + place - sizeof link, sizeof link);
    memcpy(language->unparsed.data + place - sizeof link, &link, sizeof link);
    return old;
}

void language_parse_pile(struct troff *troff, struct language *language, enum entry_kind kind,
                         size_t pile)
{
    /* Turn the pile over, so that a later entry replaces an earlier. */
    uint32_t first = 0;
    for (uint32_t place = language->piles[kind][pile], next; place; first = place, place = next)
        next = relink(language, place, first);
    language->piles[kind][pile] = 0;
    struct pattern_entry entry;
    for (uint32_t place = first; place; place = relink(language, place, 0)) {
        parse_entry(&troff->hyphenation, kind, language->unparsed.data + place, WORD_LETTERS_MAX,
                    &entry);
        if (kind == PATTERN)
            language_add_pattern(language, &entry);
        else
            language_add_exception(language, entry.letters, entry.marks + 1, entry.count, true);
    }
}

static void add_to_pile(struct troff *troff, struct language *language, enum entry_kind kind,
                        struct span word)
{
    struct buffer *unparsed = &language->unparsed;
    size_t place = unparsed->length + sizeof(uint32_t);
    if (unparsed->capacity <= place + word.length)
        buffer_reserve(unparsed, sizeof(uint32_t) + word.length + 1);
    char *text = memcpy(unparsed->data + place, word.data, word.length);
    text[word.length] = '\0';
    struct pattern_entry start;
    parse_entry(&troff->hyphenation, kind, text, 2, &start);
    if (start.count == 0 || place > UINT32_MAX)
        return;
    uint32_t *pile =
        &language->piles[kind][pile_of(start.letters[0], start.count > 1 ? start.letters[1] : 0)];
    memcpy(text - sizeof *pile, pile, sizeof *pile);
    *pile = (uint32_t)place;
    unparsed->length = place + word.length + 1;
}

static bool ends_word(int byte)
{
    return byte <= ' ' || byte == '%' || byte == '{' || byte == '}' || byte == '\\';
}

struct scan {
    enum section section, announced;
};

/* The text is whole lines. */
static void scan_lines(struct troff *troff, struct language *language, struct scan *scan,
                       struct span lines)
{
    const char *text = lines.data, *end = text + lines.length;
    while (text < end && scan->section != ENDED) {
        struct span rest = {text, (size_t)(end - text)};
        int byte = (unsigned char)*text++;
        if (!ends_word(byte)) {
            while ((*text >= 'a' && *text <= 'z') || !ends_word((unsigned char)*text))
                text++;
            if (scan->section != OUTSIDE)
                add_to_pile(troff, language, (enum entry_kind)scan->section,
                            (struct span){rest.data, (size_t)(text - rest.data)});
        } else if (byte == '%') {
            text = memchr(rest.data, '\n', rest.length);
        } else if (byte == '{' || byte == '}') {
            scan->section = byte == '{' ? scan->announced : OUTSIDE;
        } else if (byte == '\\') {
            scan->announced = span_starts_with(rest, "\\patterns")      ? IN_PATTERNS
                              : span_starts_with(rest, "\\hyphenation") ? IN_EXCEPTIONS
                                                                        : OUTSIDE;
            scan->section = span_starts_with(rest, "\\endinput") ? ENDED : OUTSIDE;
        }
    }
}

void language_add_file(struct language *language, const char *path, bool appends)
{
    if (!appends && language->unparsed.length) {
        memset(language->piles[PATTERN], 0, sizeof language->piles[PATTERN]);
        language->weights.length = language->node_count = 0;
        if (language->slots)
            memset(language->slots, 0, ((size_t)language->slot_mask + 1) * sizeof *language->slots);
    }
    if (!appends)
        language->unread_files.length = 0;
    limits_count_memory((ptrdiff_t)strlen(path));
    buffer_add(&language->unread_files, path, strlen(path) + 1);
}

void language_read_files(struct troff *troff, struct language *language)
{
    struct buffer *paths = &language->unread_files;
    for (size_t i = 0; i < paths->length; i += strlen(paths->data + i) + 1) {
        struct reader *reader = reader_open(paths->data + i);
        if (!reader) {
            diagnose(troff, MSG_CANNOT_OPEN, paths->data + i, strerror(errno));
            continue;
        }
        struct scan scan = {IN_PATTERNS, OUTSIDE};
        for (struct span block; reader_next_block(reader, &block);) {
            count_work(troff, (int64_t)block.length);
            limits_count_memory(4 * (ptrdiff_t)block.length);
            buffer_reserve(&language->unparsed, 2 * block.length);
            scan_lines(troff, language, &scan, block);
        }
        reader_close(reader);
    }
    paths->length = 0;
}

void language_parse_all(struct troff *troff, struct language *language)
{
    language_read_files(troff, language);
    count_work(troff, PILE_COUNT);
    for (size_t pile = 0; pile < PILE_COUNT; pile++) {
        language_parse_pile(troff, language, PATTERN, pile);
        language_parse_pile(troff, language, EXCEPTION, pile);
    }
}
