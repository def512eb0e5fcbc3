/* tbl: turn descriptions of tables into troff input. */
#include "base/options.h"
#include "document.h"

#include <stdlib.h>
#include <string.h>

enum { OPTION_CELL_LIMIT = 256 };
enum { DEFAULT_CELL_LIMIT = 4000000, LARGEST_CELL_LIMIT = 1000000000 };

static const char help[] =
    "usage: tbl [-C] [-T device] [--cell-limit=n] [file ...]\n"
    "Turn the tables between .TS and .TE into troff input.\n"
    "\n"
    "  -C              accept .TS and .TE with any character after them; \\a is a leader\n"
    "  -T device       with html or xhtml, mark the structure of tables for grohtml\n"
    "  --cell-limit=n  the most cells in one table (4000000)\n"
    "  -v, --version   show the version\n";

static size_t read_cell_limit(const struct options *options)
{
    char *end;
    long limit = strtol(options->argument, &end, 10);
    if (*end || limit < 1 || limit > LARGEST_CELL_LIMIT)
        options_usage_error(options, "--cell-limit needs a number from 1 to %d",
                            LARGEST_CELL_LIMIT);
    return (size_t)limit;
}

int main(int argc, char **argv)
{
    (void)argc;
    static const struct long_option long_options[] = {{"cell-limit", OPTION_CELL_LIMIT, true}, {0}};
    struct options options = {
        .program = "tbl", .help = help, .letters = "CT:v", .long_options = long_options};
    struct document document = {.cell_limit = DEFAULT_CELL_LIMIT};
    options_start(&options, argv);
    for (int option; (option = options_next(&options));) {
        if (option == 'C')
            document.code.is_compatible = true;
        else if (option == 'T')
            document.writes_html =
                !strcmp(options.argument, "html") || !strcmp(options.argument, "xhtml");
        else if (option == OPTION_CELL_LIMIT)
            document.cell_limit = read_cell_limit(&options);
        else
            options_exit_with_version(&options);
    }

    document.code.output = output_standard();
    if (!options.operand_count)
        document_copy_file(&document, "-");
    for (int i = 0; i < options.operand_count; i++)
        document_copy_file(&document, options.operands[i]);
    output_flush(document.code.output);
    document_free(&document);
    return document.has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
