/* troff: format documents for an output device. */
#include "base/confinement.h"
#include "base/options.h"
#include "base/sandbox.h"
#include "input/read.h"
#include "language/borrowed.h"
#include "language/files.h"
#include "language/interpreter.h"
#include "language/macros.h"
#include "language/registers.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const char help[] =
    "usage: troff [-abcCEiRSUz] [-d name=text] [-f family] [-F folder] [-I folder]\n"
    "             [-m package] [-M folder] [-n page] [-o pages] [-r name=number]\n"
    "             [-T device] [-w category] [-W category] [file ...]\n"
    "Format roff documents as intermediate output for a driver such as grops or grotty.\n"
    "\n"
    "  -a  write a plain text preview        -m  load a macro package\n"
    "  -b  show a backtrace with messages    -M  look here for macro files\n"
    "  -c  use no color                      -n  number the first page\n"
    "  -C  read input as AT&T troff does     -o  write only these pages, as in 1,4-7\n"
    "  -d  define a string                   -r  set a register\n"
    "  -E  show no errors or warnings        -R  skip troffrc and troffrc-end\n"
    "  -f  use this font family              -S  stay in safer mode, even with -U\n"
    "  -F  look here for fonts               -T  format for this device\n"
    "  -i  read standard input last          -U  let the document run programs\n"
    "  -I  look here for included files      -w  warn of a category (-W: do not)\n"
    "  -z  write no pages\n";

/* An option that can act only once the formatter has started. */
struct deferred {
    int letter;
    const char *argument;
};

struct command_line {
    struct options options;
    const char *device, *family;
    struct search_path font_path, trusted_path;
    struct deferred *deferred;
    size_t deferred_count, deferred_capacity;
    bool reads_input_last, skips_start_up, stays_safe;
};

static int parse_page(const char **text, int absent)
{
    if (**text < '0' || **text > '9')
        return absent;
    char *end;
    int page = units_clamp(strtoll(*text, &end, 10));
    *text = end;
    return page;
}

static void parse_page_list(struct writer *writer, const struct options *options)
{
    for (const char *text = options->argument; *text; text += *text == ',') {
        const char *start = text;
        struct page_range range = {.first = parse_page(&text, -UNITS_MAX)};
        range.last = range.first;
        if (*text == '-') {
            text++;
            range.last = parse_page(&text, UNITS_MAX);
        }
        if (text == start || (*text && *text != ',') || range.last < range.first)
            options_usage_error(options, "'%s' is not a list of pages such as 1,4-7",
                                options->argument);
        writer->ranges = memory_resize(writer->ranges, writer->range_count + 1, sizeof range);
        writer->ranges[writer->range_count++] = range;
    }
}

static void choose_warnings(struct diagnostics *diagnostics, const char *name, bool is_on)
{
    int bits = category_named(name);
    if (!bits)
        report_error(NULL, "'%s' is not a warning category", name);
    diagnostics->warning_mask =
        is_on ? diagnostics->warning_mask | bits : diagnostics->warning_mask & ~bits;
}

static void read_option(struct troff *troff, struct command_line *line, int letter)
{
    const char *argument = line->options.argument;
    switch (letter) {
    case 'a':
        troff->writer.is_approximate = true;
        break;
    case 'b':
        troff->diagnostics.backtraces = true;
        break;
    case 'C':
        troff->input.compatible = troff->colors.are_forbidden = true;
        break;
    case 'c':
        troff->colors.are_forbidden = true;
        break;
    case 'E':
        troff->diagnostics.errors_silenced = true;
        break;
    case 'f':
        line->family = argument;
        break;
    case 'F':
        search_path_add(&line->font_path, argument);
        break;
    case 'i':
        line->reads_input_last = true;
        sandbox_admit_document("-");
        break;
    case 'I':
        search_path_add(&troff->include_path, argument);
        break;
    case 'M':
        search_path_add(&troff->macro_path, argument);
        search_path_add(&line->trusted_path, argument);
        break;
    case 'o':
        parse_page_list(&troff->writer, &line->options);
        break;
    case 'R':
        line->skips_start_up = true;
        break;
    case 'S':
        line->stays_safe = true;
        break;
    case 'T':
        line->device = argument;
        troff->device_was_named = true;
        break;
    case 'U':
        troff->is_unsafe = true;
        break;
    case 'w':
    case 'W':
        choose_warnings(&troff->diagnostics, argument, letter == 'w');
        break;
    case 'z':
        troff->writer.is_discarded = true;
        break;
    case 'v':
        options_exit_with_version(&line->options);
    case 'd':
    case 'm':
    case 'n':
    case 'r':
        ARRAY_RESERVE(line->deferred, line->deferred_capacity, line->deferred_count + 1);
        line->deferred[line->deferred_count++] = (struct deferred){letter, argument};
        break;
    default: /* -q, -s and -t did things for hardware that is long gone. */
        break;
    }
}

/* "name=value", or a one-letter name and its value. Returns the value. */
static const char *split_assignment(struct troff *troff, const char *text, struct name **name)
{
    const char *equals = strchr(text, '=');
    size_t length = equals ? (size_t)(equals - text) : *text != '\0';
    *name = name_of_text(&troff->dictionary, text, length);
    return text + length + (equals != NULL);
}

static bool evaluate(struct troff *troff, const char *text, units *value)
{
    input_push_string(troff, text);
    token_next(troff);
    bool is_valid = read_number(troff, 'u', value);
    input_skip_to_boundary(troff);
    return is_valid;
}

static void apply_setting(struct troff *troff, const struct deferred *option)
{
    struct name *name;
    units value;
    if (option->letter == 'd') {
        const char *text = split_assignment(troff, option->argument, &name);
        text_add_string(macro_open(name, false), text);
    } else if (option->letter == 'r') {
        if (evaluate(troff, split_assignment(troff, option->argument, &name), &value))
            register_set(troff, name, value);
    } else if (option->letter == 'n') {
        troff->page.has_next_number = evaluate(troff, option->argument, &troff->page.next_number);
    }
}

/* Start-up files never come from the current or home folder. */
static void run_start_up_file(struct troff *troff, const struct command_line *line,
                              const char *name)
{
    if (!line->skips_start_up &&
        file_push_found(troff, search_path_find(&line->trusted_path, name)))
        interpret(troff);
}

/* The packages need the edition's settings whatever troffrc is in use, and with none. */
static void run_edition_file(struct troff *troff, const struct command_line *line)
{
    struct buffer name = {0};
    buffer_format(&name, "edition/%s.tmac", troff->edition->name);
    int compatible = troff->input.compatible;
    troff->input.compatible = false;
    if (file_push_found(troff, search_path_find(&line->trusted_path, buffer_string(&name))))
        interpret(troff);
    troff->input.compatible = compatible;
    buffer_free(&name);
}

static _Noreturn void report_missing_package(const char *name)
{
    if (package_is_borrowed(name))
        borrowed_report_missing(name);
    report_fatal(NULL, "cannot find macro package '%s'", name);
}

static void run_document(struct troff *troff, const char *name)
{
    bool is_input = strcmp(name, "-") == 0;
    if (!file_push_found(troff, is_input ? memory_copy_string(name)
                                         : search_path_find(&troff->include_path, name))) {
        report_error(NULL, "cannot open '%s': %s", name, sandbox_strerror(errno));
        troff_exit(troff, EXIT_FAILURE);
    }
    interpret(troff);
}

static bool reads_standard_input(const struct command_line *line)
{
    for (int i = 0; i < line->options.operand_count; i++)
        if (strcmp(line->options.operands[i], "-") == 0)
            return true;
    return line->options.operand_count == 0 || line->reads_input_last;
}

static void confine_formatter(void)
{
    borrowed_allow_reading();
    confine(NEEDS_FILES_AND_MODULES);
}

static void run(struct troff *troff, const struct command_line *line)
{
    text_add_string(macro_open(name_of(&troff->dictionary, ".T"), false), troff->device->name);
    run_edition_file(troff, line);
    for (size_t i = 0; i < line->deferred_count; i++)
        apply_setting(troff, &line->deferred[i]);
    run_start_up_file(troff, line, "troffrc");
    for (size_t i = 0; i < line->deferred_count; i++) {
        if (line->deferred[i].letter != 'm')
            continue;
        if (!file_push_package(troff, line->deferred[i].argument))
            report_missing_package(line->deferred[i].argument);
        interpret(troff);
    }
    run_start_up_file(troff, line, "troffrc-end");
    passes_start(&troff->passes, reads_standard_input(line), troff->is_unsafe);
    if (sandbox_is_on())
        confine_formatter();
    forward_start(troff);
    for (int i = 0; i < line->options.operand_count; i++)
        run_document(troff, line->options.operands[i]);
    if (line->options.operand_count == 0 || line->reads_input_last)
        run_document(troff, "-");
}

int main(int argc, char **argv)
{
    (void)argc;
    static struct troff troff;
    static struct command_line line;
    diagnostics_start(&troff.diagnostics);
    line.options = (struct options){
        .program = "troff", .help = help, .letters = "abcCd:Ef:F:iI:m:M:n:o:qr:Rs:StT:Uvw:W:z"};
    line.device = getenv("GROFF_TYPESETTER");
    options_start(&line.options, argv);
    for (int letter; (letter = options_next(&line.options));)
        read_option(&troff, &line, letter);

    troff.is_unsafe &= !line.stays_safe && !sandbox_is_on();
    search_path_add(&troff.include_path, ".");
    search_path_add_macro_folders(&troff.macro_path, troff.is_unsafe);
    search_path_add_trusted_macro_folders(&line.trusted_path);
    search_path_add_font_folders(&line.font_path);
    const struct device *device =
        device_load(&line.font_path, line.device && *line.device ? line.device : "ps");
    if (!device)
        return EXIT_FAILURE;
    troff_start(&troff, device, line.family);
    run(&troff, &line);
    troff_finish(&troff);
}
