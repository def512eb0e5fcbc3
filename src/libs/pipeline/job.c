#include "pipeline/job.h"

#include <string.h>

/* For each stage up to troff: its name, its option, and the options of groff passed on to it. */
static const struct {
    const char *name;
    char letter;
    const char *passed;
} stages[] = {
    [STAGE_PRECONV] = {"preconv", 'k', "D"}, [STAGE_SOELIM] = {"soelim", 's', "CI"},
    [STAGE_REFER] = {"refer", 'R', "C"},     [STAGE_GRAP] = {"grap", 'G', "CM"},
    [STAGE_CHEM] = {"chem", 'j', ""},        [STAGE_PIC] = {"pic", 'p', "C"},
    [STAGE_TBL] = {"tbl", 't', "C"},         [STAGE_GRN] = {"grn", 'g', "CM"},
    [STAGE_EQN] = {"eqn", 'e', "CFMN"},      [STAGE_TROFF] = {"troff", 0, "abcCdEfImMnorwWz"},
};

const char *stage_name(enum stage stage)
{
    return stages[stage].name;
}

int stage_letter(enum stage stage)
{
    return stages[stage].letter;
}

/* What a localization package implies for input that is not UTF-8, or NULL for Latin-1. */
static const char *encoding_of_package(const char *package)
{
    static const struct {
        const char *package, *encoding;
    } languages[] = {
        {"cs", "ISO-8859-2"}, {"es", "ISO-8859-15"}, {"fr", "ISO-8859-15"},
        {"pl", "ISO-8859-2"}, {"ru", "KOI8-R"},
    };
    for (size_t i = 0; i < COUNT_OF(languages); i++)
        if (strcmp(package, languages[i].package) == 0)
            return languages[i].encoding;
    return NULL;
}

/* A paper's mathematics goes with its text. The package takes P in place of troff's usual family.
 */
static void match_mathematics(struct job *job)
{
    if (!job->is_paper)
        return;
    command_add(&job->arguments[STAGE_EQN], "--math-family");
    command_add(&job->arguments[STAGE_EQN],
                job->family && strcmp(job->family, "T") != 0 ? job->family : "P");
}

void job_add_option(struct job *job, int letter, const char *argument)
{
    if (letter == JOB_OPTION_STRICT) {
        job->is_strict = true;
        return;
    }
    if (letter == JOB_OPTION_MATH_FONT) {
        command_add(&job->arguments[STAGE_EQN], "--math-font");
        command_add(&job->arguments[STAGE_EQN], argument);
        return;
    }
    for (size_t stage = 0; stage < COUNT_OF(stages); stage++) {
        job->wanted[stage] |= letter == stages[stage].letter;
        if (strchr(stages[stage].passed, letter))
            command_add_option(&job->arguments[stage], letter, argument);
    }
    switch (letter) {
    case 'a':
    case 'z':
    case 'Z':
        job->without_driver = true;
        break;
    case 'D':
        job->fallback_encoding = argument;
        job->wanted[STAGE_PRECONV] = true;
        break;
    case 'f':
        job->family = argument;
        match_mathematics(job);
        break;
    case 'F':
        search_path_add(&job->font_folders, argument);
        break;
    case 'G':
    case 'j':
        job->wanted[STAGE_PIC] = true;
        break;
    case 'i':
        job->reads_input_last = true;
        break;
    case 'I':
        search_path_add(&job->include_folders, argument);
        job->wanted[STAGE_SOELIM] = true;
        command_add_option(&job->arguments[STAGE_GRN], 'M', argument);
        command_add_option(&job->arguments[STAGE_DRIVER], 'I', argument);
        break;
    case 'K':
        job->encoding = argument;
        job->wanted[STAGE_PRECONV] = true;
        break;
    case 'l':
        job->wanted[STAGE_SPOOLER] = true;
        break;
    case 'L':
        command_add(&job->arguments[STAGE_SPOOLER], argument);
        break;
    case 'm':
        if (!job->fallback_encoding)
            job->fallback_encoding = encoding_of_package(argument);
        if (strcmp(argument, "paper") == 0)
            job_prepare_for_paper(job);
        break;
    case 'M':
        search_path_add(&job->macro_folders, argument);
        break;
    case 'P':
        command_add(&job->arguments[STAGE_DRIVER], argument);
        break;
    case 'S':
        job->safe_for_good = true;
        job->unsafe = false;
        break;
    case 'T':
        job->device = argument;
        break;
    case 'U':
        job->unsafe = !job->safe_for_good;
        break;
    case 'v':
        job->shows_versions = true;
        break;
    case 'V':
        job->plan_requests++;
        break;
    case 'X':
        job->previews = true;
        break;
    default:
        break;
    }
}

void job_add_main_package(struct job *job, const char *package)
{
    struct command *arguments = &job->arguments[STAGE_TROFF], given = *arguments;
    *arguments = (struct command){0};
    job_add_option(job, 'm', package);
    command_add_all(arguments, &given);
    command_free(&given);
}

void job_prepare_for_paper(struct job *job)
{
    if (job->is_paper)
        return;
    job->is_paper = job->wanted[STAGE_SOELIM] = true;
    command_add(&job->arguments[STAGE_SOELIM], "-L");
    match_mathematics(job);
}

void job_free(struct job *job)
{
    for (size_t stage = 0; stage < STAGE_COUNT; stage++)
        command_free(&job->arguments[stage]);
    command_free(&job->files);
    search_path_free(&job->font_folders);
    search_path_free(&job->macro_folders);
    search_path_free(&job->include_folders);
}
