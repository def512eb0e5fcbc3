/* grofont: lists, describes and installs TrueType and OpenType fonts. */
#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/options.h"
#include "base/sandbox.h"
#include "install.h"
#include "list.h"
#include "query.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static const char help[] =
    "usage: grofont list [word]\n"
    "       grofont suggest name\n"
    "       grofont install [-F folder] [-i face] file [name]\n"
    "       grofont [--cache] describe name\n"
    "       grofont [--cache] fallback postscript-name\n"
    "Work with TrueType and OpenType fonts. Documents can use installed ones with no set-up.\n"
    "\n"
    "  list       show the names and files of the installed fonts\n"
    "  suggest    show the installed families whose names are most like this one\n"
    "  install    copy a font file into a project's font folder, for groff -F\n"
    "  describe   print the description of an installed font\n"
    "  fallback   print which fonts supply the characters that a font lacks\n"
    "\n"
    "  -F folder  the project's font folder (font)\n"
    "  -i face    which font of a collection, from 0\n"
    "  --cache    also keep the result in the user's cache\n"
    "  -v         print the version\n";

struct request {
    const char *folder;
    int index;
    bool fills_cache;
    const char *first, *second; /* the operands after the command, or NULL */
};

static int list(const struct request *request)
{
    list_fonts(request->first);
    return EXIT_SUCCESS;
}

static int suggest(const struct request *request)
{
    list_families_near(request->first);
    return EXIT_SUCCESS;
}

static int install(const struct request *request)
{
    const char *name = request->second;
    if (name && (!*name || strpbrk(name, "/# \t\n") || strcmp(name, "DESC") == 0))
        report_fatal(NULL, "'%s' cannot be the name of a font", name);
    return install_font(request->folder, request->first, request->index, name) ? EXIT_SUCCESS
                                                                               : EXIT_FAILURE;
}

static int describe(const struct request *request)
{
    return query_description(&(struct query){request->first, request->fills_cache});
}

static int fallback(const struct request *request)
{
    return query_fallback(&(struct query){request->first, request->fills_cache});
}

static const struct command {
    const char *name;
    int (*run)(const struct request *request);
    int least, most; /* operands */
} commands[] = {
    {"list", list, 0, 1},         {"suggest", suggest, 1, 1},   {"install", install, 1, 2},
    {"describe", describe, 1, 1}, {"fallback", fallback, 1, 1},
};

static int face_number(const struct options *options)
{
    char *end;
    long number = strtol(options->argument, &end, 10);
    if (end == options->argument || *end || number < 0 || number > INT_MAX)
        options_usage_error(options, "-i needs the number of a face, not '%s'", options->argument);
    return (int)number;
}

int main(int argc, char **argv)
{
    (void)argc;
    static const struct long_option long_options[] = {{"cache", 'c', false}, {0}};
    struct options options = {
        .program = "grofont", .help = help, .letters = "F:i:v", .long_options = long_options};
    struct request request = {.folder = "font"};
    options_start(&options, argv);
    for (int letter; (letter = options_next(&options));)
        if (letter == 'c')
            request.fills_cache = true;
        else if (letter == 'F')
            request.folder = options.argument;
        else if (letter == 'i')
            request.index = face_number(&options);
        else
            options_exit_with_version(&options);

    sandbox_forbid("fonts to be described");
    int count = options.operand_count - 1;
    for (size_t i = 0; count >= 0 && i < COUNT_OF(commands); i++) {
        if (strcmp(options.operands[0], commands[i].name) != 0)
            continue;
        if (count < commands[i].least || count > commands[i].most)
            options_usage_error(&options, "too %s operands for '%s'",
                                count < commands[i].least ? "few" : "many", commands[i].name);
        request.first = count > 0 ? options.operands[1] : NULL;
        request.second = count > 1 ? options.operands[2] : NULL;
        return commands[i].run(&request);
    }
    options_usage_error(&options,
                        "the command must be list, suggest, install, describe or fallback");
}
