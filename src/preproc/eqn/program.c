/* Options, the start-up file and the operands. */
#include "program.h"

#include "base/confinement.h"
#include "base/edition.h"
#include "base/options.h"
#include "base/paths.h"
#include "base/strays.h"
#include "document.h"
#include "parse/choice.h"

#include <stdlib.h>
#include <string.h>

#define USAGE                                                                                      \
    "usage: %s [-CNrR] [-d xy] [-f font] [-F folder] [-m size] [-M folder] [-p size]\n"            \
    "           [-s size] [-T device] [--math-font name] [--math-family name] [file ...]\n"        \
    "Translate the equations in a troff document.\n"                                               \
    "\n"                                                                                           \
    "  -C         take .EQ and .EN even with no space after them\n"                                \
    "  -d xy      take x and y as the delimiters of inline equations\n"                            \
    "  -f font    set letters in this font\n"                                                      \
    "  -F folder  look for font descriptions here first\n"                                         \
    "  -m size    set nothing smaller than this many points\n"                                     \
    "  -M folder  look for eqnrc here first\n"                                                     \
    "  -N         end an inline equation on the line where it starts\n"                            \
    "  -p size    set scripts this many points smaller, not at 70%%\n"                             \
    "  -r         make scripts smaller only once\n"                                                \
    "  -R         do not read eqnrc\n"                                                             \
    "  -s size    set equations at this many points\n"                                             \
    "  -T device  write for this device, or MathML (default: %s)\n"                                \
    "  --math-font name    set equations in this OpenType math font\n"                             \
    "  --math-family name  use the math font that goes with this text family, if any\n"

enum { OPTION_MATH_FONT = 256, OPTION_MATH_FAMILY };

struct program {
    struct options options;
    struct settings settings;
    struct search_path macro_path;
    const char *device;
    const char *math_font, *family; /* NULL if not given */
    bool skips_start_up;
};

static int read_points(const struct options *options, int letter)
{
    int points;
    if (!read_number(options->argument, &points) || points < 0)
        options_usage_error(options, "-%c needs a size in points, not '%s'", letter,
                            options->argument);
    return points;
}

static void apply_option(struct program *program, int letter)
{
    const struct options *options = &program->options;
    struct settings *settings = &program->settings;
    switch (letter) {
    case 'C':
        settings->compatible = true;
        break;
    case 'd': {
        struct span delimiters = span_of(options->argument);
        if (!settings_set_delimiters(settings, &delimiters))
            options_usage_error(options, "-d needs two characters, not '%s'", options->argument);
        break;
    }
    case 'D':
        settings->parameters.draw_lines = 1;
        break;
    case 'f':
        settings->fonts[FACE_ITALIC] = options->argument;
        break;
    case 'F':
        search_path_add(&settings->math_fonts.path, options->argument);
        break;
    case OPTION_MATH_FONT:
        program->math_font = options->argument;
        break;
    case OPTION_MATH_FAMILY:
        program->family = options->argument;
        break;
    case 'm':
        settings->parameters.minimum_size = read_points(options, letter);
        break;
    case 'M':
        search_path_add(&program->macro_path, options->argument);
        break;
    case 'N':
        settings->one_line_inline = true;
        break;
    case 'p':
        settings->script_reduction = read_points(options, letter);
        break;
    case 'r':
        settings->reduce_once = true;
        break;
    case 'R':
        program->skips_start_up = true;
        break;
    case 's':
        if (!settings_set_global_size(settings, options->argument))
            options_usage_error(options, "-s needs a size in points, not '%s'", options->argument);
        break;
    case 'T':
        program->device = options->argument;
        break;
    default:
        options_exit_with_version(options);
    }
}

static enum target target_of(const char *device)
{
    static const struct {
        const char *device;
        enum target target;
    } targets[] = {
        {"ascii", TARGET_ASCII},   {"latin1", TARGET_ASCII},  {"cp1047", TARGET_ASCII},
        {"utf8", TARGET_UTF8},     {"html", TARGET_HTML},     {"xhtml", TARGET_HTML},
        {"MathML", TARGET_MATHML}, {"mathml", TARGET_MATHML},
    };
    for (size_t i = 0; i < COUNT_OF(targets); i++)
        if (strcmp(targets[i].device, device) == 0)
            return targets[i].target;
    return TARGET_TYPESETTER;
}

static void read_start_up(struct program *program, struct document *document)
{
    search_path_add_macro_folders(&program->macro_path, false);
    char *path = search_path_find(&program->macro_path, "eqnrc");
    if (!path)
        return;
    document->is_start_up = true;
    document_copy_file(document, path);
    document->is_start_up = false;
    /* groff passes on the .EQ and .EN of its start-up file, and mom sets itself up in them. */
    output_string(document->output, ".EQ\n.EN\n");
    free(path);
}

static bool translate(struct program *program)
{
    struct document document;
    program->settings.target = target_of(program->device);
    if (program->settings.target != TARGET_MATHML && program->settings.target != TARGET_HTML)
        strays_ask(STRAYS_KEPT);
    program->settings.math_fonts.device_name = program->device;
    document_start(&document, &program->settings, output_standard());
    macros_define(&document.lexer.macros, program->device, "1", false);
    if (!program->skips_start_up && program->settings.target != TARGET_MATHML)
        read_start_up(program, &document);
    if (edition_current()->builds_bars_of_rules)
        program->settings.parameters.draw_lines = 0;
    macros_standardize(&document.lexer.macros);
    if (program->family)
        choose_family(&document.lexer, program->family);
    if (program->math_font)
        choose_math_font(&document.lexer, program->math_font, NULL);

    if (program->options.operand_count == 0)
        document_copy_file(&document, "-");
    for (int i = 0; i < program->options.operand_count; i++)
        document_copy_file(&document, program->options.operands[i]);
    output_flush(document.output);
    document_free(&document);
    return !document.has_failed;
}

int program_run(char **argv, const char *name, const char *device)
{
    static const struct long_option long_options[] = {
        {"math-font", OPTION_MATH_FONT, true}, {"math-family", OPTION_MATH_FAMILY, true}, {0}};
    struct buffer help = {0};
    buffer_format(&help, USAGE, name, device);
    struct program program = {
        .options = {.program = name,
                    .help = buffer_string(&help),
                    .letters = "CDNRrvd:f:F:m:M:p:s:T:",
                    .long_options = long_options},
        .device = device,
    };
    settings_start(&program.settings);
    options_start(&program.options, argv);
    const char *preconv = getenv("CROFF_PRECONV");
    program.settings.follows_preconv = preconv && *preconv;
    program.settings.limits = limits_from_environment();
    for (int letter; (letter = options_next(&program.options));)
        apply_option(&program, letter);
    confine(NEEDS_FILES);
    bool succeeded = translate(&program);
    search_path_free(&program.macro_path);
    settings_free(&program.settings);
    buffer_free(&help);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
