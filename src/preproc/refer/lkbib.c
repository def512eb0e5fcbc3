/* lkbib: one search, with the keys as operands. */
#include "number.h"
#include "search.h"
#include "text.h"

#include <stdlib.h>

static const char help[] =
    "usage: lkbib [-n] [-i fields] [-p database]... [-t length] key ...\n"
    "Print the bibliographic records that hold all the keys.\n"
    "\n"
    "  -i fields    do not search these fields (default: XYZ)\n"
    "  -n           do not search the default database\n"
    "  -p database  search this file\n"
    "  -t length    a key this long matches the start of a word (default: 6)\n";

int main(int argc, char **argv)
{
    struct options options = {.program = "lkbib", .help = help, .letters = "i:np:t:vV"};
    struct library library = {.ignored = USUALLY_IGNORED, .truncation = USUAL_TRUNCATION};
    bool wants_default = true, succeeded = true;
    (void)argc;
    options_start(&options, argv);
    for (int letter; (letter = options_next(&options));) {
        if (letter == 'i')
            library.ignored = options.argument;
        else if (letter == 'n')
            wants_default = false;
        else if (letter == 'p')
            succeeded &= library_add(&library, options.argument, NULL);
        else if (letter == 't')
            library.truncation = option_count(&options, letter, 1);
        else if (letter == 'v')
            options_exit_with_version(&options);
    }
    if (options.operand_count == 0)
        options_usage_error(&options, "no key was given");
    if (wants_default)
        succeeded &= library_add_default(&library);
    if (library.count == 0)
        report_fatal(NULL, "there is no database to search; name one with -p or in REFER");

    struct buffer query = {0};
    for (int i = 0; i < options.operand_count; i++)
        buffer_format(&query, " %s", options.operands[i]);
    succeeded &= library_print_matches(&library, span_of_buffer(&query));
    buffer_free(&query);
    library_free(&library);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
