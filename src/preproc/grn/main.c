/* grn: the preprocessor for pictures drawn with gremlin. */
#include "base/confinement.h"
#include "base/limit.h"
#include "base/options.h"
#include "base/strays.h"
#include "document.h"
#include "font/device.h"

#include <limits.h>
#include <stdlib.h>

enum { USUAL_MOST_LINES = 2000000 };

static const char help[] = "usage: grn [-C] [-F folder] [-M folder] [-T device] [file ...]\n"
                           "Draw the gremlin pictures named between .GS and .GE.\n"
                           "\n"
                           "  -M folder  look here first for gremlin files\n"
                           "  -T device  the device that troff will format for (ps)\n"
                           "  -F folder  look here first for its description\n"
                           "  -C         accept .GS with any character after it\n"
                           "  -v         print the version\n";

/* Returns the device's resolution, or 0 if it is unknown. */
static int read_options(struct options *options, struct document *document)
{
    struct search_path font_path = {0};
    const char *name = "ps";
    for (int letter; (letter = options_next(options));) {
        if (letter == 'v')
            options_exit_with_version(options);
        if (letter == 'F' || letter == 'M')
            search_path_add(letter == 'F' ? &font_path : &document->folders, options->argument);
        if (letter == 'T')
            name = options->argument;
        document->is_compatible |= letter == 'C';
    }
    search_path_add_macro_folders(&document->folders, true);
    search_path_add_font_folders(&font_path);
    struct device *device = device_load(&font_path, name);
    int resolution = device ? device->resolution : 0;
    if (device)
        device_free(device);
    search_path_free(&font_path);
    return resolution;
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "grn", .help = help, .letters = "CF:M:T:v"};
    struct document document = {.file_names = {.entry_size = sizeof(struct name_key)}};
    options_start(&options, argv);
    strays_ask(STRAYS_KEPT);
    if (!(document.resolution = read_options(&options, &document)))
        return EXIT_FAILURE;
    commands_start(&document.commands);
    document.pen = pen_for(output_standard(), document.resolution,
                           limit_value("grn-lines", USUAL_MOST_LINES, LLONG_MAX));

    confine(NEEDS_FILES);
    if (!options.operand_count)
        document_copy_file(&document, "-");
    for (int i = 0; i < options.operand_count; i++)
        document_copy_file(&document, options.operands[i]);
    name_table_free(&document.file_names);
    arena_free(&document.commands.words);
    search_path_free(&document.folders);
    return document.has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
