#include "query.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/output.h"
#include "describe.h"
#include "face/stand_in.h"
#include "font/installed.h"
#include "store.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void add_stamp(void *entry, const char *path)
{
    cache_add_stamp(entry, path);
}

static void begin_entry(const struct query *query, struct buffer *entry)
{
    if (query->fills_cache) {
        cache_add_heading(entry);
        catalog_sources(add_stamp, entry);
    }
}

/* A cache that cannot be written costs only time, so it goes unmentioned. */
static void finish_entry(const struct query *query, const char *command, struct buffer *entry)
{
    char *path = query->fills_cache ? cache_entry_path(command, query->font_name) : NULL;
    if (path)
        store_file(path, entry);
    free(path);
    output_bytes(output_standard(), buffer_string(entry), entry->length);
}

/* The axes that a name asks for. */
struct axes {
    struct buffer settings; /* as outline_vary takes them, but for the weight */
    int weight;             /* 0 if it is not given */
};

static void read_axes(const char *text, struct axes *axes)
{
    enum { HEAVIEST = 1000 };
    for (int length; *text++; text += length) {
        length = (int)strcspn(text, "@");
        long weight = strncmp(text, "wght=", 5) == 0 ? strtol(text + 5, NULL, 10) : 0;
        if (weight > 0)
            axes->weight = (int)(weight < HEAVIEST ? weight : HEAVIEST);
        else
            buffer_format(&axes->settings, "%s%.*s", axes->settings.length ? " " : "", length,
                          text);
    }
}

/* A family that is not variable has already given its nearest weight. */
static bool set_axes(struct outline *outline, struct axes *axes)
{
    struct buffer *settings = &axes->settings;
    if (axes->weight && outline_has_axis(outline, "wght"))
        buffer_format(settings, "%swght=%d", settings->length ? " " : "", axes->weight);
    return !settings->length || outline_vary(outline, buffer_string(settings));
}

/* The bold of a family with a chosen weight is as much heavier as bold usually is. */
static const struct catalog_font *find_font(const struct catalog *catalog, const char *name,
                                            struct axes *axes)
{
    enum { BOLDER = 300, HEAVIEST = 1000 };
    char *base = memory_copy_text(name, strcspn(name, "@"));
    const struct catalog_font *font = catalog_find(catalog, base);
    read_axes(name + strlen(base), axes);
    if (font && axes->weight) {
        bool is_bold = font->is_bold && strcmp(font->postscript_name, base) != 0;
        int weight = axes->weight + (is_bold ? BOLDER : 0);
        axes->weight = weight < HEAVIEST ? weight : HEAVIEST;
        font = catalog_find_weight(catalog, font, axes->weight);
    }
    free(base);
    return font;
}

static bool describe_found(const struct query *query, const struct catalog_font *font,
                           struct axes *axes)
{
    struct buffer entry = {0};
    begin_entry(query, &entry);
    if (query->fills_cache)
        cache_add_stamp(&entry, font->path);
    struct outline *outline = outline_open(font->path, font->index);
    bool is_described = outline && set_axes(outline, axes) &&
                        describe_outline(outline, query->font_name, font->path, &entry);
    if (is_described)
        finish_entry(query, "describe", &entry);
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

static int explain_absence(const struct query *query)
{
    struct suspicion suspicion = {query->font_name, false};
    catalog_sources(try_namesakes, &suspicion);
    if (suspicion.is_confirmed)
        return EXIT_FAILURE;
    if (!query->fills_cache)
        report_error(NULL, "no installed font is called '%s'; try 'grofont list'",
                     query->font_name);
    return GROFONT_NOT_FOUND;
}

int query_description(const struct query *query)
{
    struct catalog catalog;
    catalog_open(&catalog);
    struct axes axes = {0};
    const struct catalog_font *font = find_font(&catalog, query->font_name, &axes);
    int status = !font                                ? explain_absence(query)
                 : describe_found(query, font, &axes) ? EXIT_SUCCESS
                                                      : EXIT_FAILURE;
    buffer_free(&axes.settings);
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

int query_fallback(const struct query *query)
{
    struct catalog catalog;
    struct coverage coverage = {0};
    catalog_open(&catalog);
    begin_entry(query, &coverage.entry);
    char *name = memory_copy_string(query->font_name), *language = strrchr(name, ':');
    if (language)
        *language++ = '\0';
    stand_in_cover(&catalog, name, language, add_range, &coverage);
    free(name);
    if (coverage.font)
        buffer_add_byte(&coverage.entry, '\n');
    finish_entry(query, "fallback", &coverage.entry);
    buffer_free(&coverage.entry);
    catalog_close(&catalog);
    return EXIT_SUCCESS;
}
