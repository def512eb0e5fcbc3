/* pdfmom: PDF from a document in the mom macros, with forward references resolved. */
#include "passes.h"

#include "pipeline/job.h"

static const char help[] =
    "usage: pdfmom [--roff] [groff-option ...] [file ...]\n"
    "Make PDF from a document in the mom macros, with forward references resolved.\n"
    "\n"
    "  -M folder  where mom's files are, if not in site-tmac or an installed groff\n"
    "  --roff     do not load mom; name another package with -m\n";

enum { OPTION_ANY_PACKAGE = 256 };

static const struct long_option long_options[] = {{"roff", OPTION_ANY_PACKAGE, false}, {0}};

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "pdfmom",
                              .help = help,
                              .letters = JOB_OPTION_LETTERS,
                              .long_options = long_options};
    struct publication publication = {.keeps_first_measures = true};
    bool loads_mom = true;
    options_start(&options, argv);
    command_add(&publication.options, "-Tpdf");
    for (int code; (code = options_next(&options));) {
        bool names_mom = code == 'm' && (span_equals(span_of(options.argument), "om") ||
                                         span_equals(span_of(options.argument), "mom"));
        loads_mom &= !names_mom && code != OPTION_ANY_PACKAGE;
        if (code != OPTION_ANY_PACKAGE)
            publication_add_option(&publication, &options, code);
    }
    if (loads_mom)
        command_add(&publication.options, "-mom");
    return publication_run(&publication, &options);
}
