/* Reading TeX's hyphenation files: \patterns{...}, \hyphenation{...}, or bare patterns. */
#include "base/reader.h"
#include "base/utf8.h"
#include "layout/patterns.h"
#include "troff.h"

#include <errno.h>
#include <string.h>

enum section { IN_PATTERNS, IN_EXCEPTIONS, OUTSIDE, ENDED };

/* Stands for a letter that could not be told from a mark, and which no word has. */
enum { NO_LETTER = 0xFFFF };

struct scan {
    const struct hyphenation *hyphenation;
    struct language *language;
    enum section section, announced;
    bool skips_patterns;
    char simple[256]; /* what each mark and plain letter is in an entry; 0 for other bytes */
};

static bool ends_word(int byte)
{
    return byte <= ' ' || byte == '%' || byte == '{' || byte == '}' || byte == '\\';
}

static int hexadecimal_digit(int byte)
{
    return byte >= '0' && byte <= '9'   ? byte - '0'
           : byte >= 'a' && byte <= 'f' ? byte - 'a' + 10
                                        : -1;
}

/* Read one letter, which may be written ^^xx or ^^c, from text that ends with a newline. */
static const char *parse_letter(const struct hyphenation *hyphenation, const char *text,
                                const char *end, uint32_t *letter)
{
    uint32_t code = (unsigned char)*text;
    size_t length = 1;
    if (code >= 0x80) {
        length = utf8_decode(text, (size_t)(end - text), &code);
    } else if (code == '^' && text[1] == '^' && !ends_word((unsigned char)text[2])) {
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

static struct marked_words *words_of_section(const struct scan *scan)
{
    return scan->section == IN_PATTERNS ? &scan->language->patterns : &scan->language->exceptions;
}

/* `size` is how many bytes are known to follow. */
static void enter_section(struct scan *scan, enum section section, size_t size)
{
    enum { BYTES_PER_PATTERN = 6, BYTES_PER_EXCEPTION = 14 }; /* roughly */
    scan->section = section == IN_PATTERNS && scan->skips_patterns ? OUTSIDE : section;
    if (scan->section == OUTSIDE)
        return;
    bool is_pattern = section == IN_PATTERNS;
    marked_words_expect(words_of_section(scan),
                        size / (is_pattern ? BYTES_PER_PATTERN : BYTES_PER_EXCEPTION));
    for (int byte = '.'; byte <= 'z'; byte++)
        if (is_mark(byte))
            scan->simple[byte] = (char)(is_pattern ? byte : 0);
        else if ((byte == '.' || byte >= 'a') && !scan->hyphenation->file_codes[byte])
            scan->simple[byte] = (char)byte;
    scan->simple['-'] = is_pattern ? 0 : '1';
}

/* Add the entry that starts at `text`, and return its end. Marks and letters come in no order that
 * a processor could foresee, so the inner loop does not branch on which it has. */
static const char *read_entry(const struct scan *scan, const char *text, const char *lines_end)
{
    struct marked_words *words = words_of_section(scan);
    char *end = marked_words_begin(words, UTF8_LONGEST * (size_t)(lines_end - text));
    uint32_t hash = 0;
    size_t length = 0;
    for (;;) {
        for (char byte; (byte = scan->simple[(unsigned char)*text]); text++) {
            uint32_t longer = marked_hash_add(hash, (unsigned char)byte);
            hash = is_mark(byte) ? hash : longer;
            length += !is_mark(byte);
            *end++ = byte;
        }
        if (ends_word((unsigned char)*text))
            break;
        uint32_t letter;
        text = parse_letter(scan->hyphenation, text, lines_end, &letter);
        if (letter == 0 || is_mark((int)letter))
            letter = NO_LETTER;
        for (size_t size = utf8_encode(letter, end); size > 0; size--, length++)
            hash = marked_hash_add(hash, (unsigned char)*end++);
    }
    marked_words_end(words, end, hash, length);
    return text;
}

/* The text is whole lines. */
static void scan_lines(struct scan *scan, struct span lines)
{
    const char *text = lines.data, *end = text + lines.length;
    while (text < end && scan->section != ENDED) {
        struct span rest = {text, (size_t)(end - text)};
        int byte = (unsigned char)*text++;
        if (!ends_word(byte)) {
            if (scan->section != OUTSIDE)
                text = read_entry(scan, rest.data, end);
        } else if (byte == '%') {
            text = memchr(rest.data, '\n', rest.length);
        } else if (byte == '{' || byte == '}') {
            enter_section(scan, byte == '{' ? scan->announced : OUTSIDE, rest.length);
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
    if (!appends) {
        marked_words_clear(&language->patterns);
        language->replaced_length = language->unread_files.length;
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
        struct scan scan = {.hyphenation = &troff->hyphenation,
                            .language = language,
                            .announced = OUTSIDE,
                            .skips_patterns = i < language->replaced_length};
        enter_section(&scan, IN_PATTERNS, 0);
        for (struct span block; reader_next_block(reader, &block);) {
            count_work(troff, (int64_t)block.length);
            scan_lines(&scan, block);
        }
        reader_close(reader);
    }
    paths->length = language->replaced_length = 0;
}
