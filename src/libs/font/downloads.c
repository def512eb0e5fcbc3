#include "font/downloads.h"

#include "base/memory.h"
#include "base/whole_file.h"

#include <stdlib.h>
#include <string.h>

static void read_lists(struct downloads *downloads, const char *device_name)
{
    const struct search_path *path = downloads->device->font_path;
    struct buffer name = {0}, list = {0};
    for (size_t i = 0; device_name && i < path->count; i++) {
        name.length = 0;
        buffer_format(&name, "%s/dev%s/download", path->folders[i], device_name);
        if (file_read(buffer_string(&name), &list))
            buffer_format(&downloads->lines, "%s\n", buffer_string(&list));
    }
    buffer_free(&name);
    buffer_free(&list);
}

static void start(struct downloads *downloads)
{
    read_lists(downloads, downloads->device->name);
    read_lists(downloads, device_directive(downloads->device, "borrows"));
    if (downloads->needs_standard_fonts)
        read_lists(downloads, "pdf");
    buffer_add_byte(&downloads->lines, '\n');
    if (getenv("CROFF_URW_FONTS")) {
        search_path_add_variable(&downloads->system_folders, "CROFF_URW_FONTS");
        return;
    }
    if (strlen(URW_FONTS_DIR))
        search_path_add(&downloads->system_folders, URW_FONTS_DIR);
    for (const char *line = buffer_string(&downloads->lines); *line; line = strchr(line, '\n') + 1)
        if (*line == '/') {
            char *folder = memory_copy_text(line, strcspn(line, "\r\n"));
            search_path_add(&downloads->system_folders, folder);
            free(folder);
        }
}

static char *find_file(const struct downloads *downloads, struct span file)
{
    static const char *const suffixes[] = {"", ".t1", ".pfb", ".pfa"};
    struct buffer name = {0};
    char *path = NULL;
    int is_marked = file.data[0] == '*'; /* as groff marks the files that its build found */
    for (size_t i = 0; i < COUNT_OF(suffixes) && !path; i++) {
        name.length = 0;
        buffer_format(&name, "%.*s%s", (int)file.length - is_marked, file.data + is_marked,
                      suffixes[i]);
        path = device_find_file(downloads->device, buffer_string(&name));
        if (!path)
            path = search_path_find_trusted(&downloads->system_folders, name.data);
    }
    buffer_free(&name);
    return path;
}

static struct span without_blanks(struct span text)
{
    while (text.length && text.data[0] == ' ')
        text = (struct span){text.data + 1, text.length - 1};
    while (text.length && text.data[text.length - 1] == ' ')
        text.length--;
    return text;
}

/* Where tabs separate the fields, a file's name may have blanks. */
static size_t split_fields(const char *line, const char *separators, struct span fields[3])
{
    size_t count = 0;
    for (; count < 3 && !strchr("#\r\n", *line); line += *line == ' ' || *line == '\t') {
        size_t length = strcspn(line, separators);
        fields[count] = without_blanks((struct span){line, length});
        count += fields[count].length > 0;
        line += length;
    }
    return count;
}

static char *find_in_line(struct downloads *downloads, const char *line, const char *separators,
                          const char *foundry, const char *name)
{
    struct span fields[3];
    size_t count = split_fields(line, separators, fields), first = foundry != NULL;
    if (count < first + 2 || !span_equals(fields[first], name) ||
        (foundry && *foundry && !span_equals(fields[0], foundry)))
        return NULL;
    char *path = find_file(downloads, fields[first + 1]);
    if (!path)
        downloads->missing_file = fields[first + 1];
    return path;
}

/* `foundry` is NULL for the unnamed one, and empty for any other. */
static char *find_in_foundry(struct downloads *downloads, const char *foundry, const char *name)
{
    char *path = NULL;
    for (const char *line = buffer_string(&downloads->lines); *line && !path;
         line = strchr(line, '\n') + 1)
        if (!(path = find_in_line(downloads, line, "\t\r\n", foundry, name)))
            path = find_in_line(downloads, line, " \t\r\n", foundry, name);
    return path;
}

char *downloads_find(struct downloads *downloads, const char *postscript_name)
{
    if (!downloads->lines.length)
        start(downloads);
    downloads->missing_file = (struct span){0};
    char *path =
        downloads->foundry ? find_in_foundry(downloads, downloads->foundry, postscript_name) : NULL;
    if (!path)
        path = find_in_foundry(downloads, NULL, postscript_name);
    return path ? path : find_in_foundry(downloads, "", postscript_name);
}

void downloads_free(struct downloads *downloads)
{
    buffer_free(&downloads->lines);
    search_path_free(&downloads->system_folders);
}
