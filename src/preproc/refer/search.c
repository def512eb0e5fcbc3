#include "search.h"

#include "base/memory.h"
#include "base/output.h"
#include "base/sandbox.h"
#include "database.h"
#include "index.h"
#include "text.h"

#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#define TRADITIONAL_DATABASE "/usr/dict/papers/Ind"

struct entry {
    struct span text;
    char *words; /* a space and then its word list; made when first needed */
};

/* One database, or all those of one index. */
struct collection {
    char *path;
    struct index index;
    bool has_index, is_stale;
    struct database *databases;
    size_t database_count, database_capacity;
    struct entry *entries;
    size_t count, capacity;
    char *ignored; /* when the entries' words were made */
};

struct keyed {
    struct name_key key;
    struct span record;
};

static void add_keys(struct library *library, const struct collection *collection)
{
    library->keys.entry_size = sizeof(struct keyed);
    for (size_t i = 0; i < collection->count; i++) {
        struct span record = collection->entries[i].text;
        if (!span_starts_with(record, "%k "))
            continue;
        const char *key = record.data + strlen("%k ");
        struct keyed *keyed = name_intern(&library->keys, key, strcspn(key, "\n"));
        keyed->record = keyed->record.length ? keyed->record : record;
    }
}

static bool add_database(struct collection *collection, const char *path,
                         const struct location *where)
{
    struct database database;
    bool is_whole = collection->index.has_whole_files;
    if (!database_read(&database, path, is_whole ? DIVIDE_NOWHERE : DIVIDE_AT_BLANK_LINES)) {
        report_error(where, "cannot open '%s': %s", path, sandbox_strerror(errno));
        return false;
    }
    ARRAY_RESERVE(collection->databases, collection->database_capacity,
                  collection->database_count + 1);
    collection->databases[collection->database_count++] = database;
    ARRAY_RESERVE(collection->entries, collection->capacity, collection->count + database.count);
    for (size_t i = 0; i < database.count; i++)
        collection->entries[collection->count++] = (struct entry){database.records[i], NULL};
    return true;
}

static bool add_indexed(struct collection *collection, const char *index_path,
                        const struct location *where)
{
    bool succeeded = true;
    for (size_t i = 0; i < collection->index.file_count; i++) {
        const struct index_file *then = &collection->index.files[i];
        char *path = index_locate(&collection->index, index_path, then->path);
        size_t before = collection->count;
        struct index_file now;
        succeeded &= add_database(collection, path, where);
        collection->is_stale |= !index_stamp(&now, path) || now.size != then->size ||
                                now.seconds != then->seconds ||
                                now.nanoseconds != then->nanoseconds ||
                                collection->count - before != then->record_count;
        free(path);
    }
    return succeeded;
}

bool library_add(struct library *library, const char *path, const struct location *where)
{
    for (size_t i = 0; i < library->count; i++)
        if (strcmp(library->collections[i]->path, path) == 0)
            return true;
    struct collection *collection = memory_zeroed(1, sizeof *collection);
    collection->path = memory_copy_string(path);
    ARRAY_RESERVE(library->collections, library->capacity, library->count + 1);
    library->collections[library->count++] = collection;

    struct buffer index_path = {0};
    buffer_format(&index_path, "%s" INDEX_SUFFIX, path);
    enum index_status status = index_read(&collection->index, buffer_string(&index_path));
    bool succeeded = false;
    collection->has_index = status == INDEX_READ;
    if (status == INDEX_READ)
        succeeded = add_indexed(collection, index_path.data, where);
    else if (status == INDEX_UNREADABLE && access(path, F_OK) != 0)
        report_error(where, "'%s' is not an index that croff can read; run indxbib again",
                     index_path.data);
    else
        succeeded = add_database(collection, path, where);
    buffer_free(&index_path);
    add_keys(library, collection);
    return succeeded;
}

bool library_add_default(struct library *library)
{
    const char *path = getenv("REFER");
    if (path && *path) {
        sandbox_admit(path);
        return library_add(library, path, NULL);
    }
    if (sandbox_is_on() || (access(TRADITIONAL_DATABASE, F_OK) != 0 &&
                            access(TRADITIONAL_DATABASE INDEX_SUFFIX, F_OK) != 0))
        return true;
    return library_add(library, TRADITIONAL_DATABASE, NULL);
}

static void forget_words(struct collection *collection)
{
    for (size_t i = 0; i < collection->count; i++) {
        free(collection->entries[i].words);
        collection->entries[i].words = NULL;
    }
    free(collection->ignored);
    collection->ignored = NULL;
}

void library_free(struct library *library)
{
    for (size_t i = 0; i < library->count; i++) {
        struct collection *collection = library->collections[i];
        forget_words(collection);
        for (size_t j = 0; j < collection->database_count; j++)
            database_free(&collection->databases[j]);
        index_free(&collection->index);
        free(collection->databases);
        free(collection->entries);
        free(collection->path);
        free(collection);
    }
    free(library->collections);
    name_table_free(&library->keys);
}

/* What a record's words must contain: for each key a string, with a space wherever a word has to
 * start or end. An empty string ends the list. */
static void add_patterns(struct buffer *patterns, struct span keys, size_t truncation)
{
    for (struct span key; next_word(&keys, &key);) {
        buffer_add_byte(patterns, ' ');
        add_span(patterns, key);
        if (word_length(key) < truncation)
            buffer_add_byte(patterns, ' ');
        buffer_add_byte(patterns, '\0');
    }
}

static bool entry_matches(struct entry *entry, const char *patterns, const char *ignored)
{
    if (!entry->words) {
        struct buffer words = {0};
        buffer_add_byte(&words, ' ');
        add_words(&words, entry->text, ignored);
        entry->words = buffer_take(&words);
    }
    for (; *patterns; patterns += strlen(patterns) + 1)
        if (!strstr(entry->words, patterns))
            return false;
    return true;
}

/* A flag for each record worth checking, for the caller to free; NULL if they all are. */
static bool *narrow(const struct collection *collection, struct span keys)
{
    if (!collection->has_index || collection->is_stale)
        return NULL;
    const char *lists[] = {NULL, collection->index.unindexed};
    for (struct span key; next_word(&keys, &key);) {
        const char *list = index_look_up(&collection->index, key);
        if (list && (!lists[0] || strcspn(list, "\n") < strcspn(lists[0], "\n")))
            lists[0] = list;
    }
    if (!lists[0])
        return NULL;
    bool *is_candidate = memory_zeroed(collection->count + 1, sizeof *is_candidate);
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (size_t number; index_next_record(&lists[i], &number) && number < collection->count;)
            is_candidate[number] = true;
    return is_candidate;
}

static void search_collection(const struct library *library, struct collection *collection,
                              struct span keys, struct matches *matches, size_t most)
{
    const char *ignored = collection->has_index ? collection->index.ignored : library->ignored;
    if (!collection->ignored || strcmp(collection->ignored, ignored) != 0) {
        forget_words(collection);
        collection->ignored = memory_copy_string(ignored);
    }
    struct buffer patterns = {0};
    add_patterns(&patterns, keys,
                 collection->has_index ? collection->index.truncation : library->truncation);
    const char *list = buffer_string(&patterns);
    bool *is_candidate = narrow(collection, keys);
    for (size_t i = 0; i < collection->count && matches->count < most; i++) {
        if ((is_candidate && !is_candidate[i]) ||
            !entry_matches(&collection->entries[i], list, ignored))
            continue;
        ARRAY_RESERVE(matches->records, matches->capacity, matches->count + 1);
        matches->records[matches->count++] = collection->entries[i].text;
    }
    free(is_candidate);
    buffer_free(&patterns);
}

void library_search(struct library *library, struct span query, struct matches *matches,
                    size_t most)
{
    struct buffer keys = {0};
    struct span whole = span_stripped(query);
    const struct keyed *keyed = name_find(&library->keys, whole.data, whole.length);
    matches->count = 0;
    if (keyed) {
        ARRAY_RESERVE(matches->records, matches->capacity, 1);
        matches->records[matches->count++] = keyed->record;
        return;
    }
    add_words(&keys, query, "");
    for (size_t i = 0; keys.length && i < library->count; i++)
        search_collection(library, library->collections[i], span_of_buffer(&keys), matches, most);
    buffer_free(&keys);
}

struct span library_find_key(struct library *library, struct span key, const char **nearest)
{
    struct span record = span_of("");
    if (library->keys.count == 0 || name_find(&library->keys, key.data, key.length)) {
        struct matches matches = {0};
        library_search(library, key, &matches, 1);
        record = matches.count ? matches.records[0] : record;
        free(matches.records);
        return record;
    }
    char *typed = memory_copy_text(key.data, key.length);
    struct suggestion suggestion = {.typed = typed};
    for (size_t i = 0; i < library->keys.capacity && !record.length; i++) {
        const struct keyed *keyed = (const struct keyed *)library->keys.slots[i];
        if (keyed && strcasecmp(keyed->key.text, typed) == 0)
            record = keyed->record;
        else if (keyed)
            suggestion_offer(&suggestion, keyed->key.text);
    }
    *nearest = suggestion.best;
    free(typed);
    return record;
}

bool library_print_matches(struct library *library, struct span query)
{
    struct matches matches = {0};
    struct output *output = output_standard();
    library_search(library, query, &matches, SIZE_MAX);
    for (size_t i = 0; i < matches.count; i++) {
        output_bytes(output, matches.records[i].data, matches.records[i].length);
        output_byte(output, '\n');
    }
    output_flush(output);
    free(matches.records);
    return matches.count > 0;
}
