/* The keywords and predefined macros. */
#include "macros.h"

#include "../escape.h"
#include "base/edition.h"

#include <string.h>

static const struct keyword {
    const char *name;
    enum token_kind kind;
} keywords[] = {
    {"above", TOKEN_ABOVE},     {"accent", TOKEN_ACCENT},
    {"back", TOKEN_BACK},       {"bar", TOKEN_BAR},
    {"big", TOKEN_BIG},         {"bold", TOKEN_BOLD},
    {"ccol", TOKEN_CCOL},       {"chartype", TOKEN_CHARTYPE},
    {"col", TOKEN_CCOL},        {"copy", TOKEN_INCLUDE},
    {"cpile", TOKEN_CPILE},     {"define", TOKEN_DEFINE},
    {"delim", TOKEN_DELIM},     {"down", TOKEN_DOWN},
    {"fat", TOKEN_FAT},         {"font", TOKEN_FONT},
    {"from", TOKEN_FROM},       {"fwd", TOKEN_FWD},
    {"gbfont", TOKEN_GBFONT},   {"gfont", TOKEN_GIFONT},
    {"gifont", TOKEN_GIFONT},   {"gmath", TOKEN_GMATH},
    {"grfont", TOKEN_GRFONT},   {"gsize", TOKEN_GSIZE},
    {"ifdef", TOKEN_IFDEF},     {"include", TOKEN_INCLUDE},
    {"italic", TOKEN_ITALIC},   {"lcol", TOKEN_LCOL},
    {"left", TOKEN_LEFT},       {"lineup", TOKEN_LINEUP},
    {"lpile", TOKEN_LPILE},     {"mark", TOKEN_MARK},
    {"matrix", TOKEN_MATRIX},   {"ndefine", TOKEN_NDEFINE},
    {"nosplit", TOKEN_NOSPLIT}, {"notation", TOKEN_NOTATION},
    {"opprime", TOKEN_OPPRIME}, {"over", TOKEN_OVER},
    {"pile", TOKEN_CPILE},      {"rcol", TOKEN_RCOL},
    {"reset", TOKEN_RESET},     {"right", TOKEN_RIGHT},
    {"roman", TOKEN_ROMAN},     {"rpile", TOKEN_RPILE},
    {"sdefine", TOKEN_SDEFINE}, {"set", TOKEN_SET},
    {"size", TOKEN_SIZE},       {"smallover", TOKEN_SMALLOVER},
    {"space", TOKEN_SPACE},     {"special", TOKEN_SPECIAL},
    {"split", TOKEN_SPLIT},     {"sqrt", TOKEN_SQRT},
    {"sub", TOKEN_SUB},         {"sup", TOKEN_SUP},
    {"tdefine", TOKEN_TDEFINE}, {"to", TOKEN_TO},
    {"type", TOKEN_TYPE},       {"uaccent", TOKEN_UACCENT},
    {"undef", TOKEN_UNDEF},     {"under", TOKEN_UNDER},
    {"up", TOKEN_UP},           {"vcenter", TOKEN_VCENTER},
};

static const struct definition {
    const char *name;
    const char *body;
} predefined[] = {
    {"and", "{ roman \"and\" }"},
    {"for", "{ roman \"for\" }"},
    {"if", "{ roman \"if\" }"},
    {"arc", "{ type \"operator\" roman \"arc\" }"},
    {"cos", "{ type \"operator\" roman \"cos\" }"},
    {"cosh", "{ type \"operator\" roman \"cosh\" }"},
    {"det", "{ type \"operator\" roman \"det\" }"},
    {"exp", "{ type \"operator\" roman \"exp\" }"},
    {"Im", "{ type \"operator\" roman \"Im\" }"},
    {"lim", "{ type \"operator\" roman \"lim\" }"},
    {"ln", "{ type \"operator\" roman \"ln\" }"},
    {"log", "{ type \"operator\" roman \"log\" }"},
    {"max", "{ type \"operator\" roman \"max\" }"},
    {"min", "{ type \"operator\" roman \"min\" }"},
    {"Re", "{ type \"operator\" roman \"Re\" }"},
    {"sin", "{ type \"operator\" roman \"sin\" }"},
    {"sinh", "{ type \"operator\" roman \"sinh\" }"},
    {"tan", "{ type \"operator\" roman \"tan\" }"},
    {"tanh", "{ type \"operator\" roman \"tanh\" }"},
    {"sum", "{ type \"operator\" vcenter size +5 \\[*S] }"},
    {"prod", "{ type \"operator\" vcenter size +5 \\[*P] }"},
    {"int", "{ type \"operator\" vcenter size +8 \\[is] }"},
    {"union", "{ type \"operator\" vcenter size +5 \\[cu] }"},
    {"inter", "{ type \"operator\" vcenter size +5 \\[ca] }"},
    {"times", "type \"binary\" \\[mu]"},
    {"cdot", "type \"binary\" \\[md]"},
    {"+-", "type \"binary\" \\[+-]"},
    {"==", "type \"relation\" \\[==]"},
    {"!=", "type \"relation\" \\[!=]"},
    {"->", "type \"relation\" \\[->]"},
    {"<-", "type \"relation\" \\[<-]"},
    {"approx", "type \"relation\" \"\\[~=]\""},
    {"<<", "{ < back 20 < }"},
    {">>", "{ > back 20 > }"},
    {"...", "type \"inner\" vcenter { . . . }"},
    {"ldots", "type \"inner\" { . . . }"},
    {"cdots", "type \"inner\" { \\[md] \\[md] \\[md] }"},
    {"del", "\\[gr]"},
    {"grad", "\\[gr]"},
    {"partial", "\\[pd]"},
    {"inf", "\\[if]"},
    {"prime", "'"},
    {"dollar", "$"},
    {"half", "{ 1 smallover 2 }"},
    {"nothing", "\"\""},
    {"hat", "accent { roman \"^\" }"},
    {"tilde", "accent { \"~\" }"},
    {"utilde", "uaccent { down 75 \"~\" }"},
    {"dot", "accent { \"\\fR\\[a.]\\fP\" }"},
    {"dotdot", "accent { \"\\fR\\[ad]\\fP\" }"},
    {"vec", "accent { up 52 \"\\s[\\En[.ps]u/2u]\\[->]\\s0\" }"},
    {"dyad", "accent { up 52 \"\\s[\\En[.ps]u/2u]\\[<>]\\s0\" }"},
};

static const struct definition upright_tildes[] = {
    {"tilde", "accent { roman \"~\" }"},
    {"utilde", "uaccent { down 75 roman \"~\" }"},
};

static const struct keyword extended_keywords[] = {
    {"align", TOKEN_ALIGN},     {"blackboard", TOKEN_ALPHABET}, {"boxed", TOKEN_BOXED},
    {"cases", TOKEN_CASES},     {"choose", TOKEN_CHOOSE},       {"fraktur", TOKEN_ALPHABET},
    {"mono", TOKEN_ALPHABET},   {"nthroot", TOKEN_NTHROOT},     {"sans", TOKEN_ALPHABET},
    {"script", TOKEN_ALPHABET}, {"wide", TOKEN_WIDE},
};

static const struct definition extended_macros[] = {
    {"widehat", "accent { wide roman \"^\" }"},
    {"widetilde", "accent { wide \"~\" }"},
    {"overbrace", "accent \"\\[u23DE]\""},
    {"underbrace", "uaccent \"\\[u23DF]\""},
};

/* MathML and math fonts have a character for each of these, and size large operators themselves. */
static const struct definition predefined_as_signs[] = {
    {"sum", "{ type \"operator\" \"\\[sum]\" }"},
    {"prod", "{ type \"operator\" \"\\[product]\" }"},
    {"int", "{ type \"operator\" \"\\[is]\" }"},
    {"union", "{ type \"operator\" \"\\[u22C3]\" }"},
    {"inter", "{ type \"operator\" \"\\[u22C2]\" }"},
    {"<<", "type \"relation\" \"\\[<<]\""},
    {">>", "type \"relation\" \"\\[>>]\""},
    {"...", "type \"inner\" \"\\[u2026]\""},
    {"ldots", "type \"inner\" \"\\[u2026]\""},
    {"cdots", "type \"inner\" \"\\[u22EF]\""},
    {"inf", "\\[if]"},
};

/* Each letter's name and the last character of its glyph's name. */
static const struct {
    const char *name;
    char letter;
} greek[] = {
    {"alpha", 'a'},  {"beta", 'b'}, {"gamma", 'g'}, {"delta", 'd'}, {"epsilon", 'e'},
    {"zeta", 'z'},   {"eta", 'y'},  {"theta", 'h'}, {"iota", 'i'},  {"kappa", 'k'},
    {"lambda", 'l'}, {"mu", 'm'},   {"nu", 'n'},    {"xi", 'c'},    {"omicron", 'o'},
    {"pi", 'p'},     {"rho", 'r'},  {"sigma", 's'}, {"tau", 't'},   {"upsilon", 'u'},
    {"phi", 'f'},    {"chi", 'x'},  {"psi", 'q'},   {"omega", 'w'},
};

static const struct {
    uint32_t code;
    const char *name;
} named_characters[] = {
    {0x00B1, "+-"},      {0x00B7, "cdot"},  {0x00BD, "half"},  {0x00D7, "times"},
    {0x2026, "ldots"},   {0x2032, "prime"}, {0x2190, "<-"},    {0x2192, "->"},
    {0x2202, "partial"}, {0x2207, "grad"},  {0x220F, "prod"},  {0x2211, "sum"},
    {0x221E, "inf"},     {0x2229, "inter"}, {0x222A, "union"}, {0x222B, "int"},
    {0x2248, "approx"},  {0x2260, "!="},    {0x2261, "=="},    {0x226A, "<<"},
    {0x226B, ">>"},      {0x22C2, "inter"}, {0x22C3, "union"}, {0x22C5, "cdot"},
    {0x22EF, "cdots"},
};

static struct macro *entry_for(struct name_table *table, const char *name)
{
    return name_intern(table, name, strlen(name));
}

void macros_define(struct name_table *table, const char *name, const char *body,
                   bool takes_arguments)
{
    struct macro *macro = entry_for(table, name);
    macro->keyword = TOKEN_WORD;
    macro->body = body;
    macro->math_body = NULL;
    macro->takes_arguments = takes_arguments;
}

static void define_all(struct name_table *table, const struct definition *definitions, size_t count)
{
    for (size_t i = 0; i < count; i++)
        macros_define(table, definitions[i].name, definitions[i].body, false);
}

static char capital(char letter)
{
    return (char)(letter - 'a' + 'A');
}

static void define_glyph(struct name_table *table, const char *name, char letter)
{
    const char body[] = {'\\', '[', '*', letter, ']'};
    macros_define(table, name, arena_copy_text(&table->arena, body, sizeof body), false);
}

/* Define alpha, Alpha and ALPHA. */
static void define_greek(struct name_table *table, const char *lowercase, char letter)
{
    char *name = arena_copy_text(&table->arena, lowercase, strlen(lowercase));
    define_glyph(table, name, letter);
    name[0] = capital(name[0]);
    define_glyph(table, name, capital(letter));
    for (char *rest = name + 1; *rest; rest++)
        *rest = capital(*rest);
    define_glyph(table, name, capital(letter));
}

static void define_for_edition(struct name_table *table, const struct edition *edition)
{
    if (edition->dots_are_low)
        define_all(table, &(struct definition){"...", "type \"inner\" { . . . }"}, 1);
    if (edition->tilde_is_upright)
        define_all(table, upright_tildes, COUNT_OF(upright_tildes));
}

void macros_start(struct name_table *table, enum target target)
{
    *table = (struct name_table){.entry_size = sizeof(struct macro)};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        entry_for(table, keywords[i].name)->keyword = keywords[i].kind;
    for (size_t i = 0; i < COUNT_OF(greek); i++)
        define_greek(table, greek[i].name, greek[i].letter);
    define_all(table, predefined, COUNT_OF(predefined));
    if (target == TARGET_TYPESETTER)
        define_for_edition(table, edition_current());
    if (target == TARGET_MATHML || target == TARGET_HTML)
        define_all(table, predefined_as_signs, COUNT_OF(predefined_as_signs));
}

enum token_kind macros_keyword(struct span word)
{
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (span_equals(word, keywords[i].name))
            return keywords[i].kind;
    return TOKEN_WORD;
}

void macros_extend(struct name_table *table)
{
    for (size_t i = 0; i < COUNT_OF(extended_keywords); i++) {
        struct macro *macro = entry_for(table, extended_keywords[i].name);
        macro->keyword = macro->body ? TOKEN_WORD : extended_keywords[i].kind;
    }
    for (size_t i = 0; i < COUNT_OF(extended_macros); i++)
        if (!entry_for(table, extended_macros[i].name)->body)
            define_all(table, &extended_macros[i], 1);
}

void macros_standardize(struct name_table *table)
{
    for (size_t i = 0; i < COUNT_OF(predefined_as_signs); i++)
        entry_for(table, predefined_as_signs[i].name)->math_body = predefined_as_signs[i].body;
    for (size_t i = 0; i < COUNT_OF(named_characters); i++) {
        struct macro *macro = entry_for(table, named_characters[i].name);
        macro->standard_body = macro->body;
    }
}

const char *macros_body_for_character(const struct name_table *table, uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(named_characters); i++) {
        if (named_characters[i].code != code)
            continue;
        const char *name = named_characters[i].name;
        const struct macro *macro = name_find(table, name, strlen(name));
        return macro ? macro->standard_body : NULL;
    }
    return NULL;
}

const char *macros_name_of_glyph(struct arena *arena, const char *glyph)
{
    for (size_t i = 0; i < COUNT_OF(greek) && strlen(glyph) == strlen("\\[*a]") && glyph[2] == '*';
         i++) {
        if (glyph[3] != greek[i].letter && glyph[3] != capital(greek[i].letter))
            continue;
        char *name = arena_copy_text(arena, greek[i].name, strlen(greek[i].name));
        if (glyph[3] != greek[i].letter)
            name[0] = capital(name[0]);
        return name;
    }
    for (size_t i = 0; i < COUNT_OF(predefined); i++)
        if (is_ascii_letter(*predefined[i].name) && strstr(predefined[i].body, glyph))
            return predefined[i].name;
    return NULL;
}
