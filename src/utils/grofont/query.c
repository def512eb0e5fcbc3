#include "query.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/output.h"
#include "describe.h"
#include "face/catalog.h"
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

static bool describe_found(const struct query *query, const struct catalog_font *font)
{
    struct buffer entry = {0};
    begin_entry(query, &entry);
    if (query->fills_cache)
        cache_add_stamp(&entry, font->path);
    struct outline *outline = outline_open(font->path, font->index);
    bool is_described = outline && describe_outline(outline, query->font_name, font->path, &entry);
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
    const struct catalog_font *font = catalog_find(&catalog, query->font_name);
    int status = !font                         ? explain_absence(query)
                 : describe_found(query, font) ? EXIT_SUCCESS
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

int query_fallback(const struct query *query)
{
    struct catalog catalog;
    struct coverage coverage = {0};
    catalog_open(&catalog);
    begin_entry(query, &coverage.entry);
    catalog_cover(&catalog, query->font_name, add_range, &coverage);
    if (coverage.font)
        buffer_add_byte(&coverage.entry, '\n');
    finish_entry(query, "fallback", &coverage.entry);
    buffer_free(&coverage.entry);
    catalog_close(&catalog);
    return EXIT_SUCCESS;
}
