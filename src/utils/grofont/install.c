#include "install.h"

#include "base/diagnostic.h"
#include "base/output.h"
#include "base/paths.h"
#include "base/whole_file.h"
#include "describe.h"
#include "store.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* The other devices that take outline fonts borrow this one's. */
static const char device_folder[] = "devps";

static bool store_as(const char *folder, const char *name, const struct buffer *contents)
{
    struct buffer path = {0};
    buffer_format(&path, "%s/%s/%s", folder, device_folder, name);
    bool is_stored = store_file(buffer_string(&path), contents);
    if (!is_stored)
        report_error(NULL, "cannot write '%s': %s", path.data, strerror(errno));
    buffer_free(&path);
    return is_stored;
}

static bool copy_font(const char *folder, const char *file, const char *copy)
{
    struct buffer contents = {0};
    bool is_read = file_read(file, &contents);
    if (!is_read)
        report_error(NULL, "cannot read '%s': %s", file, strerror(errno));
    bool is_copied = is_read && store_as(folder, copy, &contents);
    buffer_free(&contents);
    return is_copied;
}

/* A weight or width beyond the four styles makes a family of its own: "LatoLightI". */
static char *name_in_family(const struct outline *outline)
{
    static const char usual_words[] = " Regular Roman Book Normal Bold Italic Oblique ";
    struct buffer name = {0}, word = {0};
    for (const char *next = outline->family; *next; next++)
        if (*next > ' ' && *next <= '~' && !strchr("/#\\.", *next))
            buffer_add_byte(&name, *next);
    for (const char *next = outline->style; *(next += strspn(next, " "));) {
        size_t length = strcspn(next, " ");
        word.length = 0;
        buffer_format(&word, " %.*s ", (int)length, next);
        if (!strstr(usual_words, buffer_string(&word)) && !strpbrk(word.data, "/#\\"))
            buffer_add(&name, next, length);
        next += length;
    }
    buffer_add_string(&name, outline->is_bold     ? (outline->is_italic ? "BI" : "B")
                             : outline->is_italic ? "I"
                                                  : "R");
    buffer_free(&word);
    return buffer_take(&name);
}

/* Nothing is written until the font has been read in full. */
static bool install_under(const char *folder, const struct outline *outline,
                          const char *const *names, size_t count)
{
    char *copy = path_join("outlines", path_base_name(outline->path));
    bool is_installed = true;
    for (size_t i = 0; is_installed && i < count; i++) {
        struct buffer text = {0};
        is_installed = describe_outline(outline, names[i], copy, &text) &&
                       (i > 0 || copy_font(folder, outline->path, copy)) &&
                       store_as(folder, names[i], &text);
        if (is_installed)
            output_format(output_standard(), "%s\n", names[i]);
        buffer_free(&text);
    }
    free(copy);
    return is_installed;
}

bool install_font(const char *folder, const char *file, int index, const char *name)
{
    struct outline *outline = outline_open(file, index);
    if (!outline)
        return false;
    bool is_installed = false;
    if (outline->format == OUTLINE_TYPE_1) {
        report_error(NULL, "'%s' is not a TrueType or OpenType font; see afmtodit(1)", file);
    } else if (name) {
        is_installed = install_under(folder, outline, &name, 1);
    } else {
        char *styled = name_in_family(outline);
        const char *names[] = {outline->postscript_name, styled};
        is_installed = install_under(folder, outline, names, COUNT_OF(names));
        free(styled);
    }
    outline_close(outline);
    return is_installed;
}
