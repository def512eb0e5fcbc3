#include "database.h"

#include "base/memory.h"
#include "base/reader.h"
#include "bibtex.h"
#include "import.h"
#include "record.h"
#include "text.h"

#include <stdlib.h>
#include <string.h>

static bool separates_records(struct span line, enum division division)
{
    line = span_trimmed(line);
    if (line.length == 0)
        return division != DIVIDE_NOWHERE;
    return division == DIVIDE_AT_BRACKETS && (span_equals(line, ".[") || span_equals(line, ".]"));
}

bool database_read(struct database *database, const char *path, enum division division)
{
    *database = (struct database){0};
    struct reader *reader = reader_open(path);
    if (!reader)
        return false;
    for (struct span block; reader_next_block(reader, &block);)
        add_span(&database->text, block);
    reader_close(reader);
    if (bibtex_is_format_of(path, buffer_string(&database->text)))
        import_bibtex(&database->text, path);

    bool is_in_record = false;
    struct span rest = span_of_buffer(&database->text);
    for (struct span line; next_line(&rest, &line);) {
        if (separates_records(line, division)) {
            is_in_record = false;
        } else if (is_in_record) {
            database->records[database->count - 1].length += line.length;
        } else {
            ARRAY_RESERVE(database->records, database->capacity, database->count + 1);
            database->records[database->count++] = line;
            is_in_record = true;
        }
    }
    return true;
}

void database_free(struct database *database)
{
    buffer_free(&database->text);
    free(database->records);
}

static void end_word(struct buffer *words)
{
    if (words->length && words->data[words->length - 1] != ' ')
        buffer_add_byte(words, ' ');
}

void add_words(struct buffer *words, struct span text, const char *ignored)
{
    struct field field = {0};
    for (struct span line; next_line(&text, &line);) {
        take_field_name(&line, &field);
        if (field.name && strchr(ignored, field.name))
            continue;
        for (struct character character; next_character(&line, &character);)
            if (is_alphanumeric(&character))
                add_folded(words, &character);
            else if (character.class != CLASS_ACCENT)
                end_word(words);
        end_word(words);
    }
}

bool next_word(struct span *words, struct span *word)
{
    const char *space = words->length ? memchr(words->data, ' ', words->length) : NULL;
    if (!space)
        return false;
    *word = span_between(words->data, space);
    *words = span_between(space + 1, span_end(*words));
    return true;
}

static bool starts_character(char byte)
{
    return (byte & 0xC0) != 0x80;
}

struct span word_start(struct span word, size_t count)
{
    for (size_t i = 0; i < word.length; i++)
        if (starts_character(word.data[i]) && count-- == 0)
            return (struct span){word.data, i};
    return word;
}

size_t word_length(struct span word)
{
    size_t count = 0;
    for (size_t i = 0; i < word.length; i++)
        count += starts_character(word.data[i]);
    return count;
}
