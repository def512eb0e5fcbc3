#include "font/math_table.h"

#include "base/memory.h"
#include "font/description.h"

#include <stdlib.h>

static const char keywords[MATH_TOPIC_COUNT][sizeof "math_bottom_right"] = {
    "math_constants", "math_characters", "math_italics",      "math_accents",     "math_scripts",
    "math_top_right", "math_top_left",   "math_bottom_right", "math_bottom_left", "math_taller",
    "math_wider",     "math_tall_parts", "math_wide_parts",
};

void math_table_add(struct math_table *table, enum math_topic topic, int key, int number)
{
    struct math_records *set = &table->topics[topic];
    if (!set->count || set->records[set->count - 1].key != key) {
        ARRAY_RESERVE(set->records, set->capacity, set->count + 1);
        set->records[set->count++] = (struct math_record){key, table->number_count, 0};
    }
    set->records[set->count - 1].count++;
    ARRAY_RESERVE(table->numbers, table->number_capacity, table->number_count + 1);
    table->numbers[table->number_count++] = number;
}

static int compare_keys(const void *first, const void *second)
{
    const struct math_record *a = first, *b = second;
    return a->key < b->key ? -1 : a->key > b->key;
}

struct math_numbers math_table_find(const struct math_table *table, enum math_topic topic, int key)
{
    const struct math_records *set = &table->topics[topic];
    const struct math_record sought = {.key = key};
    const struct math_record *record =
        set->count ? bsearch(&sought, set->records, set->count, sizeof sought, compare_keys) : NULL;
    return record ? (struct math_numbers){table->numbers + record->start, record->count}
                  : (struct math_numbers){0};
}

void math_table_free(struct math_table *table)
{
    for (size_t topic = 0; topic < MATH_TOPIC_COUNT; topic++)
        free(table->topics[topic].records);
    free(table->numbers);
}

void math_table_write(const struct math_table *table, struct buffer *lines)
{
    for (size_t topic = 0; topic < MATH_TOPIC_COUNT; topic++) {
        const struct math_records *set = &table->topics[topic];
        if (!set->count)
            continue;
        buffer_add_string(lines, keywords[topic]);
        for (const struct math_record *record = set->records; record < set->records + set->count;
             record++) {
            buffer_format(lines, " %d", record->key);
            for (size_t i = 0; i < record->count; i++)
                buffer_format(lines, "%c%d", i ? ',' : ':', table->numbers[record->start + i]);
        }
        buffer_add_byte(lines, '\n');
    }
}

bool font_has_math_table(const struct font *font)
{
    return font_directive(font, keywords[MATH_CONSTANTS]) != NULL;
}

static bool read_topic(struct math_table *table, enum math_topic topic, const char *text)
{
    for (int key, previous = -1; *text; previous = key) {
        if (!scan_integer(&text, &key) || key <= previous || *text != ':')
            return false;
        do {
            int number;
            text++;
            if (!scan_integer(&text, &number))
                return false;
            math_table_add(table, topic, key, number);
        } while (*text == ',');
        while (*text == ' ' || *text == '\t')
            text++;
    }
    return topic != MATH_CONSTANTS || math_table_find(table, topic, 0).count >= MATH_CONSTANT_COUNT;
}

bool math_table_read(struct math_table *table, const struct font *font)
{
    for (enum math_topic topic = 0; topic < MATH_TOPIC_COUNT; topic++) {
        const char *text = font_directive(font, keywords[topic]);
        if (!read_topic(table, topic, text ? text : "")) {
            report_error(NULL, "the '%s' line of the font '%s' is not valid", keywords[topic],
                         font->name);
            return false;
        }
    }
    return true;
}
