#include "refer.h"

#include "base/sandbox.h"
#include "database.h"
#include "label.h"
#include "sort.h"
#include "text.h"

#include <errno.h>
#include <stdlib.h>

struct cited {
    struct name_key key;
    struct reference *reference;
};

static void start_list(struct refer *refer)
{
    name_table_free(&refer->cited);
    name_table_free(&refer->tallies);
    refer->cited = (struct name_table){.entry_size = sizeof(struct cited)};
    refer->tallies = (struct name_table){.entry_size = sizeof(struct tally)};
    refer->next_number = 0;
}

void refer_start(struct refer *refer)
{
    *refer = (struct refer){
        .library = {.ignored = USUALLY_IGNORED, .truncation = USUAL_TRUNCATION},
        .output = output_standard(),
        .file_names.entry_size = sizeof(struct name_key),
    };
    settings_start(&refer->settings);
    start_list(refer);
}

void refer_free(struct refer *refer)
{
    name_table_free(&refer->cited);
    name_table_free(&refer->tallies);
    name_table_free(&refer->file_names);
    library_free(&refer->library);
    arena_free(&refer->settings.arena);
    buffer_free(&refer->text);
    free(refer->citations);
    free(refer->references);
}

void refer_error(struct refer *refer, const struct location *where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report("error", where, format, arguments);
    va_end(arguments);
    refer->has_failed = true;
}

struct reference *refer_add_reference(struct refer *refer, struct span record, struct span fields)
{
    struct reference *reference = memory_zeroed(1, sizeof *reference);
    reference->number = refer->next_number++;
    reference->anchor = refer->settings.authors_label ? ++refer->anchors : 0;
    record_read(&reference->record, record, refer->settings.annotation);
    record_read(&reference->record, fields, refer->settings.annotation);
    reference_prepare(reference, &refer->settings);
    ARRAY_RESERVE(refer->references, refer->reference_capacity, refer->reference_count + 1);
    return refer->references[refer->reference_count++] = reference;
}

struct reference **refer_cited(struct refer *refer, struct span record)
{
    struct cited *cited =
        name_intern(&refer->cited, (const char *)&record.data, sizeof record.data);
    return &cited->reference;
}

void refer_add_database(struct refer *refer, const char *path, const struct location *where)
{
    struct database database;
    if (!database_read(&database, path, DIVIDE_AT_BRACKETS)) {
        refer_error(refer, where, "cannot open '%s': %s", path, sandbox_strerror(errno));
        return;
    }
    for (size_t i = 0; i < database.count; i++)
        refer_add_reference(refer, database.records[i], span_of(""));
    database_free(&database);
}

static void label_references(struct refer *refer)
{
    const struct settings *settings = &refer->settings;
    if (settings->accumulates && settings->sort)
        sort_references(refer->references, refer->reference_count, settings);
    struct buffer tentative = {0};
    for (size_t i = 0; i < refer->reference_count; i++) {
        struct reference *reference = refer->references[i];
        tentative.length = 0;
        add_tentative_label(&tentative, reference, settings);
        struct tally *tally =
            name_intern(&refer->tallies, buffer_string(&tentative), tentative.length);
        reference->serial = tally->count++;
        reference->tally = settings->accumulates ? tally : NULL;
    }
    buffer_free(&tentative);
    for (size_t i = 0; i < refer->reference_count; i++)
        label_reference(refer->references[i], settings);
}

static void write_text(struct refer *refer)
{
    const char *text = buffer_string(&refer->text);
    const struct citation *citations = refer->citations;
    size_t done = 0;
    for (size_t first = 0, next = 0; first < refer->citation_count; first = next) {
        while (next < refer->citation_count && citations[next].offset == citations[first].offset)
            next++;
        output_bytes(refer->output, text + done, citations[first].offset - done);
        done = citations[first].offset;
        citations_write(&citations[first], next - first, &refer->settings, refer->output);
    }
    output_bytes(refer->output, text + done, refer->text.length - done);
    for (size_t i = 0; i < refer->citation_count; i++) {
        free(citations[i].before);
        free(citations[i].after);
    }
    refer->text.length = refer->citation_count = 0;
}

void refer_flush(struct refer *refer, bool as_list)
{
    if (refer->reference_count == 0) {
        write_text(refer);
        return;
    }
    label_references(refer);
    write_text(refer);
    if (as_list)
        output_string(refer->output, ".]<\n");
    for (size_t i = 0; i < refer->reference_count; i++) {
        reference_write(refer->references[i], &refer->settings, refer->output);
        reference_free(refer->references[i]);
    }
    if (as_list)
        output_string(refer->output, ".]>\n");
    refer->reference_count = 0;
}

void refer_end_list(struct refer *refer, bool as_list)
{
    refer_flush(refer, as_list);
    start_list(refer);
}
