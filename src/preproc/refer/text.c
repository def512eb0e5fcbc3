#include "text.h"

#include "base/strays.h"
#include "base/utf8.h"
#include "font/unicode.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { EN_DASH = 0x2013, HYPHEN = 0x2010, SHARP_S = 0xDF };

struct span span_between(const char *start, const char *end)
{
    return (struct span){start, (size_t)(end - start)};
}

const char *span_end(struct span span)
{
    return span.data + span.length;
}

struct span span_trimmed(struct span span)
{
    while (span.length && isspace((unsigned char)span.data[span.length - 1]))
        span.length--;
    return span;
}

size_t blank_length(struct span text)
{
    return text.length && (*text.data == ' ' || *text.data == '\t') ? 1
                                                                    : no_break_space_length(text);
}

struct span span_of_buffer(struct buffer *buffer)
{
    return (struct span){buffer_string(buffer), buffer->length};
}

void add_span(struct buffer *buffer, struct span span)
{
    buffer_add(buffer, span.data, span.length);
}

static const char *past(const char *at, const char *end, char closer)
{
    const char *found = memchr(at, closer, (size_t)(end - at));
    return found ? found + 1 : end;
}

/* The end of a name of the form x, (xx or [xxx]. */
static const char *name_end(const char *at, const char *end)
{
    if (at < end && *at == '[')
        return past(at, end, ']');
    long length = at < end && *at == '(' ? 3 : 1;
    return end - at < length ? end : at + length;
}

/* `at` follows the backslash. */
static const char *escape_end(const char *at, const char *end)
{
    if (*at == '(' || *at == '[')
        return name_end(at, end);
    if (strchr("*fFgkmMnVY", *at))
        return name_end(at + 1, end);
    if (*at == 's') {
        at += 1 + (at + 1 < end && (at[1] == '+' || at[1] == '-'));
        return name_end(at, end);
    }
    if (strchr("bCDhHlLNSvwxX", *at) && end - at > 2)
        return past(at + 2, end, at[1]);
    return (unsigned char)*at < 0x80 ? at + 1 : at;
}

static bool is_combining(uint32_t code)
{
    return code >= 0x300 && code < 0x370;
}

static enum character_class class_of(uint32_t code)
{
    if (code < 0x80 && isalnum((int)code))
        return isdigit((int)code) ? CLASS_DIGIT : isupper((int)code) ? CLASS_UPPER : CLASS_LOWER;
    if (code == ' ' || code == '\t' || code == '\n')
        return CLASS_SPACE;
    if (code == '-' || code == HYPHEN)
        return CLASS_HYPHEN;
    if (code == EN_DASH)
        return CLASS_RANGE;
    if (is_combining(code))
        return CLASS_ACCENT;
    if (code < 0x80 || !unicode_is_letter(code))
        return CLASS_OTHER;
    if (unicode_lowercase(code) != code)
        return CLASS_UPPER;
    return unicode_uppercase(code) != code || code == SHARP_S ? CLASS_LOWER : CLASS_CASELESS;
}

/* The strings with which ms and me put an accent on the letter before. */
static bool is_accent_string(struct span escape)
{
    return escape.length == 3 && escape.data[1] == '*' && strchr("'`^,:~v_o./", escape.data[2]);
}

/* The strings that ms has for letters. */
static uint32_t letter_of_string(struct span escape)
{
    static const struct {
        const char *escape;
        uint32_t code;
    } letters[] = {{"\\*8", SHARP_S}, {"\\*3", 0x21D},   {"\\*(ae", 0xE6}, {"\\*(Ae", 0xC6},
                   {"\\*(oe", 0x153}, {"\\*(Oe", 0x152}, {"\\*(d-", 0xF0}, {"\\*(D-", 0xD0},
                   {"\\*(th", 0xFE},  {"\\*(Th", 0xDE}};
    for (size_t i = 0; i < COUNT_OF(letters); i++)
        if (span_equals(escape, letters[i].escape))
            return letters[i].code;
    return 0;
}

static uint32_t code_of_escape(struct span escape)
{
    if (escape.length < 4 || (escape.data[1] != '(' && escape.data[1] != '['))
        return letter_of_string(escape);
    uint32_t codes[GLYPH_CODES_MAX];
    size_t length = escape.length - 2 - (escape.data[1] == '[');
    size_t count = glyph_name_codes(escape.data + 2, length, codes);
    if (count < 2)
        return count ? codes[0] : 0;
    return unicode_compose(codes, count);
}

bool next_character(struct span *text, struct character *character)
{
    if (text->length == 0)
        return false;
    const char *start = text->data, *end = span_end(*text);
    if (*start == '\\' && text->length > 1) {
        character->spelling = span_between(start, escape_end(start + 1, end));
        character->code = code_of_escape(character->spelling);
    } else {
        size_t length = utf8_decode(start, text->length, &character->code);
        character->spelling = (struct span){start, length ? length : 1};
        character->code = length ? strays_reveal(character->code) : 0;
    }
    character->class =
        is_accent_string(character->spelling) ? CLASS_ACCENT : class_of(character->code);
    *text = span_between(span_end(character->spelling), end);
    return true;
}

bool is_alphanumeric(const struct character *character)
{
    return character->class >= CLASS_UPPER && character->class <= CLASS_DIGIT;
}

void add_folded(struct buffer *buffer, const struct character *character)
{
    /* Letters that Unicode does not take apart. */
    static const struct {
        uint32_t code;
        const char *letters;
    } spellings[] = {{SHARP_S, "ss"}, {0xE6, "ae"}, {0xF0, "d"},   {0xF8, "o"},  {0xFE, "th"},
                     {0x111, "d"},    {0x131, "i"}, {0x133, "ij"}, {0x142, "l"}, {0x153, "oe"}};
    if (character->code < 0x80) {
        buffer_add_byte(buffer, tolower((int)character->code));
        return;
    }
    uint32_t parts[UNICODE_PARTS_MAX];
    size_t count = unicode_decompose(unicode_lowercase(character->code), parts);
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (spellings[i].code == parts[0]) {
            buffer_add_string(buffer, spellings[i].letters);
            return;
        }
    for (size_t i = 0; i < count; i++)
        if (!is_combining(parts[i]))
            utf8_add(buffer, parts[i]);
}

/* The letter in its other case, written the way it was. */
static void add_other_case(struct buffer *buffer, const struct character *letter)
{
    uint32_t code = letter->class == CLASS_UPPER ? unicode_lowercase(letter->code)
                                                 : unicode_uppercase(letter->code);
    if (letter->code == SHARP_S) {
        buffer_add_string(buffer, "SS");
    } else if (code <= 0xFF && strays_is_stand_in(letter->spelling)) {
        strays_add_stand_in(buffer, (unsigned char)code);
    } else if (*letter->spelling.data != '\\') {
        utf8_add(buffer, code);
    } else {
        struct buffer name = {0};
        glyph_name_of_codes(&code, 1, &name);
        bool is_short = name.length == 2 && letter->spelling.data[1] != '[';
        buffer_format(buffer, is_short ? "\\(%s" : "\\[%s]", buffer_string(&name));
        buffer_free(&name);
    }
}

static void add_changing_case(struct buffer *buffer, struct span text, enum character_class from)
{
    for (struct character character; next_character(&text, &character);)
        if (character.class == from)
            add_other_case(buffer, &character);
        else
            add_span(buffer, character.spelling);
}

void add_uppercase(struct buffer *buffer, struct span text)
{
    add_changing_case(buffer, text, CLASS_LOWER);
}

void add_lowercase(struct buffer *buffer, struct span text)
{
    add_changing_case(buffer, text, CLASS_UPPER);
}

void add_small_capitals(struct buffer *buffer, struct span text)
{
    bool is_small = false;
    for (struct character character; next_character(&text, &character);) {
        if (character.class != CLASS_ACCENT && is_small != (character.class == CLASS_LOWER)) {
            is_small = !is_small;
            buffer_add_string(buffer, is_small ? "\\s-2" : "\\s+2");
        }
        add_uppercase(buffer, character.spelling);
    }
    if (is_small)
        buffer_add_string(buffer, "\\s+2");
}

void add_letters(struct buffer *buffer, struct span text, long count)
{
    struct character character;
    long first = 0, seen = 0;
    if (count < 0) {
        for (struct span rest = text; next_character(&rest, &character);)
            first += is_alphanumeric(&character);
        first += count;
    }
    bool keeps = false;
    while (next_character(&text, &character)) {
        if (is_alphanumeric(&character)) {
            keeps = seen >= first && seen - first < labs(count);
            seen++;
        } else if (character.class != CLASS_ACCENT) {
            keeps = false;
        }
        if (keeps)
            add_span(buffer, character.spelling);
    }
}

struct span year_of(struct span date)
{
    struct character character;
    while (next_character(&date, &character)) {
        if (character.class != CLASS_DIGIT)
            continue;
        const char *start = character.spelling.data, *end = start + 1;
        while (end < span_end(date) && isdigit((unsigned char)*end))
            end++;
        struct span number = span_between(start, end);
        if (number.length == 3 || number.length == 4 ||
            (number.length == 2 && memcmp(start, "31", 2) > 0))
            return number;
        date = span_between(end, span_end(date));
    }
    return date;
}
