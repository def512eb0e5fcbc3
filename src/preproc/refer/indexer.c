#include "indexer.h"

#include "base/diagnostic.h"
#include "base/whole_file.h"
#include "database.h"
#include "text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

struct key {
    struct name_key name;
    bool is_common;
    size_t records_seen; /* one more than the number of the last record in the list */
    struct buffer list;
};

static struct key *key_of(struct indexer *indexer, struct span word)
{
    indexer->keys.entry_size = sizeof(struct key);
    word = word_start(word, indexer->index.truncation);
    return name_intern(&indexer->keys, word.data, word.length);
}

static void read_or_die(struct database *database, const char *path, bool is_whole)
{
    if (!database_read(database, path, is_whole ? DIVIDE_NOWHERE : DIVIDE_AT_BLANK_LINES))
        report_fatal(NULL, "cannot open '%s': %s", path, strerror(errno));
}

void indexer_omit_words(struct indexer *indexer, const char *path, size_t count)
{
    struct database file;
    struct buffer words = {0};
    read_or_die(&file, path, true);
    add_words(&words, span_of_buffer(&file.text), "");
    struct span rest = span_of_buffer(&words);
    for (struct span word; count && next_word(&rest, &word); count--)
        key_of(indexer, word)->is_common = true;
    buffer_free(&words);
    database_free(&file);
}

static void add_record(struct indexer *indexer, struct span words)
{
    size_t number = indexer->record_count++, key_count = 0;
    for (struct span word; next_word(&words, &word);) {
        if (word_length(word) < indexer->index.shortest_key)
            continue;
        struct key *key = key_of(indexer, word);
        if (key->is_common || key->records_seen > number)
            continue;
        if (key_count++ == indexer->most_keys) {
            buffer_format(&indexer->unindexed, "%zu ", number);
            return;
        }
        key->records_seen = number + 1;
        buffer_add_byte(&key->list, ' ');
        buffer_add_integer(&key->list, (long long)number);
    }
}

void indexer_add_file(struct indexer *indexer, const char *path)
{
    struct index *index = &indexer->index;
    struct index_file file = {0};
    if (strchr(path, '\n'))
        report_fatal(NULL, "cannot index a file with a newline in its name");
    if (!index_stamp(&file, path))
        report_fatal(NULL, "cannot open '%s': %s", path, strerror(errno));
    struct database database;
    read_or_die(&database, path, index->has_whole_files);
    file.path = memory_copy_string(path);
    file.record_count = database.count;
    ARRAY_RESERVE(index->files, index->file_capacity, index->file_count + 1);
    index->files[index->file_count++] = file;

    struct buffer words = {0};
    for (size_t i = 0; i < database.count; i++) {
        words.length = 0;
        add_words(&words, database.records[i], index->ignored);
        add_record(indexer, span_of_buffer(&words));
    }
    buffer_free(&words);
    database_free(&database);
}

static int compare_keys(const void *a, const void *b)
{
    return strcmp((*(struct key *const *)a)->name.text, (*(struct key *const *)b)->name.text);
}

static void add_keys(struct buffer *text, const struct name_table *table)
{
    struct key **keys = memory_zeroed(table->count + 1, sizeof *keys);
    size_t count = 0;
    for (size_t i = 0; i < table->capacity; i++)
        if (table->slots[i])
            keys[count++] = (struct key *)table->slots[i];
    qsort(keys, count, sizeof *keys, compare_keys);
    struct buffer lines = {0};
    for (size_t i = 0; i < count; i++)
        if (keys[i]->is_common || keys[i]->list.length)
            buffer_format(&lines, "%s%s\n", keys[i]->name.text,
                          keys[i]->is_common ? " *" : buffer_string(&keys[i]->list));
    buffer_format(text, "keys %zu\n%s", lines.length, buffer_string(&lines));
    buffer_free(&lines);
    free(keys);
}

void indexer_write(struct indexer *indexer, const char *path)
{
    const struct index *index = &indexer->index;
    struct buffer text = {0};
    buffer_format(
        &text, INDEX_SIGNATURE " %d\ntruncate %zu\nshortest %zu\nwhole %d\nignore %s\nfolder %s\n",
        INDEX_VERSION, index->truncation, index->shortest_key, index->has_whole_files,
        index->ignored, index->folder);
    for (size_t i = 0; i < index->file_count; i++) {
        const struct index_file *file = &index->files[i];
        buffer_format(&text, "file %lld %lld %lld %zu %s\n", file->size, file->seconds,
                      file->nanoseconds, file->record_count, file->path);
    }
    buffer_format(&text, "unindexed %s\n", buffer_string(&indexer->unindexed));
    add_keys(&text, &indexer->keys);
    if (!file_write(path, &text))
        report_fatal(NULL, "cannot write '%s': %s", path, strerror(errno));
    buffer_free(&text);
}

void indexer_free(struct indexer *indexer)
{
    for (size_t i = 0; i < indexer->keys.capacity; i++)
        if (indexer->keys.slots[i])
            buffer_free(&((struct key *)indexer->keys.slots[i])->list);
    name_table_free(&indexer->keys);
    buffer_free(&indexer->unindexed);
    for (size_t i = 0; i < indexer->index.file_count; i++)
        free(indexer->index.files[i].path);
    index_free(&indexer->index);
}
