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

/* The name of `length` bytes whose tail and hash are known. */
static inline struct name *name_of_hashed(struct dictionary *dictionary, const unsigned char *bytes,
                                          size_t length, lanes tail, uint32_t hash)
{
    const char *text = (const char *)bytes;
    struct name_key *key = *name_slot(&dictionary->names, text, length, tail, hash);
    return key ? (struct name *)key : name_of_text(dictionary, text, length);
}

static inline struct name *name_of_pair(struct dictionary *dictionary, const unsigned char *text)
{
    lanes pair = text[0] | (lanes)text[1] << 8;
    return name_of_hashed(dictionary, text, 2, pair, name_hash_add(0, pair));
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
