#include "base/encoding.h"

#include "base/diagnostic.h"
#include "base/memory.h"

#include <ctype.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

/* Other names are in lower case without hyphens and underscores, each between spaces. */
static const struct {
    const char *standard, *others;
} synonyms[] = {
    {"UTF-8", " utf8 muleutf8 iso10646/utf8 preferutf8 ascii usascii csascii ansix3.41968 "},
    {"UTF-16", " utf16 muleutf16 "},
    {"UTF-16BE", " utf16be muleutf16be "},
    {"UTF-16LE", " utf16le muleutf16le "},
    {"UTF-32", " utf32 "},
    {"UTF-32BE", " utf32be "},
    {"UTF-32LE", " utf32le "},
    {"ISO-8859-1", " iso88591 latin1 isolatin1 csisolatin1 cp1252 windows1252 "},
    {"ISO-8859-2", " latin2 isolatin2 "},
    {"ISO-8859-5", " cyrilliciso8bit "},
    {"ISO-8859-7", " greekiso8bit "},
    {"ISO-8859-9", " latin5 isolatin5 "},
    {"ISO-8859-13", " latin7 isolatin7 "},
    {"ISO-8859-15", " iso885915 latin0 latin9 isolatin9 "},
    {"KOI8-R", " koi8 cp878 cyrillickoi8 "},
    {"BIG5", " chinesebig5 cnbig5 "},
    {"GB2312", " chineseeuc chineseiso8bit cngb cngb2312 eucchina euccn "},
    {"EUC-JP", " eucjapan eucjapan1990 japaneseeuc japaneseiso8bit jis8 "},
    {"EUC-KR", " euckorea koreaneuc koreaniso8bit "},
    {"IBM1047", " cp1047 "},
};

static void drop_suffix(struct buffer *name, const char *suffix)
{
    size_t length = strlen(suffix);
    if (name->length > length && memcmp(name->data + name->length - length, suffix, length) == 0)
        name->length -= length;
}

char *encoding_standard_name(struct span name)
{
    static const char *const emacs_suffixes[] = {"-DOS", "-UNIX", "-MAC", "-WITH-SIGNATURE"};
    struct buffer upper = {0}, key = {0};
    for (size_t i = 0; i < name.length; i++)
        buffer_add_byte(&upper, toupper((unsigned char)name.data[i]));
    for (size_t i = 0; i < COUNT_OF(emacs_suffixes); i++)
        drop_suffix(&upper, emacs_suffixes[i]);
    buffer_add_byte(&key, ' ');
    for (size_t i = 0; i < upper.length; i++)
        if (upper.data[i] != '-' && upper.data[i] != '_')
            buffer_add_byte(&key, tolower((unsigned char)upper.data[i]));
    buffer_add_byte(&key, ' ');
    for (size_t i = 0; i < COUNT_OF(synonyms); i++) {
        if (strstr(synonyms[i].others, buffer_string(&key))) {
            upper.length = 0;
            buffer_add_string(&upper, synonyms[i].standard);
            break;
        }
    }
    buffer_free(&key);
    return buffer_take(&upper);
}

bool encoding_is_utf8(const char *name)
{
    char *standard = encoding_standard_name(span_of(name));
    bool is_utf8 = strcmp(standard, "UTF-8") == 0;
    free(standard);
    return is_utf8;
}

/* Loading a locale costs more than the rest of start-up, so a name that gives the answer wins. */
const char *encoding_of_locale(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    static char codeset[64];
    const char *locale = NULL;
    for (size_t i = 0; i < COUNT_OF(variables) && !(locale && *locale); i++)
        locale = getenv(variables[i]);
    if (!locale || !*locale || strcmp(locale, "C") == 0 || strcmp(locale, "POSIX") == 0)
        return NULL;
    const char *name = strchr(locale, '.');
    if (name) {
        name++;
    } else {
        locale_t loaded = newlocale(LC_CTYPE_MASK, locale, (locale_t)0);
        if (!loaded)
            return NULL;
        strncpy(codeset, nl_langinfo_l(CODESET, loaded), sizeof codeset - 1);
        freelocale(loaded);
        return codeset;
    }
    strncpy(codeset, name, sizeof codeset - 1);
    codeset[strcspn(codeset, "@")] = '\0';
    return codeset;
}

struct signature {
    const char *bytes; /* '?' stands for any byte */
    size_t length;
    const char *meaning;
};

static bool has_signature(struct span start, const struct signature *signature)
{
    if (start.length < signature->length)
        return false;
    for (size_t i = 0; i < signature->length; i++)
        if (signature->bytes[i] != '?' && signature->bytes[i] != start.data[i])
            return false;
    return true;
}

static const char *match(const struct signature *signatures, size_t count, struct span start)
{
    for (size_t i = 0; i < count; i++)
        if (has_signature(start, &signatures[i]))
            return signatures[i].meaning;
    return NULL;
}

enum { SAMPLE_SIZE = 512 };

/* Whether the text is mostly ASCII in 16-bit units, whose low byte is at offset `low`. */
static bool looks_like_utf16(struct span start, size_t low)
{
    size_t units = (start.length < SAMPLE_SIZE ? start.length : SAMPLE_SIZE) / 2, ascii = 0;
    for (size_t i = 0; i < units; i++) {
        unsigned char byte = (unsigned char)start.data[2 * i + low];
        bool narrow = start.data[2 * i + 1 - low] == '\0';
        if (narrow && byte < '\a')
            return false;
        if (!narrow && i == 0)
            return false;
        ascii += narrow;
    }
    return ascii >= 3 && ascii > units / 2;
}

const char *encoding_of_wide_text(struct span start)
{
    static const struct signature marks[] = {
        {"\xFF\xFE\0\0", 4, "UTF-32LE"},
        {"\0\0\xFE\xFF", 4, "UTF-32BE"},
        {"\xFF\xFE", 2, "UTF-16LE"},
        {"\xFE\xFF", 2, "UTF-16BE"},
    };
    const char *marked = match(marks, COUNT_OF(marks), start);
    if (marked)
        return marked;
    return looks_like_utf16(start, 0) ? "UTF-16LE" : looks_like_utf16(start, 1) ? "UTF-16BE" : NULL;
}

/* What follows the first `word` in `text`; its data is NULL if there is none. */
static struct span after(struct span text, const char *word)
{
    size_t length = strlen(word);
    for (size_t i = 0; i + length <= text.length; i++)
        if (text.data[i] == word[0] && memcmp(text.data + i, word, length) == 0)
            return (struct span){text.data + i + length, text.length - i - length};
    return (struct span){0};
}

static struct span tag_in_line(struct span line)
{
    struct span comment = after(line, "\\\"");
    if (!comment.data)
        comment = after(line, "\\#");
    struct span variables = after(comment, "-*-"), beyond = after(variables, "-*-");
    if (!beyond.data)
        return (struct span){0};
    variables.length -= beyond.length + strlen("-*-");
    struct span value = after(variables, "coding:");
    for (; value.length && isblank((unsigned char)*value.data); value.length--)
        value.data++;
    size_t length = 0;
    while (length < value.length && !strchr("; \t", value.data[length]))
        length++;
    return (struct span){value.data, length};
}

struct span encoding_tag(struct span start, long lines)
{
    const char *next = start.data, *end = start.data + start.length;
    struct span tag = {0};
    for (; lines > 0 && !tag.length; lines--) {
        const char *line = next;
        while (next < end && *next != '\n' && *next != '\r')
            next++;
        tag = tag_in_line((struct span){line, (size_t)(next - line)});
        next += next < end && *next == '\r';
        next += next < end && *next == '\n';
    }
    return tag;
}

/* Text may hold a few control characters, which roff programmers use as delimiters. */
static bool looks_binary(struct span start)
{
    size_t length = start.length < SAMPLE_SIZE ? start.length : SAMPLE_SIZE, controls = 0;
    if (!memchr(start.data, '\0', start.length))
        return false;
    for (size_t i = 0; i < length; i++)
        controls += (unsigned char)start.data[i] < ' ' && !isspace((unsigned char)start.data[i]);
    return controls >= 16 && controls > length / 20;
}

void encoding_require_text(const char *file, struct span start, bool encoding_named)
{
    static const struct signature kinds[] = {
        {"\x1F\x8B", 2, "compressed with gzip; read it with 'gzip -dc'"},
        {"\x1F\x9D", 2, "packed with compress; read it with 'uncompress -c'"},
        {"BZh?1AY", 7, "compressed with bzip2; read it with 'bzip2 -dc'"},
        {"\xFD\x37zXZ", 5, "compressed with xz; read it with 'xz -dc'"},
        {"\x28\xB5\x2F\xFD", 4, "compressed with zstd; read it with 'zstd -dc'"},
        {"LZIP\x01", 5, "compressed with lzip; read it with 'lzip -dc'"},
        {"PK\x03\x04", 4, "a zip archive or an office document, not text"},
        {"\xD0\xCF\x11\xE0", 4, "a Microsoft Office document, not text"},
        {"%PDF-", 5, "a PDF document, not roff source"},
        {"\x89PNG", 4, "a PNG image, not text"},
        {"\xFF\xD8\xFF", 3, "a JPEG image, not text"},
        {"\177ELF", 4, "a compiled program, not text"},
    };
    const char *kind = match(kinds, COUNT_OF(kinds), start);
    if (!kind && !encoding_named && !encoding_of_wide_text(start) && looks_binary(start))
        kind = "binary data, not text";
    if (kind)
        report_fatal(&(struct location){file, 0}, "this file is %s", kind);
}
