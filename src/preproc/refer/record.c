#include "record.h"

#include "base/memory.h"
#include "text.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

bool next_line(struct span *text, struct span *line)
{
    if (text->length == 0)
        return false;
    const char *newline = memchr(text->data, '\n', text->length);
    *line = newline ? span_between(text->data, newline + 1) : *text;
    *text = span_between(span_end(*line), span_end(*text));
    return true;
}

bool take_field_name(struct span *line, struct field *field)
{
    if (line->length < 2 || *line->data != '%')
        return false;
    bool is_macro = line->data[1] == '%' && line->length > 2;
    const char *name = line->data + 1 + is_macro, *rest = name + 1;
    if (!isgraph((unsigned char)*name))
        return false;
    rest += blank_length(span_between(rest, span_end(*line)));
    *field = (struct field){*name, is_macro, NULL};
    *line = span_between(rest, span_end(*line));
    return true;
}

struct field *record_field(const struct record *record, char name, size_t index)
{
    for (size_t i = 0; i < record->count; i++)
        if (record->fields[i].name == name && index-- == 0)
            return &record->fields[i];
    return NULL;
}

struct span record_value(const struct record *record, char name, size_t index)
{
    const struct field *field = record_field(record, name, index);
    return span_of(field ? field->value : "");
}

size_t record_count(const struct record *record, char name)
{
    size_t count = 0;
    for (size_t i = 0; i < record->count; i++)
        count += record->fields[i].name == name;
    return count;
}

void record_remove(struct record *record, char name)
{
    size_t kept = 0;
    for (size_t i = 0; i < record->count; i++)
        if (record->fields[i].name == name)
            free(record->fields[i].value);
        else
            record->fields[kept++] = record->fields[i];
    record->count = kept;
}

static void add_field(struct record *record, struct field field, struct buffer *value)
{
    field.value = buffer_take(value);
    ARRAY_RESERVE(record->fields, record->capacity, record->count + 1);
    record->fields[record->count++] = field;
}

void field_replace(struct field *field, struct buffer *value)
{
    free(field->value);
    field->value = buffer_take(value);
}

void record_set(struct record *record, char name, struct buffer *value)
{
    record_remove(record, name);
    if (value->length)
        add_field(record, (struct field){.name = name}, value);
}

void record_read(struct record *record, struct span text, char annotation)
{
    bool is_seen[UCHAR_MAX + 1] = {false};
    struct field field = {0}, next = {0};
    struct buffer value = {0};
    for (bool has_line = true; has_line;) {
        struct span line = {0};
        has_line = next_line(&text, &line);
        if (!has_line || take_field_name(&line, &next)) {
            if (value.length) {
                if ((field.name != 'A' && field.name != 'E') || !is_seen[(unsigned char)field.name])
                    record_remove(record, field.name);
                is_seen[(unsigned char)field.name] = true;
                add_field(record, field, &value);
            }
            field = next;
        }
        line = span_trimmed(line);
        if (!field.name || line.length == 0)
            continue;
        if (value.length)
            buffer_add_byte(&value, field.is_macro || field.name == annotation ? '\n' : ' ');
        add_span(&value, line);
    }
    buffer_free(&value);
}

void record_free(struct record *record)
{
    for (size_t i = 0; i < record->count; i++)
        free(record->fields[i].value);
    free(record->fields);
    *record = (struct record){0};
}
