#include "sort.h"

#include "label.h"
#include "number.h"
#include "text.h"

#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* These sort before any text, and the end of a larger unit before that of a smaller. */
enum { END_OF_FIELD = 1, END_OF_NAME = 2, END_OF_NAME_PART = 3 };

/* Letters and digits, with single spaces between words. */
static void add_text_key(struct buffer *key, struct span text)
{
    size_t start = key->length;
    bool owes_space = false;
    for (struct character character; next_character(&text, &character);) {
        if (character.class == CLASS_SPACE) {
            owes_space = key->length > start;
        } else if (is_alphanumeric(&character)) {
            if (owes_space)
                buffer_add_byte(key, ' ');
            owes_space = false;
            add_folded(key, &character);
        } else if (character.code >= END_OF_FIELD && character.code <= END_OF_NAME_PART) {
            buffer_add_byte(key, (int)character.code); /* from `@` in a tentative label */
        }
    }
}

static void add_name_key(struct buffer *key, struct span name)
{
    struct person person = person_of(name);
    add_text_key(key, person.surname);
    buffer_add_byte(key, END_OF_NAME_PART);
    add_text_key(key, person.first_names);
    buffer_add_byte(key, END_OF_NAME_PART);
    add_text_key(key, person.suffix);
}

static void add_title_key(struct buffer *key, struct span title, const struct settings *settings)
{
    while (title.length && *title.data == ' ')
        title = span_between(title.data + 1, span_end(title));
    for (size_t i = 0; i < settings->article_count; i++) {
        size_t length = strlen(settings->articles[i]);
        if (length < title.length && title.data[length] == ' ' &&
            strncasecmp(title.data, settings->articles[i], length) == 0) {
            title = span_between(title.data + length, span_end(title));
            break;
        }
    }
    add_text_key(key, title);
}

/* From 0; negative if no word of three letters or more is the start of a month's name. */
static int month_of(const char *date)
{
    static const char *const months[] = {"january",   "february", "march",    "april",
                                         "may",       "june",     "july",     "august",
                                         "september", "october",  "november", "december"};
    for (size_t length; *date; date += length ? length : 1) {
        for (length = 0; isalpha((unsigned char)date[length]);)
            length++;
        for (size_t month = 0; length >= 3 && month < COUNT_OF(months); month++)
            if (strncasecmp(date, months[month], length) == 0)
                return (int)month;
    }
    return -1;
}

static size_t day_of(const char *date)
{
    while (*(date += strcspn(date, "0123456789"))) {
        const char *start = date;
        size_t day = 0;
        if (take_count(&date, &day) && date - start <= 2 && day >= 1 && day <= 31)
            return day;
    }
    return 0;
}

/* A date with no year comes after all that have one. */
static void add_date_key(struct buffer *key, const char *date)
{
    struct span year = year_of(span_of(date));
    if (year.length == 0) {
        buffer_add_byte(key, 'A');
        add_text_key(key, span_of(date));
        return;
    }
    buffer_format(key, "%04ld", strtol(year.data, NULL, 10));
    int month = month_of(date);
    if (month < 0)
        return;
    buffer_add_byte(key, 'A' + month);
    if (day_of(date))
        buffer_format(key, "%02zu", day_of(date));
}

static void add_names_key(struct buffer *key, const struct record *record, char name, size_t most)
{
    if (name == 'A' && !record_field(record, name, 0))
        add_text_key(key, record_value(record, 'Q', 0));
    for (size_t i = 0, seen = 0; i < record->count && seen < most; i++) {
        if (record->fields[i].name != name)
            continue;
        add_name_key(key, span_of(record->fields[i].value));
        buffer_add_byte(key, END_OF_NAME);
        seen++;
    }
}

void add_authors_key(struct buffer *key, const struct record *record)
{
    add_names_key(key, record, 'A', SIZE_MAX);
}

static void add_field_key(struct buffer *key, const struct reference *reference, char name,
                          size_t most, const struct settings *settings)
{
    struct span value = record_value(&reference->record, name, 0);
    if (name == '.') {
        struct buffer label = {0};
        add_tentative_label(&label, reference, settings);
        add_text_key(key, span_of_buffer(&label));
        buffer_free(&label);
    } else if (name == 'A' || name == 'E') {
        add_names_key(key, &reference->record, name, most);
    } else if (most == 0 || value.length == 0) {
        return;
    } else if (name == 'D') {
        add_date_key(key, value.data);
    } else if (strchr("TBJ", name)) {
        add_title_key(key, value, settings);
    } else {
        add_text_key(key, value);
    }
}

static char *sort_key(const struct reference *reference, const struct settings *settings)
{
    struct buffer key = {0};
    for (const char *specification = settings->sort; *specification;) {
        char name = *specification++;
        size_t most = 1;
        if (*specification == '+') {
            specification++;
            most = SIZE_MAX;
        } else {
            take_count(&specification, &most);
        }
        add_field_key(&key, reference, name, most, settings);
        buffer_add_byte(&key, END_OF_FIELD);
    }
    return buffer_take(&key);
}

static int compare_references(const void *left, const void *right)
{
    const struct reference *a = *(struct reference *const *)left;
    const struct reference *b = *(struct reference *const *)right;
    int order = strcmp(a->sort_key, b->sort_key);
    return order ? order : (a->number > b->number) - (a->number < b->number);
}

/* A way to write the first authors of a list, and whether it could stand for more than one thing.
 */
struct shortening {
    struct name_key key;
    const struct shortening *meaning;
    bool is_ambiguous;
    const struct reference *owner; /* the first with just these authors */
    bool is_shared;
};

static bool note_shortening(struct name_table *table, struct span text, struct span meaning)
{
    const struct shortening *meant = name_intern(table, meaning.data, meaning.length);
    struct shortening *shortening = name_intern(table, text.data, text.length);
    if (!shortening->meaning)
        shortening->meaning = meant;
    shortening->is_ambiguous |= shortening->meaning != meant;
    return shortening->is_ambiguous;
}

/* The key of the authors is cut after each surname, to stand for that author's whole name, and
 * after each name but the last, to stand for the whole list. The answers are right only once every
 * reference has been through here before. */
static void shorten_authors(struct name_table *table, struct reference *reference)
{
    size_t count = record_count(&reference->record, 'A');
    struct buffer buffer = {0};
    add_authors_key(&buffer, &reference->record);
    struct span key = span_of_buffer(&buffer);
    if (!reference->needs_full_name)
        reference->needs_full_name = memory_zeroed(count + 1, sizeof(bool));
    reference->authors_needed = 1;
    const char *name = key.data;
    for (size_t i = 0; i < count && name < span_end(key); i++) {
        const char *surname_end = name + strcspn(name, (char[]){END_OF_NAME_PART, 0});
        const char *end = name + strcspn(name, (char[]){END_OF_NAME, 0});
        reference->needs_full_name[i] = note_shortening(table, span_between(key.data, surname_end),
                                                        span_between(key.data, end));
        if (i + 1 < count && *end && note_shortening(table, span_between(key.data, end + 1), key))
            reference->authors_needed = i + 2;
        name = end + (*end != '\0');
    }
    /* As in groff, a list that two references share is never cut short. */
    struct shortening *whole = name_intern(table, key.data, key.length);
    if (!whole->owner)
        whole->owner = reference;
    whole->is_shared |= whole->owner != reference;
    if (whole->is_shared)
        reference->authors_needed = count;
    buffer_free(&buffer);
}

void sort_references(struct reference **references, size_t count, const struct settings *settings)
{
    for (size_t i = 0; i < count; i++)
        references[i]->sort_key = sort_key(references[i], settings);
    qsort(references, count, sizeof *references, compare_references);
    for (size_t i = 0; i < count; i++)
        references[i]->number = i;
    if (strncmp(settings->sort, "A+", 2) != 0)
        return;
    struct name_table table = {.entry_size = sizeof(struct shortening)};
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < count; i++)
            shorten_authors(&table, references[i]);
    name_table_free(&table);
}
