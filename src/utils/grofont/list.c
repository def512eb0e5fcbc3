#include "list.h"

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "base/output.h"
#include "face/catalog.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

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

void list_fonts(const char *word)
{
    struct catalog catalog;
    catalog_open(&catalog);
    for (const struct catalog_font *font = catalog.fonts; font < catalog.fonts + catalog.count;
         font++) {
        if (word && !contains(font->postscript_name, word) && !contains(font->family, word))
            continue;
        struct buffer styled = {0};
        add_styled_name(&catalog, font, &styled);
        output_format(output_standard(), "%-35s %-29s %s\n", font->postscript_name,
                      buffer_string(&styled), font->path);
        buffer_free(&styled);
    }
    catalog_close(&catalog);
}

static bool is_among(const char *family, const char *const *families, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(family, families[i]) == 0)
            return true;
    return false;
}

/* The likeliest slip, or else the shortest name that holds this one. */
static const char *nearest_family(const struct catalog *catalog, const char *name,
                                  const char *const *shown, size_t count)
{
    struct suggestion suggestion = {.typed = name};
    const char *holder = NULL;
    for (size_t i = 0; i < catalog->count; i++) {
        const char *family = catalog->fonts[i].family;
        if (is_among(family, shown, count))
            continue;
        suggestion_offer(&suggestion, family);
        if (contains(family, name) && (!holder || strlen(family) < strlen(holder)))
            holder = family;
    }
    return suggestion.best ? suggestion.best : holder;
}

void list_families_near(const char *name)
{
    const char *shown[3];
    size_t length = strlen(name);
    while (length > 1 && length + 2 > strlen(name) && strchr("RIB", name[length - 1]))
        length--;
    char *family = memory_copy_text(name, length);
    struct catalog catalog;
    catalog_open(&catalog);
    for (size_t i = 0; i < COUNT_OF(shown); i++) {
        if (!(shown[i] = nearest_family(&catalog, family, shown, i)))
            break;
        output_format(output_standard(), "%s\n", shown[i]);
    }
    catalog_close(&catalog);
    free(family);
}
