/* What the user asks of groff: its options, sorted by the stage that takes them. */
#ifndef CROFF_PIPELINE_JOB_H
#define CROFF_PIPELINE_JOB_H

#include "base/paths.h"
#include "pipeline/command.h"

/* groff's options, as for getopt. */
#define JOB_OPTION_LETTERS "abcCd:D:eEf:F:gGhiI:jkK:lL:m:M:n:No:pP:r:RsStT:UvVw:W:XzZ"

/* In the order in which they run. */
enum stage {
    STAGE_PRECONV,
    STAGE_SOELIM,
    STAGE_REFER,
    STAGE_GRAP,
    STAGE_CHEM,
    STAGE_PIC,
    STAGE_TBL,
    STAGE_GRN,
    STAGE_EQN,
    STAGE_TROFF,
    STAGE_DRIVER,
    STAGE_SPOOLER,
    STAGE_COUNT
};

/* A zeroed struct is a job without options. It borrows the arguments it is given. */
struct job {
    bool wanted[STAGE_COUNT];              /* the preprocessors and the spooler */
    struct command arguments[STAGE_COUNT]; /* without the program's name */
    struct command files;
    struct search_path font_folders, macro_folders, include_folders;
    const char *device, *encoding, *fallback_encoding, *family;
    bool unsafe, safe_for_good, reads_input_last, without_driver, previews, shows_versions;
    bool is_strict, is_paper;
    int plan_requests; /* how often -V was given */
};

/* The codes of --strict and --math-font. */
enum { JOB_OPTION_STRICT = 512, JOB_OPTION_MATH_FONT };

/* Take any of JOB_OPTION_LETTERS but h, or those codes. */
void job_add_option(struct job *job, int letter, const char *argument);
/* Load `package` before those that the user named, such as a language, which build on it. */
void job_add_main_package(struct job *job, const char *package);
/* Ask for what the paper package needs of the other stages. -mpaper does this. */
void job_prepare_for_paper(struct job *job);
void job_free(struct job *job);

/* The program of a stage up to troff. */
const char *stage_name(enum stage stage);
/* The option that turns on a preprocessor. */
int stage_letter(enum stage stage);

#endif
