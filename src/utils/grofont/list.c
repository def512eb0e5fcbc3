#include "list.h"

#include "base/buffer.h"
#include "base/output.h"
#include "face/catalog.h"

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
