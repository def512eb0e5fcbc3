/* soelim: replaces .so lines with the files that they name. */
#include "base/confinement.h"
#include "base/limit.h"
#include "base/options.h"
#include "base/strays.h"
#include "include.h"

#include <limits.h>
#include <stdlib.h>

enum { USUAL_MOST_INCLUSIONS = 100000 };

static const char help[] = "usage: soelim [-CLrt] [-I folder] [file ...]\n"
                           "Replace each .so line with the file that it names.\n"
                           "\n"
                           "  -I folder  search here before the current folder\n"
                           "  -C         accept .so without a space before the name\n"
                           "  -L         hide the paper package's listings from later stages\n"
                           "  -r         add no .lf lines\n"
                           "  -t         add TeX comments in place of .lf lines\n";

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "soelim", .help = help, .letters = "CI:Lrtv"};
    struct includer includer = {0};
    options_start(&options, argv);
    strays_ask(STRAYS_KEPT);
    includer.most_inclusions = limit_value("soelim-files", USUAL_MOST_INCLUSIONS, LLONG_MAX);
    for (int letter; (letter = options_next(&options));) {
        if (letter == 'v')
            options_exit_with_version(&options);
        if (letter == 'I')
            search_path_add(&includer.folders, options.argument);
        if (letter == 'r' || letter == 't')
            includer.markers = letter == 'r' ? MARKERS_NONE : MARKERS_TEX;
        includer.compatible |= letter == 'C';
        includer.protects_listings |= letter == 'L';
    }
    search_path_add(&includer.folders, ".");
    confine(NEEDS_FILES);
    if (options.operand_count == 0)
        include_document(&includer, "-");
    for (int i = 0; i < options.operand_count; i++)
        include_document(&includer, options.operands[i]);
    search_path_free(&includer.folders);
    return includer.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
