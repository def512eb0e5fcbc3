#include "records.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

/* What follows `prefix` in `line`, or NULL if the line starts otherwise. */
static const char *after(const char *line, const char *prefix)
{
    return span_starts_with(span_of(line), prefix) ? line + strlen(prefix) : NULL;
}

static void replace(char **name, const char *text)
{
    free(*name);
    *name = memory_copy_string(text);
}

static bool take_record(struct records *records, const char *line)
{
    const char *references = after(line, ".\\\" Rfilename: ");
    const char *index = after(line, ".\\\" Index: ");
    const char *entry = after(line, ".\\\" IND ");
    if (references) {
        replace(&records->reference_file, references);
    } else if (index) {
        replace(&records->index_file, index);
    } else if (entry) {
        ARRAY_RESERVE(records->entries, records->entry_capacity, records->entry_count + 1);
        records->entries[records->entry_count++] = memory_copy_string(entry);
    } else if (after(line, ".ds qrf*ref-")) {
        buffer_format(&records->references, "%s\n", line);
    } else {
        return false;
    }
    return true;
}

void records_read(struct records *records, const char *log, bool shows_messages)
{
    for (size_t length; *log; log += length + (log[length] == '\n')) {
        length = strcspn(log, "\n");
        char *line = memory_copy_text(log, length);
        if (!take_record(records, line) && shows_messages)
            report_text("%s\n", line);
        free(line);
    }
}

static struct output *create(const char *name, const char *suffix, bool unsafe)
{
    const char *ending = strrchr(name, '.');
    if (!ending || strcmp(ending, suffix) != 0)
        report_fatal(NULL, "will not write '%s': the name must end in %s", name, suffix);
    if (!unsafe && (name[0] == '/' || after(name, "../") || strstr(name, "/../")))
        report_fatal(NULL, "will not write '%s', outside the current folder, without -U", name);
    int descriptor = open(name, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    if (descriptor < 0)
        report_fatal(NULL, "cannot write '%s': %s", name, strerror(errno));
    return output_open(descriptor, name);
}

static int compare_entries(const void *left, const void *right)
{
    return strcmp(*(char *const *)left, *(char *const *)right);
}

void records_write(struct records *records, bool unsafe)
{
    if (records->reference_file) {
        struct output *output = create(records->reference_file, ".qrf", unsafe);
        output_string(output, buffer_string(&records->references));
        output_close(output);
    }
    if (records->index_file) {
        struct output *output = create(records->index_file, ".ind", unsafe);
        if (records->entry_count)
            qsort((void *)records->entries, records->entry_count, sizeof(char *), compare_entries);
        for (size_t i = 0; i < records->entry_count; i++)
            output_format(output, "%s\n", records->entries[i]);
        output_close(output);
    }
}

void records_free(struct records *records)
{
    for (size_t i = 0; i < records->entry_count; i++)
        free(records->entries[i]);
    free((void *)records->entries);
    free(records->reference_file);
    free(records->index_file);
    buffer_free(&records->references);
}
