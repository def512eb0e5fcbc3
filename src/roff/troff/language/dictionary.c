#include "language/dictionary.h"

#include "bounds.h"
#include "input/text.h"

#include <stdlib.h>
#include <string.h>

void dictionary_start(struct dictionary *dictionary)
{
    dictionary->names.entry_size = sizeof(struct name);
}

void dictionary_add_requests(struct dictionary *dictionary, const struct request *requests)
{
    for (; requests->name; requests++) {
        struct macro *macro = memory_allocate(sizeof *macro);
        *macro = (struct macro){.request = requests->run};
        name_bind_macro(name_of(dictionary, requests->name), macro);
    }
}

struct name *name_of_text(struct dictionary *dictionary, const char *text, size_t length)
{
    size_t count = dictionary->names.count;
    struct name *name = name_intern(&dictionary->names, text, length);
    /* Twice the entry allows for the table's slots and for what the name will mean. */
    if (dictionary->names.count != count)
        limits_count_memory((ptrdiff_t)(2 * sizeof *name + length));
    return name;
}

struct name *name_of(struct dictionary *dictionary, const char *string)
{
    return name_of_text(dictionary, string, strlen(string));
}

NEVER_INLINE struct name *name_remember_short(struct dictionary *dictionary,
                                              struct short_name *entry, lanes text)
{
    char string[LANE_COUNT];
    lanes_store(string, text);
    *entry = (struct short_name){text, name_of(dictionary, string)};
    return entry->name;
}

bool name_is(const struct name *name, const char *string)
{
    return strcmp(name->key.text, string) == 0;
}

struct name *name_joined(struct dictionary *dictionary, const struct name *first,
                         const struct name *second)
{
    struct buffer text = {0};
    buffer_add_string(&text, first->key.text);
    buffer_add_string(&text, second->key.text);
    struct name *name = name_of(dictionary, buffer_string(&text));
    buffer_free(&text);
    return name;
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(name_text(*(struct name *const *)a), name_text(*(struct name *const *)b));
}

struct name **dictionary_sorted(const struct dictionary *dictionary)
{
    const struct name_table *table = &dictionary->names;
    struct name **names = memory_zeroed(table->count + 1, sizeof *names);
    size_t count = 0;
    for (size_t i = 0; i < table->capacity; i++)
        if (table->slots[i])
            names[count++] = (struct name *)table->slots[i];
    qsort(names, count, sizeof *names, compare_names);
    return names;
}

void name_bind_macro(struct name *name, struct macro *macro)
{
    struct macro *old = name->macro;
    name->macro = macro;
    if (macro)
        macro->references++;
    if (old && --old->references == 0) {
        text_release(old->text);
        free(old);
    }
}
