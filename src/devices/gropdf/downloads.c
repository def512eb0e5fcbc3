#include "downloads.h"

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

/* A line without a tab is in the form that grops reads, in which blanks separate. */
static size_t split_fields(const char *line, struct span fields[3])
{
    const char *end = line + strcspn(line, "\r\n");
    const char *separators = memchr(line, '\t', (size_t)(end - line)) ? "\t\r\n" : " \r\n";
    size_t count = 0;
    for (; line < end && count < 3 && *line != '#'; line++) {
        fields[count] = (struct span){line, strcspn(line, separators)};
        line += fields[count].length;
        count += fields[count].length > 0;
    }
    return count;
}

static char *find_in_foundry(struct downloads *downloads, const char *foundry, const char *name)
{
    char *path = NULL;
    for (const char *line = buffer_string(&downloads->lines); *line && !path;
         line = strchr(line, '\n') + 1) {
        struct span fields[3];
        size_t count = split_fields(line, fields);
        bool is_from_foundry = foundry ? count == 3 && span_equals(fields[0], foundry) : count == 2;
        if (is_from_foundry && span_equals(fields[count - 2], name))
            path = find_file(downloads, fields[count - 1]);
    }
    return path;
}

char *downloads_find(struct downloads *downloads, const char *postscript_name)
{
    if (!downloads->lines.length)
        start(downloads);
    char *path =
        downloads->foundry ? find_in_foundry(downloads, downloads->foundry, postscript_name) : NULL;
    return path ? path : find_in_foundry(downloads, NULL, postscript_name);
}

void downloads_free(struct downloads *downloads)
{
    buffer_free(&downloads->lines);
    search_path_free(&downloads->system_folders);
}
