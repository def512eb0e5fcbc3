/* tbl: turn descriptions of tables into troff input. */
#include "base/confinement.h"
#include "base/limit.h"
#include "base/options.h"
#include "base/strays.h"
#include "document.h"

#include <stdlib.h>
#include <string.h>

enum { DEFAULT_CELL_LIMIT = 1000000, LARGEST_CELL_LIMIT = 1000000000 };

static const char help[] =
    "usage: tbl [-C] [-T device] [file ...]\n"
    "Turn the tables between .TS and .TE into troff input.\n"
    "\n"
    "  -C              accept .TS and .TE with any character after them; \\a is a leader\n"
    "  -T device       with html or xhtml, mark the structure of tables for grohtml\n"
    "  -v, --version   show the version\n";

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "tbl", .help = help, .letters = "CT:v"};
    struct document document = {0};
    options_start(&options, argv);
    strays_ask(STRAYS_KEPT);
    document.cells.limit = (size_t)limit_value("tbl-cells", DEFAULT_CELL_LIMIT, LARGEST_CELL_LIMIT);
    for (int option; (option = options_next(&options));) {
        document.knows_device |= option == 'T';
        if (option == 'C')
            document.code.is_compatible = true;
        else if (option == 'T')
            document.writes_html =
                !strcmp(options.argument, "html") || !strcmp(options.argument, "xhtml");
        else
            options_exit_with_version(&options);
    }

    confine(options.operand_count ? NEEDS_FILES : NEEDS_NO_FILES);
    document.code.output = output_standard();
    if (!options.operand_count)
        document_copy_file(&document, "-");
    for (int i = 0; i < options.operand_count; i++)
        document_copy_file(&document, options.operands[i]);
    output_flush(document.code.output);
    document_free(&document);
    return document.has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
