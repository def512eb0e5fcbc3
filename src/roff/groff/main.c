/* groff: runs the preprocessors, troff and an output driver as one pipeline. */
#include "base/options.h"
#include "pipeline/pipeline.h"

static const char help[] =
    "usage: groff [option ...] [file ...]\n"
    "Format roff documents.\n"
    "\n"
    "  -T device    ps (the default), pdf, png, html, xhtml, dvi, utf8, latin1 or ascii\n"
    "  -m package   load a macro package: -man, -mdoc, -ms, -me, -mm\n"
    "  -t, -e, -p   set tables, equations, pictures\n"
    "  -R, -s       resolve citations; include .so files before the other preprocessors\n"
    "  -g           set gremlin pictures\n"
    "  -G, -j       run grap, chem, which are installed separately\n"
    "  -K encoding  read the input in this encoding\n"
    "  -D encoding  read input that is not UTF-8 in this encoding\n"
    "  -k           run preconv if the locale's encoding calls for it\n"
    "  -d name=text, -r name=number\n"
    "               define a string, a register\n"
    "  -f family    start in this font family\n"
    "  --math-font name\n"
    "               set equations in this OpenType math font\n"
    "  -n number    number the first page so\n"
    "  -o list      print only these pages, as in 1,3-5\n"
    "  -I, -M, -F folder\n"
    "               search here for included files, macro packages, fonts\n"
    "  -P argument  pass an argument to the output driver\n"
    "  -l           print the result; -L argument passes one to the spooler\n"
    "  -X           preview with gxditview\n"
    "  -w, -W kind  turn a kind of warning on, off\n"
    "  -b, -E       add a backtrace to troff's messages; silence them\n"
    "  -a, -z, -Z   write a text sketch, nothing, troff's own output\n"
    "  -c           start with colour off\n"
    "  -C           be compatible with AT&T troff\n"
    "  -i           read standard input after the files\n"
    "  -N           end inline equations at the end of the line\n"
    "  -U, -S       let the document run commands and write files; forbid that\n"
    "  --strict     fail if there is any error or lost text\n"
    "  -V           show the pipeline; given twice, also run it\n"
    "  -v           show the version of each stage\n";

static const struct long_option long_options[] = {{"math-font", JOB_OPTION_MATH_FONT, true},
                                                  {"strict", JOB_OPTION_STRICT, false},
                                                  {"version", 'v', false},
                                                  {0}};

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "groff",
                              .help = help,
                              .letters = JOB_OPTION_LETTERS,
                              .long_options = long_options};
    struct job job = {0};
    options_start(&options, argv);
    for (int letter; (letter = options_next(&options));) {
        if (letter == 'h')
            options_exit_with_help(&options);
        job_add_option(&job, letter, options.argument);
    }
    for (int i = 0; i < options.operand_count; i++)
        command_add(&job.files, options.operands[i]);
    if (job.shows_versions)
        options_print_version(&options);
    return pipeline_run(&job);
}
