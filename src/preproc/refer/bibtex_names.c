#include "bibtex_names.h"

#include "tex.h"
#include "text.h"

#include <string.h>

/* Take what precedes the first of `separators` outside braces, and that separator. */
static struct span take_until(struct span *text, const char *separators)
{
    size_t length = 0;
    for (long depth = 0; length < text->length; length++) {
        char byte = text->data[length];
        if (depth <= 0 && strchr(separators, byte))
            break;
        depth += (byte == '{') - (byte == '}');
        length += byte == '\\' && length + 1 < text->length;
    }
    struct span taken = {text->data, length};
    *text = span_between(span_end(taken) + (length < text->length), span_end(*text));
    return span_stripped(taken);
}

struct span bibtex_take_name(struct span *list)
{
    struct span name = {list->data, 0};
    while (list->length) {
        struct span word = take_until(list, " ");
        if (span_is_among(word, "and AND And"))
            break;
        name = span_between(name.data, span_end(word));
    }
    return span_stripped(name);
}

bool bibtex_name_is_whole(struct span name)
{
    if (!span_starts_with(name, "{"))
        return false;
    tex_take_argument(&name);
    return name.length == 0;
}

/* A particle starts with a small letter. Braces hide the case, unless they hold an accent. */
static bool is_particle(struct span word, const struct name_table *macros)
{
    if (span_starts_with(word, "{") && !span_starts_with(word, "{\\"))
        return false;
    struct buffer roff = {0};
    tex_add_text(&roff, word, macros);
    struct span rest = span_of_buffer(&roff);
    struct character character = {0};
    while (next_character(&rest, &character) && !is_alphanumeric(&character))
        continue;
    buffer_free(&roff);
    return character.class == CLASS_LOWER;
}

/* Where the surname starts in "First von Last". */
static const char *find_surname(struct span name, const struct name_table *macros)
{
    for (;;) {
        const char *start = name.data;
        struct span word = take_until(&name, " ~");
        if (name.length == 0 || is_particle(word, macros))
            return start;
    }
}

/* refer would take a comma for the start of a suffix, and a tie for part of a word. */
static void add_part(struct buffer *roff, struct span tex, const char *space,
                     const struct name_table *macros)
{
    struct buffer text = {0};
    tex_add_text(&text, tex, macros);
    struct span rest = span_stripped(span_of_buffer(&text));
    for (struct character character; next_character(&rest, &character);)
        if (character.class == CLASS_SPACE || span_equals(character.spelling, "\\~"))
            buffer_add_string(roff, space);
        else if (character.code == ',')
            buffer_add_string(roff, "\\[char44]");
        else
            add_span(roff, character.spelling);
    buffer_free(&text);
}

void bibtex_add_name(struct buffer *roff, struct span name, const struct name_table *macros)
{
    struct span last = take_until(&name, ","), suffix = take_until(&name, ","), first = name;
    if (first.length == 0) {
        first = suffix;
        suffix.length = 0;
    }
    if (first.length == 0) {
        first = span_between(last.data, find_surname(last, macros));
        last = span_between(span_end(first), span_end(last));
        first.length -= first.length > 0;
    }
    size_t start = roff->length;
    add_part(roff, first, " ", macros);
    if (roff->length > start)
        buffer_add_byte(roff, ' ');
    add_part(roff, last, "\\~", macros);
    if (suffix.length)
        buffer_add_string(roff, ", ");
    add_part(roff, suffix, " ", macros);
}
