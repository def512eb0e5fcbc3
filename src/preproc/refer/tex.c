#include "tex.h"

#include "base/utf8.h"
#include "font/unicode.h"
#include "tex_names.h"
#include "text.h"

#include <ctype.h>
#include <string.h>

enum { DEPTH_MAX = 40, EXPANSION_MAX = 100000, PARAMETERS_MAX = 9 };
enum { ITALIC = 1, BOLD = 2, FIXED = 4 };

struct macro {
    struct name_key key;
    struct span body;
    int parameters;
};

struct translation {
    struct buffer *roff;
    const struct name_table *macros;
    size_t expansion_left;
    int depth;
    bool is_math;
    int style;
};

static struct span take(struct span *tex, size_t length)
{
    struct span taken = {tex->data, length < tex->length ? length : tex->length};
    *tex = span_between(span_end(taken), span_end(*tex));
    return taken;
}

static bool accept(struct span *tex, const char *start)
{
    return span_starts_with(*tex, start) && take(tex, strlen(start)).length;
}

static void skip_spaces(struct span *tex)
{
    while (accept(tex, " "))
        continue;
}

static struct span take_character(struct span *tex)
{
    size_t length = 1;
    while (length < tex->length && (tex->data[length] & 0xC0) == 0x80)
        length++;
    return take(tex, length);
}

/* After the backslash. */
static struct span take_command(struct span *tex)
{
    size_t length = 0;
    while (length < tex->length && isalpha((unsigned char)tex->data[length]))
        length++;
    return length ? take(tex, length) : take_character(tex);
}

struct span tex_take_argument(struct span *tex)
{
    skip_spaces(tex);
    const char *start = tex->data;
    if (accept(tex, "\\"))
        return span_between(start, span_end(take_command(tex)));
    if (!accept(tex, "{"))
        return take_character(tex);
    size_t length = 0;
    for (size_t depth = 1; length < tex->length; length++) {
        char byte = tex->data[length];
        if (byte == '}' && --depth == 0)
            break;
        depth += byte == '{';
        length += byte == '\\';
    }
    struct span contents = take(tex, length);
    take(tex, 1);
    return contents;
}

void tex_read_macros(struct name_table *macros, const char *preamble)
{
    macros->entry_size = sizeof(struct macro);
    for (struct span tex = span_of(preamble); tex.length;) {
        if (!span_is_among(tex_take_argument(&tex), "\\newcommand \\providecommand \\renewcommand"))
            continue;
        accept(&tex, "*");
        struct span name = tex_take_argument(&tex);
        int parameters = 0;
        skip_spaces(&tex);
        if (tex.length > 2 && tex.data[0] == '[' && isdigit((unsigned char)tex.data[1]))
            parameters = take(&tex, strlen("[1]")).data[1] - '0';
        struct span body = tex_take_argument(&tex);
        if (accept(&name, "\\")) {
            struct macro *macro = name_intern(macros, name.data, name.length);
            macro->body = body;
            macro->parameters = parameters;
        }
    }
}

/* A dollar sign may be eqn's delimiter. */
static void add_literal(struct buffer *roff, char byte)
{
    const char *name = byte == '\\'  ? "rs"
                       : byte == '$' ? "Do"
                       : byte == '~' ? "ti"
                       : byte == '^' ? "ha"
                                     : NULL;
    if (name)
        buffer_format(roff, "\\[%s]", name);
    else
        buffer_add_byte(roff, byte);
}

void add_visible_address(struct buffer *roff, struct span address)
{
    buffer_add_string(roff, "\\%");
    for (size_t i = 0; i < address.length; i++) {
        add_literal(roff, address.data[i]);
        if (strchr("/.?&=_", address.data[i]) && i + 1 < address.length &&
            address.data[i + 1] != '/')
            buffer_add_string(roff, "\\:\\%");
    }
}

/* \f[P] cannot undo more than one change, so each starts from the font of the whole field. */
static void set_style(struct translation *translation, int style)
{
    static const char *const fonts[] = {"R", "I", "B", "BI", "CR", "CI", "CB", "CBI"};
    if (style == translation->style)
        return;
    if (translation->style)
        buffer_add_string(translation->roff, "\\f[P]");
    if (style)
        buffer_format(translation->roff, "\\f[%s]", fonts[style]);
    translation->style = style;
}

static void translate(struct translation *translation, struct span tex);

static void translate_styled(struct translation *translation, struct span tex, int style)
{
    int outer = translation->style;
    bool was_math = translation->is_math;
    set_style(translation, style);
    translate(translation, tex);
    set_style(translation, outer);
    translation->is_math = was_math;
}

static void add_script(struct translation *translation, struct span tex, bool is_raised)
{
    buffer_add_string(translation->roff, is_raised ? "\\v'-.35m'\\s-2" : "\\v'.2m'\\s-2");
    translate_styled(translation, tex, translation->style);
    buffer_add_string(translation->roff, is_raised ? "\\s+2\\v'.35m'" : "\\s+2\\v'-.2m'");
}

static void add_accented(struct translation *translation, struct span argument, uint32_t accent)
{
    enum { DOTLESS_I = 0x131, DOTLESS_J = 0x237 };
    struct buffer base = {0}, *roff = translation->roff;
    translation->roff = &base;
    translate_styled(translation, argument, translation->style);
    translation->roff = roff;
    uint32_t code = 0, parts[UNICODE_PARTS_MAX + 1];
    size_t length = base.length ? utf8_decode(base.data, base.length, &code) : 0;
    if (length && code != '\\') {
        code = code == DOTLESS_I ? 'i' : code == DOTLESS_J ? 'j' : code;
        size_t count = unicode_decompose(code, parts);
        parts[count++] = accent;
        uint32_t whole = unicode_compose(parts, count);
        utf8_add(roff, whole ? whole : code);
        if (!whole)
            utf8_add(roff, accent);
        add_span(roff, (struct span){base.data + length, base.length - length});
    } else {
        add_span(roff, span_of_buffer(&base));
    }
    buffer_free(&base);
}

static void expand(struct translation *translation, const struct macro *macro, struct span *tex)
{
    struct span arguments[PARAMETERS_MAX] = {0};
    for (int i = 0; i < macro->parameters; i++)
        arguments[i] = tex_take_argument(tex);
    struct buffer text = {0};
    for (struct span body = macro->body;
         body.length && text.length < translation->expansion_left;) {
        int number = body.length > 1 && *body.data == '#' ? body.data[1] - '0' : 0;
        if (number >= 1 && number <= macro->parameters && take(&body, 2).length)
            add_span(&text, arguments[number - 1]);
        else
            add_span(&text, take(&body, 1));
    }
    bool is_allowed = text.length < translation->expansion_left;
    translation->expansion_left -= is_allowed ? text.length + 1 : translation->expansion_left;
    if (is_allowed)
        translate(translation, span_of_buffer(&text));
    buffer_free(&text);
}

/* The style that a command such as \emph or \em gives, or -1. */
static int style_of(struct span name, int current)
{
    if (span_is_among(name, "emph em mkbibemph"))
        return current ^ ITALIC;
    if (span_is_among(name, "textit it itshape textsl sl slshape mkbibitalic booktitle"))
        return current | ITALIC;
    if (span_is_among(name, "textbf bf bfseries mathbf mkbibbold"))
        return current | BOLD;
    if (span_is_among(name, "texttt tt ttfamily"))
        return current | FIXED;
    return span_is_among(name, "textrm rm textup upshape textnormal normalfont") ? 0 : -1;
}

static void skip_dimension(struct span *tex)
{
    while (tex->length && strchr("+-.0123456789 ", *tex->data))
        take(tex, 1);
    if (tex->length >= 2 && span_is_among((struct span){tex->data, 2}, "em ex pt mu"))
        take(tex, 2);
}

/* Commands that act on an argument. False if this is not one. */
static bool obey_with_argument(struct translation *translation, struct span name, struct span *tex)
{
    struct buffer *roff = translation->roff;
    uint32_t accent = tex_accent_named(name);
    if (accent) {
        struct span argument = tex_take_argument(tex);
        if (argument.length)
            add_accented(translation, argument, accent);
        else if (*name.data == '~' || *name.data == '^')
            add_literal(roff, *name.data);
    } else if (span_is_among(name, "url path nolinkurl doi")) {
        add_visible_address(roff, tex_take_argument(tex));
    } else if (span_is_among(name, "textsuperscript textsubscript")) {
        add_script(translation, tex_take_argument(tex), span_equals(name, "textsuperscript"));
    } else if (span_is_among(name, "enquote mkbibquote")) {
        accept(tex, "*");
        buffer_add_string(roff, "“");
        translate(translation, tex_take_argument(tex));
        buffer_add_string(roff, "”");
    } else if (span_is_among(name, "text mbox hbox mathrm operatorname")) {
        bool was_math = translation->is_math;
        translation->is_math = false;
        translate_styled(translation, tex_take_argument(tex), translation->style);
        translation->is_math = was_math;
    } else if (span_is_among(name, "noopsort noop href hspace vspace index label foreignlanguage "
                                   "textcolor selectlanguage hyphenation begin end")) {
        tex_take_argument(tex);
    } else if (span_is_among(name, "kern raise lower hskip penalty")) {
        skip_dimension(tex);
    } else {
        return false;
    }
    return true;
}

static void obey(struct translation *translation, struct span *tex)
{
    struct span name = take_command(tex);
    if (name.length == 0)
        return;
    bool is_word = isalpha((unsigned char)*name.data);
    struct span after = *tex;
    if (is_word)
        skip_spaces(tex);
    const struct macro *macro = name_find(translation->macros, name.data, name.length);
    const char *symbol = tex_symbol_named(name);
    int style = style_of(name, translation->style);
    if (symbol) {
        buffer_add_string(translation->roff, symbol);
    } else if (style >= 0) {
        bool is_switch =
            name.length == 2 || span_is_among(name, "itshape slshape bfseries ttfamily "
                                                    "upshape normalfont");
        if (is_switch)
            set_style(translation, style);
        else
            translate_styled(translation, tex_take_argument(tex), style);
    } else if (span_is_among(name, "verb path") && tex->length && *tex->data != '{') {
        char closer = *take(tex, 1).data;
        const char *end = memchr(tex->data, closer, tex->length);
        add_visible_address(translation->roff,
                            take(tex, end ? (size_t)(end - tex->data) : tex->length));
        take(tex, 1);
    } else if (obey_with_argument(translation, name, tex)) {
        return;
    } else if (macro) {
        expand(translation, macro, tex);
    } else if (!span_starts_with(after, "{") || span_starts_with(after, "{}") || !is_word) {
        for (size_t i = 0; i < name.length; i++)
            add_literal(translation->roff, name.data[i]);
        *tex = after;
    }
}

/* TeX's ligatures for dashes and quotation marks. */
static bool add_punctuation(struct buffer *roff, struct span *tex)
{
    static const char *const pairs[][2] = {{"---", "\\[em]"}, {"--", "\\[en]"}, {"``", "“"},
                                           {"''", "”"},       {"!`", "¡"},      {"?`", "¿"},
                                           {"~", "\\~"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        if (*tex->data == *pairs[i][0] && accept(tex, pairs[i][0])) {
            buffer_add_string(roff, pairs[i][1]);
            return true;
        }
    return false;
}

static void translate_math(struct translation *translation, struct span *tex)
{
    char byte = *take(tex, 1).data;
    int style = translation->style;
    if (byte == '^' || byte == '_') {
        add_script(translation, tex_take_argument(tex), byte == '^');
    } else if (byte == '-') {
        buffer_add_string(translation->roff, "\\[mi]");
    } else if (isalpha((unsigned char)byte)) {
        set_style(translation, style | ITALIC);
        buffer_add_byte(translation->roff, byte);
        set_style(translation, style);
    } else {
        add_literal(translation->roff, byte);
    }
}

static void translate(struct translation *translation, struct span tex)
{
    translation->depth++;
    while (tex.length) {
        char byte = *tex.data;
        if (isalnum((unsigned char)byte) && !translation->is_math)
            buffer_add_byte(translation->roff, *take(&tex, 1).data);
        else if (byte == '}' || (translation->depth > DEPTH_MAX && strchr("{\\^_", byte)))
            take(&tex, 1);
        else if (byte == '{')
            translate_styled(translation, tex_take_argument(&tex), translation->style);
        else if (accept(&tex, "$") || accept(&tex, "\\(") || accept(&tex, "\\)"))
            translation->is_math = !translation->is_math;
        else if (accept(&tex, "\\"))
            obey(translation, &tex);
        else if (translation->is_math && byte != '~')
            translate_math(translation, &tex);
        else if (!add_punctuation(translation->roff, &tex))
            add_literal(translation->roff, *take(&tex, 1).data);
    }
    translation->depth--;
}

void tex_add_text(struct buffer *roff, struct span tex, const struct name_table *macros)
{
    struct translation translation = {roff, macros, .expansion_left = EXPANSION_MAX};
    translate_styled(&translation, tex, 0);
}
