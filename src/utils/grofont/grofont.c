/* grofont: lists, describes and installs TrueType and OpenType fonts. */
#include "base/diagnostic.h"
#include "base/options.h"
#include "base/output.h"
#include "base/sandbox.h"
#include "describe.h"
#include "face/catalog.h"
#include "font/installed.h"
#include "install.h"
#include "store.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static const char help[] =
    "usage: grofont list [word]\n"
    "       grofont install [-F folder] [-i face] file [name]\n"
    "       grofont [--cache] describe name\n"
    "       grofont [--cache] fallback postscript-name\n"
    "Work with TrueType and OpenType fonts. Documents can use installed ones with no set-up.\n"
    "\n"
    "  list       show the names and files of the installed fonts\n"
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

static bool contains(const char *text, const char *word)
{
    while (*text && strncasecmp(text, word, strlen(word)) != 0)
        text++;
    return *text != '\0';
}

/* The name of the font as a style of its family, or "-" if other fonts have taken the four. */
static void add_styled_name(const struct catalog *catalog, const struct catalog_font *font,
                            struct buffer *name)
{
    static const char *const styles[][2] = {{"R", "B"}, {"I", "BI"}};
    for (size_t i = 0; i < 2; i++) {
        buffer_format(name, "%s%s", font->family, styles[font->is_slanted][i != font->is_bold]);
        if (catalog_find(catalog, buffer_string(name)) == font)
            return;
        name->length = 0;
    }
    buffer_add_string(name, "-");
}

static int list(const struct request *request)
{
    struct catalog catalog;
    catalog_open(&catalog);
    for (const struct catalog_font *font = catalog.fonts; font < catalog.fonts + catalog.count;
         font++) {
        if (request->first && !contains(font->postscript_name, request->first) &&
            !contains(font->family, request->first))
            continue;
        struct buffer styled = {0};
        add_styled_name(&catalog, font, &styled);
        output_format(output_standard(), "%-35s %-29s %s\n", font->postscript_name,
                      buffer_string(&styled), font->path);
        buffer_free(&styled);
    }
    catalog_close(&catalog);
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

static void add_stamp(void *entry, const char *path)
{
    cache_add_stamp(entry, path);
}

static void begin_entry(const struct request *request, struct buffer *entry)
{
    if (request->fills_cache) {
        cache_add_heading(entry);
        catalog_sources(add_stamp, entry);
    }
}

/* A cache that cannot be written costs only time, so it goes unmentioned. */
static void finish_entry(const struct request *request, const char *command, struct buffer *entry)
{
    char *path = request->fills_cache ? cache_entry_path(command, request->first) : NULL;
    if (path)
        store_file(path, entry);
    free(path);
    output_bytes(output_standard(), buffer_string(entry), entry->length);
}

static bool describe_found(const struct request *request, const struct catalog_font *font)
{
    struct buffer entry = {0};
    begin_entry(request, &entry);
    if (request->fills_cache)
        cache_add_stamp(&entry, font->path);
    struct outline *outline = outline_open(font->path, font->index);
    bool is_described = outline && describe_outline(outline, request->first, font->path, &entry);
    if (is_described)
        finish_entry(request, "describe", &entry);
    outline_close(outline);
    buffer_free(&entry);
    return is_described;
}

struct suspicion {
    const char *name;
    bool is_confirmed;
};

/* Fontconfig passes over a damaged file, but its name may show that it is the one wanted. */
static void try_namesakes(void *context, const char *folder)
{
    static const char *const endings[] = {".ttf", ".otf", ".ttc", "-Regular.ttf", "-Regular.otf"};
    struct suspicion *suspicion = context;
    int length = (int)strlen(suspicion->name);
    length -= length > 0 && suspicion->name[length - 1] == 'R';
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        struct buffer path = {0};
        buffer_format(&path, "%s/%.*s%s", folder, length, suspicion->name, endings[i]);
        if (access(buffer_string(&path), F_OK) == 0) {
            struct outline *outline = outline_open(path.data, 0);
            suspicion->is_confirmed |= !outline;
            outline_close(outline);
        }
        buffer_free(&path);
    }
}

static int explain_absence(const struct request *request)
{
    struct suspicion suspicion = {request->first, false};
    catalog_sources(try_namesakes, &suspicion);
    if (suspicion.is_confirmed)
        return EXIT_FAILURE;
    if (!request->fills_cache)
        report_error(NULL, "no installed font is called '%s'; try 'grofont list'", request->first);
    return GROFONT_NOT_FOUND;
}

static int describe(const struct request *request)
{
    struct catalog catalog;
    catalog_open(&catalog);
    const struct catalog_font *font = catalog_find(&catalog, request->first);
    int status = !font                           ? explain_absence(request)
                 : describe_found(request, font) ? EXIT_SUCCESS
                                                 : EXIT_FAILURE;
    catalog_close(&catalog);
    return status;
}

struct coverage {
    struct buffer entry;
    const struct catalog_font *font; /* of the line being written */
};

static void add_range(void *context, const struct catalog_font *font, uint32_t first, uint32_t last)
{
    struct coverage *coverage = context;
    if (font != coverage->font)
        buffer_format(&coverage->entry, "%s%s", coverage->font ? "\n" : "", font->postscript_name);
    coverage->font = font;
    buffer_format(&coverage->entry, " %X", (unsigned)first);
    if (last > first)
        buffer_format(&coverage->entry, "-%X", (unsigned)last);
}

static int fallback(const struct request *request)
{
    struct catalog catalog;
    struct coverage coverage = {0};
    catalog_open(&catalog);
    begin_entry(request, &coverage.entry);
    catalog_cover(&catalog, request->first, add_range, &coverage);
    if (coverage.font)
        buffer_add_byte(&coverage.entry, '\n');
    finish_entry(request, "fallback", &coverage.entry);
    buffer_free(&coverage.entry);
    catalog_close(&catalog);
    return EXIT_SUCCESS;
}

static const struct command {
    const char *name;
    int (*run)(const struct request *request);
    int least, most; /* operands */
} commands[] = {
    {"list", list, 0, 1},
    {"install", install, 1, 2},
    {"describe", describe, 1, 1},
    {"fallback", fallback, 1, 1},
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
    options_usage_error(&options, "the command must be list, install, describe or fallback");
}
