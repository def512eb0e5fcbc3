/* Whichever is chosen, the extensions to the language come with it, on every device. */
#include "choice.h"

#include "../escape.h"
#include "base/sandbox.h"

#include <string.h>

static void extend(struct lexer *lexer)
{
    if (!lexer->settings->is_extended)
        macros_extend(&lexer->macros);
    lexer->settings->is_extended = true;
}

static bool can_show_math_fonts(struct settings *settings)
{
    return settings->target == TARGET_TYPESETTER && math_fonts_are_usable(&settings->math_fonts);
}

static void report_missing(struct lexer *lexer, const char *name, bool exists,
                           const struct place *place)
{
    const char *problem = exists            ? "is not a math font"
                          : sandbox_is_on() ? "cannot be sought in the sandbox"
                                            : "is not installed";
    if (place)
        input_error(&lexer->input, place, "the font '%s' %s", name, problem);
    else
        report_error(NULL, "the font '%s' %s", name, problem);
    if (exists)
        report_hint("if an earlier croff's 'grofont install' described it, install it again");
    report_hint("'grofont list math' shows the math fonts on this machine");
}

void choose_math_font(struct lexer *lexer, const char *name, const struct place *place)
{
    struct settings *settings = lexer->settings;
    settings->has_chosen_math_font = true;
    settings->math_font = NULL;
    if (strcmp(name, "off") == 0) {
        settings->is_extended = settings->reads_tex;
        return;
    }
    extend(lexer);
    if (!can_show_math_fonts(settings))
        return;
    bool exists = false;
    if (strstr(name, "Math"))
        settings->math_font = math_font_named(&settings->math_fonts, name, &exists);
    else
        settings->math_font = math_font_for_family(&settings->math_fonts, name);
    if (!settings->math_font)
        settings->math_font = math_font_named(&settings->math_fonts, name, &exists);
    if (!settings->math_font)
        report_missing(lexer, name, exists, place);
}

void choose_family(struct lexer *lexer, const char *family)
{
    struct buffer name = {0};
    for (; *family; family++)
        if (*family != ' ' && *family != '"')
            buffer_add_byte(&name, *family);
    extend(lexer);
    if (name.length)
        lexer->settings->family = settings_keep(lexer->settings, span_in(&name));
    buffer_free(&name);
}

void follow_family(struct lexer *lexer, struct span line, bool has_set_equation)
{
    const char *call = line_calls(line, ".fam") ? ".fam" : ".ds FAM";
    if (!line_calls(line, call))
        return;
    take_bytes(&line, strlen(call));
    struct buffer name = {0};
    for (; line.length && !strchr("\\\n", *line.data); take_bytes(&line, 1))
        buffer_add_byte(&name, *line.data);
    /* A change of family for a listing, say, leaves the math font as it is. */
    bool sets_body = call[1] == 'd' || !has_set_equation;
    if (sets_body)
        choose_family(lexer, buffer_string(&name));
    buffer_free(&name);
}

void choose_notation(struct lexer *lexer, bool is_tex)
{
    struct settings *settings = lexer->settings;
    settings->reads_tex = is_tex;
    if (is_tex && !settings->family)
        choose_family(lexer, "T");
    settings->is_extended |= is_tex;
}

void settle_math_font(struct settings *settings)
{
    if (settings->family && !settings->has_chosen_math_font && can_show_math_fonts(settings))
        settings->math_font = math_font_for_family(&settings->math_fonts, settings->family);
}
