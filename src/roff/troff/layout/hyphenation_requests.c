/* The requests that control hyphenation. */
#include "input/read.h"
#include "language/files.h"
#include "layout/hyphenation.h"
#include "modules.h"

#include <stdlib.h>

static bool has_both(int mode, int bits)
{
    return (mode & bits) == bits;
}

static void read_mode(struct troff *troff, int *mode, int standard)
{
    int value = read_integer_or(troff, standard);
    if (value < 0 || value >= 2 * AFTER_FIRST_LETTER)
        diagnose(troff, MSG_IGNORED_VALUE, "the hyphenation mode", value);
    else if (((value & 1) && value != 1) ||
             has_both(value, NOT_BEFORE_LAST_TWO | BEFORE_LAST_LETTER) ||
             has_both(value, NOT_AFTER_FIRST_TWO | AFTER_FIRST_LETTER))
        diagnose(troff, MSG_CONTRADICTORY_MODE, value);
    else
        *mode = value;
}

/* .hy [mode] */
static void set_mode(struct troff *troff)
{
    struct settings *settings = &troff->environment->settings;
    read_mode(troff, &settings->hyphenation_mode, settings->default_hyphenation_mode);
}

/* .hydefault mode */
static void set_default_mode(struct troff *troff)
{
    int *mode = &troff->environment->settings.default_hyphenation_mode;
    read_mode(troff, mode, *mode);
}

/* .nh */
static void stop_hyphenating(struct troff *troff)
{
    troff->environment->settings.hyphenation_mode = 0;
}

/* .hlm [lines] */
static void limit_lines(struct troff *troff)
{
    troff->environment->settings.hyphenated_lines_limit = read_integer_or(troff, -1);
}

static void read_slack(struct troff *troff, const char *what, units *slack)
{
    units value;
    if (read_horizontal(troff, 'm', &value))
        *slack = at_least(troff, what, value, 0);
}

/* .hym length */
static void set_margin(struct troff *troff)
{
    read_slack(troff, "the hyphenation margin", &troff->environment->settings.hyphenation_margin);
}

/* .hys length */
static void set_space(struct troff *troff)
{
    read_slack(troff, "the hyphenation space", &troff->environment->settings.hyphenation_space);
}

/* .hc [character] */
static void set_indicator(struct troff *troff)
{
    troff->environment->settings.hyphen_indicator = read_marker(troff);
}

/* .shc [character] */
static void set_soft_hyphen(struct troff *troff)
{
    struct character *character = read_optional_character(troff);
    troff->characters.soft_hyphen = character ? character : character_called(troff, "hy");
}

/* .hcode character model ... */
static void set_codes(struct troff *troff)
{
    for (struct character *character; (character = read_optional_character(troff));) {
        struct character *model = read_character(troff);
        if (!model)
            return;
        uint32_t code = character == model ? 0 : character_resolved(model)->hyphenation_code;
        if (!code)
            code = character_code_point(character_resolved(model));
        if (!code || is_digit((int)code)) {
            diagnose(troff, MSG_NO_HYPHENATION_CODE, character_description(troff, model));
            return;
        }
        character->hyphenation_code = code;
        if (character->same_as)
            character_resolved(character)->hyphenation_code = code;
    }
}

/* .hla [language] */
static void set_language(struct troff *troff)
{
    const struct name *name = read_optional_name(troff);
    troff->hyphenation.language = name ? language_named(&troff->hyphenation, name) : NULL;
}

static struct language *required_language(struct troff *troff)
{
    if (!troff->hyphenation.language)
        diagnose(troff, MSG_NO_LANGUAGE);
    return troff->hyphenation.language;
}

static void name_pattern_file(struct troff *troff, bool appends)
{
    char *name = read_file_name(troff);
    struct language *language = name ? required_language(troff) : NULL;
    char *path = language ? file_find(&troff->macro_path, name) : NULL;
    if (path)
        language_add_file(language, path, appends);
    else if (language)
        diagnose(troff, MSG_NO_PATTERN_FILE, name);
    free(path);
    free(name);
}

/* .hpf file */
static void replace_patterns(struct troff *troff)
{
    name_pattern_file(troff, false);
}

/* .hpfa file */
static void append_patterns(struct troff *troff)
{
    name_pattern_file(troff, true);
}

/* .hpfcode from to ... */
static void map_file_codes(struct troff *troff)
{
    struct hyphenation *hyphenation = &troff->hyphenation;
    for (struct language *language = hyphenation->languages; language; language = language->next)
        language_read_files(troff, language);
    for (units from, to; has_argument(troff) && read_number(troff, NO_UNIT, &from) &&
                         read_number(troff, NO_UNIT, &to);) {
        if ((from | to) & ~0xFF) {
            diagnose(troff, MSG_BAD_VALUE, "a character code", from & ~0xFF ? from : to);
            return;
        }
        hyphenation->file_codes[from] = (uint32_t)to;
    }
}

/* .hw word ... */
static void add_exceptions(struct troff *troff)
{
    struct language *language = required_language(troff);
    while (language && has_argument(troff)) {
        uint32_t letters[WORD_LETTERS_MAX];
        unsigned char breaks[WORD_LETTERS_MAX] = {0};
        size_t count = 0;
        while (count < WORD_LETTERS_MAX && troff->token.code != ' ' && !token_ends_line(troff)) {
            struct character *character = read_character(troff);
            if (!character)
                return;
            uint32_t code = character->ascii ? character->hyphenation_code
                                             : character_resolved(character)->hyphenation_code;
            if (character->ascii == '-' && count)
                breaks[count - 1] = true;
            else if (character->ascii != '-' && !code)
                break;
            else if (code)
                letters[count++] = code;
        }
        if (count)
            language_add_exception(language, letters, breaks, count);
    }
}

const struct request hyphenation_requests[] = {
    {"hc", set_indicator},
    {"hcode", set_codes},
    {"hla", set_language},
    {"hlm", limit_lines},
    {"hpf", replace_patterns},
    {"hpfa", append_patterns},
    {"hpfcode", map_file_codes},
    {"hw", add_exceptions},
    {"hy", set_mode},
    {"hydefault", set_default_mode},
    {"hym", set_margin},
    {"hys", set_space},
    {"nh", stop_hyphenating},
    {"shc", set_soft_hyphen},
    {0},
};
