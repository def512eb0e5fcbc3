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
    bool has_bracket; /* a closing one, so it cannot be written between brackets */
};

/* A request if `request` is set; otherwise a macro, string or diversion. Aliases share one. */
struct macro {
    size_t references;
    void (*request)(struct troff *troff);
    struct text *text;
};

/* A request starts on the token after its name. The interpreter skips whatever it leaves of its
 * line, so one that pushes input or may spring a trap must first skip that itself. */
struct request {
    const char *name;
    void (*run)(struct troff *troff);
};

struct dictionary {
    struct name_table names;
    struct name *ascii[128];
    struct name *pairs[512]; /* a cache of two-character names */
    /* The names last read at these addresses, modulo the size. Macros are read again and again. */
    struct name *recent[2048];
};

void dictionary_start(struct dictionary *dictionary);
/* The table ends with {0}. */
void dictionary_add_requests(struct dictionary *dictionary, const struct request *requests);

struct name *name_of_text(struct dictionary *dictionary, const char *text, size_t length);
struct name *name_of(struct dictionary *dictionary, const char *string);

static inline struct name *name_of_ascii(struct dictionary *dictionary, int code)
{
    if (!dictionary->ascii[code])
        dictionary->ascii[code] = name_of_text(dictionary, &(char){(char)code}, 1);
    return dictionary->ascii[code];
}

/* The name of two ASCII characters at `text`. */
static inline struct name *name_of_pair(struct dictionary *dictionary, const unsigned char *text)
{
    struct name **slot =
        &dictionary->pairs[(text[0] * 37u + text[1]) % COUNT_OF(dictionary->pairs)];
    if (!*slot || memcmp((*slot)->key.text, text, 2) != 0)
        *slot = name_of_text(dictionary, (const char *)text, 2);
    return *slot;
}

/* The place in which to remember the name that was read at `text`. */
static inline struct name **name_recently_at(struct dictionary *dictionary,
                                             const unsigned char *text)
{
    return &dictionary->recent[(uintptr_t)text / 4 % COUNT_OF(dictionary->recent)];
}

/* Whether the bytes from `text` to `end` begin with the name, and go on after it. */
static inline bool name_begins(const struct name *name, const unsigned char *text,
                               const unsigned char *end)
{
    return name && (size_t)(end - text) > name->key.length &&
           memcmp(text, name->key.text, name->key.length) == 0;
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
