/* pdfroff: PDF with forward references resolved and the table of contents at the front. */
#include "passes.h"

#include "pipeline/job.h"

static const char help[] =
    "usage: pdfroff [option ...] [groff-option ...] [file ...]\n"
    "Make PDF, with forward references resolved and the contents at the front.\n"
    "\n"
    "  --pdf-output=file            write here, not to standard output\n"
    "  --no-toc-relocation          leave the table of contents at the end\n"
    "  --stylesheet=file            read this file before the document\n"
    "  --no-reference-dictionary    format the document only once\n"
    "  --reference-dictionary=file  keep the references in this file\n"
    "  --no-pdf-output              collect the references, and stop\n"
    "  --emit-ps                    make PostScript, without PDF's features\n"
    "  --report-progress            announce each pass\n"
    "  --keep-temporary-files       do not remove them\n";

enum {
    OPTION_OUTPUT = 256,
    OPTION_NO_OUTPUT,
    OPTION_NO_RELOCATION,
    OPTION_STYLESHEET,
    OPTION_REFERENCES,
    OPTION_NO_REFERENCES,
    OPTION_POSTSCRIPT,
    OPTION_PROGRESS,
    OPTION_KEEP_FILES,
    OPTION_KEEP_BLANK_PAGES,
};

static const struct long_option long_options[] = {
    {"pdf-output", OPTION_OUTPUT, true},
    {"no-pdf-output", OPTION_NO_OUTPUT, false},
    {"no-toc-relocation", OPTION_NO_RELOCATION, false},
    {"no-toc", OPTION_NO_RELOCATION, false},
    {"stylesheet", OPTION_STYLESHEET, true},
    {"reference-dictionary", OPTION_REFERENCES, true},
    {"no-reference-dictionary", OPTION_NO_REFERENCES, false},
    {"emit-ps", OPTION_POSTSCRIPT, false},
    {"report-progress", OPTION_PROGRESS, false},
    {"keep-temporary-files", OPTION_KEEP_FILES, false},
    {"no-kill-null-pages", OPTION_KEEP_BLANK_PAGES, false},
    {0},
};

static void read_option(struct publication *publication, const struct options *options, int code)
{
    switch (code) {
    case OPTION_OUTPUT:
        publication->output_file = options->argument;
        break;
    case OPTION_NO_OUTPUT:
        publication->has_no_output = true;
        break;
    case OPTION_NO_RELOCATION:
        command_add(&publication->options, "-rpdf:relocate=0");
        break;
    case OPTION_STYLESHEET:
        command_add(&publication->files, options->argument);
        break;
    case OPTION_REFERENCES:
        publication->reference_file = options->argument;
        break;
    case OPTION_NO_REFERENCES:
        publication->is_single_pass = true;
        break;
    case OPTION_POSTSCRIPT:
        command_add_split(&publication->options, "-Tps -mpdfmark");
        break;
    case OPTION_PROGRESS:
        publication->reports_progress = true;
        break;
    case OPTION_KEEP_FILES:
        publication->keeps_files = true;
        break;
    case OPTION_KEEP_BLANK_PAGES: /* No page is ever left out. */
        break;
    default:
        publication_add_option(publication, options, code);
    }
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "pdfroff",
                              .help = help,
                              .letters = JOB_OPTION_LETTERS,
                              .long_options = long_options};
    struct publication publication = {0};
    options_start(&options, argv);
    command_add_split(&publication.options, "-Tpdf -rpdf:relocate=1");
    for (int code; (code = options_next(&options));)
        read_option(&publication, &options, code);
    return publication_run(&publication, &options);
}
