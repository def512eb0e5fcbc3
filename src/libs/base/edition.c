#include "base/edition.h"

#include "base/options.h"

#include <stdlib.h>
#include <string.h>

/* What each release brought that the later ones keep. */
/* clang-format off */
#define SINCE_1_23 \
    .alternates_only_when_stretched = true, \
    .has_one_digit_sizes = true, \
    .double_dagger_is_transparent = true, \
    .stretches_no_break_space = true, \
    .ignores_negative_space_size = true, \
    .lines_have_least_length = true, \
    .aborts_silently = true, \
    .ellipsis_kerns_as_period = true, \
    .rules_take_cells = true, \
    .tables_keep_surroundings = true, \
    .entries_ignore_sentence_space = true, \
    .dots_are_low = true, \
    .links_stay_open = true, \
    .ignores_sgr_control = true
#define SINCE_1_24 \
    SINCE_1_23, \
    .pages_have_least_length = true, \
    .negative_switch_is_off = true, \
    .operators_delimit_strings = true, \
    .saturates_arithmetic = true, \
    .names_default_color = true, \
    .reports_bold_of_style = true, \
    .copying_files_is_unsafe = true, \
    .takes_macro_file_names_literally = true, \
    .text_fonts_lack_mu = true, \
    .composites_take_one_cell = true, \
    .hyphenates_across_controls = true, \
    .allows_for_rule_overhang = true, \
    .centres_tables_leftwards = true, \
    .rule_tops_force_space = true, \
    .typed_spaces_are_apart = true, \
    .pictures_restore_fill = true, \
    .tilde_is_upright = true, \
    .builds_bars_of_rules = true, \
    .failure_status_shift = 2
/* clang-format on */

static const struct edition editions[] = {
    {.name = "1.22.4", .version = "1.22.4"},
    {.name = "1.23", .version = "1.23.0", SINCE_1_23, .source_date_is_local = true},
    {.name = "1.24", .version = "1.24.1", SINCE_1_24},
};

static const struct edition *chosen;
static bool is_settled, is_pinned, is_forced;

const struct edition *edition_named(const char *name, const struct location *where)
{
    for (size_t i = 0; i < COUNT_OF(editions); i++)
        if (strcmp(name, editions[i].name) == 0 || strcmp(name, editions[i].version) == 0)
            return &editions[i];
    struct buffer known = {0};
    for (size_t i = 0; i < COUNT_OF(editions); i++) {
        const char *joint = i == 0 ? "" : i + 1 < COUNT_OF(editions) ? ", " : " and ";
        buffer_format(&known, "%s%s", joint, editions[i].name);
    }
    report_error(where, "unknown edition '%s'; the editions are %s", name, buffer_string(&known));
    exit(EXIT_USAGE);
}

static const struct edition *edition_in_variable(const char *variable)
{
    const char *name = getenv(variable);
    return name && *name ? edition_named(name, &(struct location){variable, 0}) : NULL;
}

const struct edition *edition_chosen(void)
{
    if (is_settled)
        return chosen;
    is_settled = true;
    chosen = edition_in_variable("CROFF_EDITION_OPTION");
    is_forced = chosen != NULL;
    const char *wish = getenv("CROFF_EDITION");
    if (chosen || (wish && strcmp(wish, "none") == 0))
        return chosen;
    chosen = edition_in_variable("CROFF_EDITION");
    if (!chosen && *CROFF_DEFAULT_EDITION)
        chosen = edition_named(CROFF_DEFAULT_EDITION, NULL);
    return chosen;
}

const struct edition *edition_current(void)
{
    return edition_chosen() ? chosen : &editions[0];
}

const char *edition_version(void)
{
    return edition_chosen() ? chosen->version : GROFF_COMPATIBLE_VERSION;
}

bool edition_is_explicit(void)
{
    return edition_chosen() && (is_pinned || is_forced);
}

void edition_choose(const struct edition *edition)
{
    if (edition_chosen() && is_forced)
        return;
    chosen = edition;
    is_pinned = true;
    setenv("CROFF_EDITION", edition->name, 1);
}

void edition_force(const struct edition *edition)
{
    chosen = edition;
    is_settled = is_forced = true;
    setenv("CROFF_EDITION_OPTION", edition->name, 1);
}
