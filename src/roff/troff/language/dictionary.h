/* Every name is interned once. Its entry points straight at whatever the name means in each of the
 * language's name spaces. Requests, macros, strings and diversions share one of those. */
#ifndef TROFF_LANGUAGE_DICTIONARY_H
#define TROFF_LANGUAGE_DICTIONARY_H

#include "base/names.h"

#include <stdbool.h>
#include <string.h>

struct troff;

struct name {
    struct name_key key;
    struct macro *macro;
    struct counter *counter; /* the register */
    struct character *character;
    struct environment *environment;
    const struct color *color;
    struct typeface *typeface;
    struct name *font_translation;
};

/* A request if `request` is set; otherwise a macro, string or diversion. Aliases share one. */
struct macro {
    size_t references;
    void (*request)(struct troff *troff);
    struct text *text;
    bool is_stopgap; /* made, empty, because the name was used without a definition */
};

/* A request starts on the token after its name. The interpreter skips whatever it leaves of its
 * line, so one that pushes input or may spring a trap must first skip that itself. */
struct request {
    const char *name;
    void (*run)(struct troff *troff);
};

enum { SHORT_NAME_BITS = 10 };

struct dictionary {
    struct name_table names;
    struct name *ascii[128];
    /* A cache of the names that fit in one set of lanes, which most do. */
    struct short_name {
        lanes text;
        struct name *name;
    } short_names[1 << SHORT_NAME_BITS];
};

void dictionary_start(struct dictionary *dictionary);
/* The table ends with {0}. */
void dictionary_add_requests(struct dictionary *dictionary, const struct request *requests);

struct name *name_of_text(struct dictionary *dictionary, const char *text, size_t length);
struct name *name_of(struct dictionary *dictionary, const char *string);
struct name *name_joined(struct dictionary *dictionary, const struct name *first,
                         const struct name *second);

static inline struct name *name_of_ascii(struct dictionary *dictionary, int code)
{
    if (!dictionary->ascii[code])
        dictionary->ascii[code] = name_of_text(dictionary, &(char){(char)code}, 1);
    return dictionary->ascii[code];
}

struct name *name_remember_short(struct dictionary *dictionary, struct short_name *entry,
                                 lanes text);

/* The name in these lanes, of which the first is not zero and the last is. */
static inline struct name *name_of_lanes(struct dictionary *dictionary, lanes text)
{
    struct short_name *entry =
        &dictionary->short_names[text * UINT64_C(0x9E3779B97F4A7C15) >> (64 - SHORT_NAME_BITS)];
    return entry->text == text ? entry->name : name_remember_short(dictionary, entry, text);
}

static inline struct name *name_of_pair(struct dictionary *dictionary, const unsigned char *text)
{
    return name_of_lanes(dictionary, text[0] | (lanes)text[1] << 8);
}

/* The name's text, or "" for NULL. */
static inline const char *name_text(const struct name *name)
{
    return name ? name->key.text : "";
}

bool name_is(const struct name *name, const char *string);
/* All names in alphabetical order, then NULL. The caller frees the array. */
struct name **dictionary_sorted(const struct dictionary *dictionary);

/* Make `name` mean `macro`, or nothing if that is NULL. */
void name_bind_macro(struct name *name, struct macro *macro);

#endif
