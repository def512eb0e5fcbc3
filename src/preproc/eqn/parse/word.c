/* The characters of a word, and their one spelling each. */
#include "word.h"

#include "../escape.h"
#include "base/strays.h"
#include "font/unicode.h"

#include <string.h>

enum { FIRST_COMBINING = 0x300 };

/* What is typed one way and set another. Longer spellings come first. */
static const struct {
    const char *typed;
    enum node_kind kind;
    const char *text;
} respellings[] = {
    {"<=", NODE_GLYPH, "\\[<=]"},  {">=", NODE_GLYPH, "\\[>=]"},   {"+", NODE_GLYPH, "\\[pl]"},
    {"-", NODE_GLYPH, "\\[mi]"},   {"=", NODE_GLYPH, "\\[eq]"},    {"'", NODE_GLYPH, "\\[fm]"},
    {"\\'", NODE_GLYPH, "\\[aa]"}, {"\\`", NODE_GLYPH, "\\[ga]"},  {"\\-", NODE_GLYPH, "\\-"},
    {"\\_", NODE_GLYPH, "\\_"},    {"\\e", NODE_CHARACTER, "\\e"}, {"\\\\", NODE_CHARACTER, "\\e"},
};

static const char *glyph_escape(struct arena *arena, struct span name)
{
    char *text = arena_allocate(arena, name.length + sizeof "\\[]");
    text[0] = '\\';
    text[1] = '[';
    memcpy(text + 2, name.data, name.length);
    text[2 + name.length] = ']';
    return text;
}

static bool starts_with_combining_mark(struct span text)
{
    uint32_t code = character_code(take_character(&text));
    return code >= FIRST_COMBINING && unicode_width(code) == 0;
}

/* `rest` follows a character with this code; take the marks that combine with it. */
static struct piece take_unicode(struct arena *arena, uint32_t code, struct span *rest)
{
    uint32_t codes[GLYPH_CODES_MAX] = {code};
    size_t count = 1;
    while (count < GLYPH_CODES_MAX && starts_with_combining_mark(*rest))
        codes[count++] = character_code(take_character(rest));
    struct buffer name = {0};
    glyph_name_of_codes(codes, count, &name);
    struct piece piece = {NODE_GLYPH, NULL, count == 1 ? code : 0};
    if (name.length == 1) {
        piece.kind = NODE_CHARACTER;
        piece.text = arena_copy_text(arena, name.data, 1);
    } else {
        piece.text = glyph_escape(arena, (struct span){name.data, name.length});
    }
    buffer_free(&name);
    return piece;
}

/* An escape with arguments that only troff understands takes the rest of the word with it. */
static struct piece take_escaped(struct arena *arena, struct span *word)
{
    struct span rest = *word;
    struct escape escape = take_escape(&rest);
    if (escape_is_glyph(escape) && escape.argument.length) {
        *word = rest;
        return (struct piece){NODE_GLYPH, glyph_escape(arena, escape.argument), 0};
    }
    bool stands_alone =
        escape_takes_name(escape) || (escape.letter && strchr("^|0", escape.letter));
    struct span text = take_bytes(word, word->length - (stands_alone ? rest.length : 0));
    return (struct piece){NODE_TEXT, arena_copy_text(arena, text.data, text.length), 0};
}

struct piece word_take_piece(struct arena *arena, struct span *word)
{
    for (size_t i = 0; i < COUNT_OF(respellings); i++) {
        if (*word->data == *respellings[i].typed && span_starts_with(*word, respellings[i].typed)) {
            take_bytes(word, strlen(respellings[i].typed));
            return (struct piece){respellings[i].kind, respellings[i].text, 0};
        }
    }
    struct span rest = *word;
    struct span character = take_character(&rest);
    if (span_equals(character, "\\"))
        return take_escaped(arena, word);
    *word = rest;
    if (strays_is_stand_in(character))
        return (struct piece){NODE_CHARACTER,
                              arena_copy_text(arena, character.data, character.length), 0};
    if (character.length > 1 || starts_with_combining_mark(rest))
        return take_unicode(arena, character_code(character), word);
    return (struct piece){NODE_CHARACTER, arena_copy_text(arena, character.data, 1), 0};
}
