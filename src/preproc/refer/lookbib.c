/* lookbib: a search for each line of standard input. */
#include "number.h"
#include "search.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const char help[] =
    "usage: lookbib [-i fields] [-t length] database ...\n"
    "For each line of keys read, print the records that hold them all.\n"
    "\n"
    "  -i fields  do not search these fields (default: XYZ)\n"
    "  -t length  a key this long matches the start of a word (default: 6)\n";

/* The shared reader looks ahead to learn the encoding, and a person must not be kept waiting. */
static void answer_queries(struct library *library)
{
    bool prompts = isatty(STDIN_FILENO);
    char *line = NULL;
    size_t capacity = 0;
    for (;;) {
        if (prompts)
            fputs("> ", stderr);
        if (getline(&line, &capacity, stdin) < 0)
            break;
        library_print_matches(library, span_of(line));
    }
    if (prompts)
        fputc('\n', stderr);
    free(line);
}

int main(int argc, char **argv)
{
    struct options options = {.program = "lookbib", .help = help, .letters = "i:t:vV"};
    struct library library = {.ignored = USUALLY_IGNORED, .truncation = USUAL_TRUNCATION};
    (void)argc;
    options_start(&options, argv);
    for (int letter; (letter = options_next(&options));) {
        if (letter == 'i')
            library.ignored = options.argument;
        else if (letter == 't')
            library.truncation = option_count(&options, letter, 1);
        else if (letter == 'v')
            options_exit_with_version(&options);
    }
    if (options.operand_count == 0)
        options_usage_error(&options, "no database was named");
    bool succeeded = true;
    for (int i = 0; i < options.operand_count; i++)
        succeeded &= library_add(&library, options.operands[i], NULL);
    answer_queries(&library);
    library_free(&library);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
