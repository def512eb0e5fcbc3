#include "layout/patterns.h"

#include "base/reader.h"
#include "base/utf8.h"
#include "troff.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_SLOT_COUNT = 1 << 14, WORD_EDGE = '.' };

struct language *language_named(struct hyphenation *hyphenation, const struct name *name)
{
    struct language **link = &hyphenation->languages;
    while (*link && (*link)->name != name)
        link = &(*link)->next;
    if (!*link) {
        limits_count_memory(FIRST_SLOT_COUNT * sizeof(struct trie_slot));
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

/* A word of a pattern file: its letters, and the mark before each and after the last. */
struct entry {
    uint32_t letters[WORD_LETTERS_MAX];
    unsigned char marks[WORD_LETTERS_MAX + 1];
    size_t count;
};

static void add_pattern(struct language *language, const struct entry *entry)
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

enum section { OUTSIDE, PATTERNS, EXCEPTIONS, ENDED };

struct parser {
    const struct hyphenation *hyphenation;
    struct language *language;
    enum section section, announced; /* a file without \patterns is all patterns */
    struct entry entry;
};

static void finish_entry(struct parser *parser)
{
    struct entry *entry = &parser->entry;
    if (entry->count && parser->section == PATTERNS)
        add_pattern(parser->language, entry);
    else if (entry->count && parser->section == EXCEPTIONS)
        language_add_exception(parser->language, entry->letters, entry->marks + 1, entry->count,
                               true);
    entry->count = entry->marks[0] = 0;
}

static int hexadecimal_digit(int byte)
{
    return byte >= '0' && byte <= '9'   ? byte - '0'
           : byte >= 'a' && byte <= 'f' ? byte - 'a' + 10
                                        : -1;
}

/* One letter, which may be written ^^xx or ^^c. The line ends with a newline. */
static const char *parse_letter(struct parser *parser, const char *text, const char *end)
{
    uint32_t code = (unsigned char)*text;
    size_t length = 1;
    if (code >= 0x80) {
        length = utf8_decode(text, (size_t)(end - text), &code);
    } else if (code == '^' && end - text > 3 && text[1] == '^') {
        int high = hexadecimal_digit(text[2]), low = hexadecimal_digit(text[3]);
        length = high < 0 || low < 0 ? 3 : 4;
        code = length == 3 ? (text[2] ^ 64) & 0x7F : (uint32_t)(high * 16 + low);
    }
    if (code < 256 && parser->hyphenation->file_codes[code])
        code = parser->hyphenation->file_codes[code];
    else if (code < 'a' || code > 'z')
        code = unicode_lowercase(code);
    struct entry *entry = &parser->entry;
    if (entry->count < WORD_LETTERS_MAX) {
        entry->letters[entry->count++] = code;
        entry->marks[entry->count] = 0;
    }
    return text + (length ? length : 1);
}

static const char *parse_command(struct parser *parser, const char *text, const char *end)
{
    struct span rest = {text, (size_t)(end - text)};
    parser->announced = span_starts_with(rest, "\\patterns")      ? PATTERNS
                        : span_starts_with(rest, "\\hyphenation") ? EXCEPTIONS
                                                                  : OUTSIDE;
    parser->section = span_starts_with(rest, "\\endinput") ? ENDED : OUTSIDE;
    return text + 1;
}

static void parse_lines(struct parser *parser, const char *text, const char *end)
{
    struct entry *entry = &parser->entry;
    while (text < end && parser->section != ENDED) {
        int byte = (unsigned char)*text;
        if (byte <= ' ' || byte == '%' || byte == '{' || byte == '}') {
            finish_entry(parser);
            if (byte == '{' || byte == '}')
                parser->section = byte == '{' ? parser->announced : OUTSIDE;
            const char *newline = byte == '%' ? memchr(text, '\n', (size_t)(end - text)) : NULL;
            text = newline ? newline : text + 1;
        } else if (byte == '\\') {
            text = parse_command(parser, text, end);
        } else if (parser->section == PATTERNS ? byte >= '0' && byte <= '9' : byte == '-') {
            entry->marks[entry->count] = (unsigned char)(byte == '-' ? 1 : byte - '0');
            text++;
        } else {
            text = parse_letter(parser, text, end);
        }
    }
}

void language_add_file(struct language *language, const char *path, bool appends)
{
    if (!appends) {
        language->unread_files.length = language->weights.length = language->node_count = 0;
        if (language->slots)
            memset(language->slots, 0, ((size_t)language->slot_mask + 1) * sizeof *language->slots);
    }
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
        struct parser parser = {
            .hyphenation = &troff->hyphenation, .language = language, .section = PATTERNS};
        for (struct span block; reader_next_block(reader, &block);) {
            count_work(troff, (int64_t)block.length);
            parse_lines(&parser, block.data, block.data + block.length);
        }
        reader_close(reader);
    }
    paths->length = 0;
}

/* Liang's method: each pattern that matches raises the weights between its letters, and an odd
 * weight allows a break. */
static void apply_patterns(const struct language *language, const uint32_t *letters, size_t count,
                           unsigned char *breaks)
{
    uint32_t word[WORD_LETTERS_MAX + 2] = {WORD_EDGE};
    unsigned char weights[WORD_LETTERS_MAX + 3];
    memcpy(word + 1, letters, count * sizeof *letters);
    word[count + 1] = WORD_EDGE;
    memset(weights, 0, count + 3);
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
    char key[WORD_LETTERS_MAX * UTF8_LONGEST];
    const struct exception *exception =
        name_find(&language->exceptions, key, spell(letters, count, key));
    if (exception)
        memcpy(breaks, exception->breaks, count);
    else
        apply_patterns(language, letters, count, breaks);
    return exception;
}
