#include "base/edition.h"

#include "base/diagnostic.h"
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
    .text_fonts_lack_mu = true
/* clang-format on */

static const struct edition editions[] = {
    {.name = "1.22.4", .version = "1.22.4"},
    {.name = "1.23", .version = "1.23.0", SINCE_1_23, .source_date_is_local = true},
    {.name = "1.24", .version = "1.24.1", SINCE_1_24},
};

static const struct edition *chosen;
static bool is_settled;

static _Noreturn void refuse(const char *name, const struct location *where)
{
    struct buffer known = {0};
    for (size_t i = 0; i < COUNT_OF(editions); i++) {
        const char *joint = i == 0 ? "" : i + 1 < COUNT_OF(editions) ? ", " : " and ";
        buffer_format(&known, "%s%s", joint, editions[i].name);
    }
    report_error(where, "unknown edition '%s'; the editions are %s", name, buffer_string(&known));
    exit(EXIT_USAGE);
}

void edition_choose(const char *name, const struct location *where)
{
    for (size_t i = 0; i < COUNT_OF(editions); i++) {
        if (strcmp(name, editions[i].name) == 0 || strcmp(name, editions[i].version) == 0) {
            chosen = &editions[i];
            is_settled = true;
            return;
        }
    }
    refuse(name, where);
}

const struct edition *edition_chosen(void)
{
    if (!is_settled) {
        const char *name = getenv("CROFF_EDITION");
        if (name && *name)
            edition_choose(name, &(struct location){"CROFF_EDITION", 0});
        else if (*CROFF_DEFAULT_EDITION)
            edition_choose(CROFF_DEFAULT_EDITION, NULL);
        is_settled = true;
    }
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

void edition_export(void)
{
    if (edition_chosen())
        setenv("CROFF_EDITION", chosen->name, 1);
}
