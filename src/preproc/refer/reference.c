#include "reference.h"

#include "number.h"
#include "tex.h"
#include "text.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Every package sets the field O, so the address of a BibTeX entry goes at the end of that. */
static void show_address(struct record *record, bool is_link)
{
    struct span address = record_value(record, 'u', 0), note = record_value(record, 'O', 0);
    struct buffer text = {0};
    add_span(&text, note);
    if (note.length)
        buffer_add_string(&text, strchr(".?!", span_end(note)[-1]) ? " " : ". ");
    if (is_link) {
        buffer_add_string(&text, "\\*[refer*link ");
        for (size_t i = 0; i < address.length; i++)
            buffer_format(&text, strchr("]\"'$", address.data[i]) ? "%%%02X" : "%c",
                          address.data[i]);
        buffer_add_byte(&text, ']');
    }
    add_visible_address(&text, address);
    buffer_add_string(&text, is_link ? "\\*[refer*link-end]" : "");
    record_set(record, 'O', &text);
    record_remove(record, 'u');
}

void reference_prepare(struct reference *reference, const struct settings *settings)
{
    struct record *record = &reference->record;
    if (record_field(record, 'k', 0) && record_field(record, 'u', 0))
        show_address(record, reference->anchor > 0);
    for (const char *name = settings->discarded; *name; name++)
        if (*name != settings->annotation)
            record_remove(record, *name);
    for (size_t i = 0; i < record->count; i++) {
        struct field *field = &record->fields[i];
        if (!strchr(settings->abbreviated, field->name))
            continue;
        struct buffer value = {0};
        add_abbreviated(&value, span_of(field->value), &settings->initial_marks);
        field_replace(field, &value);
    }
}

static size_t count_to_reverse(const struct settings *settings, char name)
{
    const char *entry = strchr(settings->reversed, name);
    size_t count = SIZE_MAX;
    if (!entry || (name >= '0' && name <= '9'))
        return 0;
    entry++;
    take_count(&entry, &count);
    return count;
}

/* All the fields of one name, as they are to be printed. */
static void add_joined(struct buffer *text, const struct record *record, char name,
                       const struct settings *settings)
{
    size_t count = record_count(record, name), reversed = count_to_reverse(settings, name);
    struct buffer joined = {0};
    for (size_t i = 0, index = 0; i < record->count; i++) {
        if (record->fields[i].name != name)
            continue;
        buffer_add_string(&joined, settings_joiner(settings, index, count));
        if (index++ < reversed)
            add_reversed(&joined, span_of(record->fields[i].value));
        else
            buffer_add_string(&joined, record->fields[i].value);
    }
    if (strchr(settings->capitalized, name))
        add_small_capitals(text, span_of_buffer(&joined));
    else
        add_span(text, span_of_buffer(&joined));
    buffer_free(&joined);
}

static void write_string(struct output *output, char name, struct span value)
{
    bool needs_quote = value.length && strchr("\" \\", *value.data);
    output_format(output, ".ds [%c %s%.*s\n", name, needs_quote ? "\"" : "", (int)value.length,
                  value.length ? value.data : "");
}

static bool is_range(struct span pages)
{
    for (struct character character; next_character(&pages, &character);)
        if (character.class == CLASS_HYPHEN || character.class == CLASS_RANGE)
            return true;
    return false;
}

static void write_field(struct output *output, const struct record *record, char name,
                        const struct settings *settings)
{
    struct buffer text = {0};
    add_joined(&text, record, name, settings);
    if (strchr(buffer_string(&text), '\n') || record_field(record, name, 0)->is_macro)
        output_format(output, ".de [%c\n%s\n..\n", name, text.data);
    else
        write_string(output, name, span_of_buffer(&text));
    if (name == 'P')
        output_format(output, ".nr [P %d\n", is_range(span_of_buffer(&text)));
    if (name == 'E')
        output_format(output, ".nr [E %d\n", record_count(record, name) > 1);
    buffer_free(&text);
}

static void write_sentence_ends(struct output *output, const struct record *record,
                                const struct settings *settings)
{
    struct buffer text = {0};
    for (const char *name = "TAO"; *name; name++) {
        text.length = 0;
        add_joined(&text, record, *name, settings);
        if (text.length)
            output_format(output, ".nr [%c %d\n", *name,
                          strchr(".?!", text.data[text.length - 1]) != NULL);
    }
    buffer_free(&text);
}

static const char *kind_of(const struct record *record)
{
    static const struct {
        char field;
        const char *kind;
    } kinds[] = {{'J', "1 journal-article"},
                 {'B', "3 article-in-book"},
                 {'G', "4 tech-report"},
                 {'R', "4 tech-report"},
                 {'I', "2 book"}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (record_field(record, kinds[i].field, 0))
            return kinds[i].kind;
    return "0 other";
}

void reference_write(const struct reference *reference, const struct settings *settings,
                     struct output *output)
{
    const struct record *record = &reference->record;
    const struct buffer *label = &reference->label.text;
    if (settings->labels_references)
        write_string(output, 'F', (struct span){label->data, label->length});
    output_string(output, ".]-\n");
    if (reference->anchor)
        output_format(output, ".nr refer*anchor %zu\n", reference->anchor);
    for (int name = '!'; name <= '~'; name++)
        if (name != settings->annotation && record_field(record, name, 0))
            write_field(output, record, name, settings);
    write_sentence_ends(output, record, settings);
    output_format(output, ".][ %s\n", kind_of(record));
    const struct field *annotation = record_field(record, settings->annotation, 0);
    if (annotation)
        output_format(output, ".%s\n%s\n", settings->annotation_macro, annotation->value);
}

void reference_free(struct reference *reference)
{
    record_free(&reference->record);
    buffer_free(&reference->label.text);
    buffer_free(&reference->short_label.text);
    free(reference->needs_full_name);
    free(reference->sort_key);
    free(reference);
}
