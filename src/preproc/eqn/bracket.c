/* The table of brackets. */
#include "bracket.h"

#include "base/compiler.h"
#include "escape.h"
#include "font/unicode.h"

#include <string.h>

static const struct {
    const char *names[2]; /* after `left` and after `right` */
    struct bracket bracket;
} brackets[] = {
    /* clang-format off */
    {{"(", "("},
     {"(", "parenleft", "parenleftex", "parenlefttp", NULL, "parenleftbt",
      "(", "(", "⎛,⎜,⎝,⎜", "/,|,\\,|"}},
    {{")", ")"},
     {")", "parenright", "parenrightex", "parenrighttp", NULL, "parenrightbt",
      ")", ")", "⎞,⎟,⎠,⎟", "\\,|,/,|"}},
    {{"[", "["},
     {"[", "bracketleft", "bracketleftex", "bracketlefttp", NULL, "bracketleftbt",
      "[", "[", "⎡,⎢,⎣,⎢", "[,[,[,["}},
    {{"]", "]"},
     {"]", "bracketright", "bracketrightex", "bracketrighttp", NULL, "bracketrightbt",
      "]", "]", "⎤,⎥,⎦,⎥", "],],],]"}},
    {{"{", "{"},
     {"{", "braceleft", "braceleftex", "bracelefttp", "braceleftmid", "braceleftbt",
      "{", "{", "⎧,⎨,⎩,⎪", "/,{,\\,|"}},
    {{"}", "}"},
     {"}", "braceright", "bracerightex", "bracerighttp", "bracerightmid", "bracerightbt",
      "}", "}", "⎫,⎬,⎭,⎪", "\\,},/,|"}},
    {{"|", "|"},
     {"|", "bar", "barex", NULL, NULL, NULL,
      "|", "|", "│,│,│,│", "|,|,|,|"}},
    {{"||", "||"},
     {"|", "bar", "bardblex", NULL, NULL, NULL,
      "‖", "||", "║,║,║,║", "||,||,||,||"}},
    {{"<", "<"},
     {"\\[la]", "angleleft", NULL, NULL, NULL, NULL,
      "⟨", "<", "╱,⟨,╲,│", "/,<,\\,|"}},
    {{">", ">"},
     {"\\[ra]", "angleright", NULL, NULL, NULL, NULL,
      "⟩", ">", "╲,⟩,╱,│", "\\,>,/,|"}},
    {{"floor", ""},
     {"\\[lf]", "floorleft", "bracketleftex", NULL, NULL, "bracketleftbt",
      "⌊", "|_", "⎢,⎢,⎣,⎢", "|,|,|_,|"}},
    {{"", "floor"},
     {"\\[rf]", "floorright", "bracketrightex", NULL, NULL, "bracketrightbt",
      "⌋", "_|", "⎥,⎥,⎦,⎥", " |, |,_|, |"}},
    {{"ceiling", ""},
     {"\\[lc]", "ceilingleft", "bracketleftex", "bracketlefttp", NULL, NULL,
      "⌈", "|~", "⎡,⎢,⎢,⎢", "|~,|,| ,|"}},
    {{"", "ceiling"},
     {"\\[rc]", "ceilingright", "bracketrightex", "bracketrighttp", NULL, NULL,
      "⌉", "~|", "⎤,⎥,⎥,⎥", "~|, |, |, |"}},
    {{"uparrow", "uparrow"},
     {"\\[ua]", "arrowup", "arrowvertex", "arrowverttp", NULL, NULL,
      "↑", "^", "↑,│,│,│", "^,|,|,|"}},
    {{"downarrow", "downarrow"},
     {"\\[da]", "arrowdown", "arrowvertex", NULL, NULL, "arrowvertbt",
      "↓", "v", "│,│,↓,│", "|,|,v,|"}},
    {{"updownarrow", "updownarrow"},
     {"\\[va]", "arrowupdown", "arrowvertex", "arrowverttp", NULL, "arrowvertbt",
      "↕", "^v", "↑,│,↓,│", "^,|,v,|"}},
    {{"/", "/"},
     {"/", "slash", NULL, NULL, NULL, NULL,
      "/", "/", "╱,╱,╱,╱", "/,/,/,/"}},
    {{"backslash", "backslash"},
     {"\\[rs]", "backslash", NULL, NULL, NULL, NULL,
      "\\", "\\", "╲,╲,╲,╲", "\\,\\,\\,\\"}},
    {{"[[", "[["},
     {"[\\h'-20M'[", "bracketdblleft", NULL, NULL, NULL, NULL,
      "⟦", "[[", "╓,║,╙,║", "[[,[[,[[,[["}},
    {{"]]", "]]"},
     {"]\\h'-20M']", "bracketdblright", NULL, NULL, NULL, NULL,
      "⟧", "]]", "╖,║,╜,║", "]],]],]],]]"}},
    {{"Uparrow", "Uparrow"},
     {"\\[uA]", "arrowdblup", NULL, NULL, NULL, NULL,
      "⇑", "^^", "⇑,║,║,║", "^^,||,||,||"}},
    {{"Downarrow", "Downarrow"},
     {"\\[dA]", "arrowdbldown", NULL, NULL, NULL, NULL,
      "⇓", "vv", "║,║,⇓,║", "||,||,vv,||"}},
    {{"Updownarrow", "Updownarrow"},
     {"\\[vA]", "arrowdblupdown", NULL, NULL, NULL, NULL,
      "⇕", "^v", "⇑,║,⇓,║", "^^,||,vv,||"}},
    /* clang-format on */
};

/* The code point of a name that is a single character, typed or as an escape; otherwise 0. */
static uint32_t single_code(struct span name)
{
    uint32_t codes[GLYPH_CODES_MAX];
    if (*name.data != '\\') {
        uint32_t code = character_code(take_character(&name));
        return name.length ? 0 : code;
    }
    struct escape escape = take_escape(&name);
    if (name.length || !escape_is_glyph(escape))
        return 0;
    return glyph_name_codes(escape.argument.data, escape.argument.length, codes) ? codes[0] : 0;
}

const struct bracket *bracket_of_character(uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(brackets); i++)
        if (character_code(span_of(brackets[i].bracket.character)) == code)
            return &brackets[i].bracket;
    return NULL;
}

const struct bracket *bracket_find(const char *name, enum side side)
{
    for (size_t i = 0; i < COUNT_OF(brackets); i++)
        if (strncmp(brackets[i].names[side], name, strlen(name)) == 0)
            return &brackets[i].bracket;
    return bracket_of_character(single_code(span_of(name)));
}
