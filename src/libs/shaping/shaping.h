/* The shaping module: HarfBuzz and ICU behind one table of functions. troff loads it when text
 * first needs it, and so links neither. It uses none of croff's libraries and prints nothing. */
#ifndef CROFF_SHAPING_SHAPING_H
#define CROFF_SHAPING_SHAPING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The part that a character plays in the bidirectional algorithm. */
enum direction_class {
    DIRECTION_NEUTRAL,
    DIRECTION_LEFT_TO_RIGHT,
    DIRECTION_RIGHT_TO_LEFT,
    DIRECTION_NUMBER,
    DIRECTION_OPENS,  /* an embedding, override or isolate */
    DIRECTION_CLOSES, /* one of those */
    DIRECTION_OPENING_BRACKET,
    DIRECTION_CLOSING_BRACKET,
};

struct code_traits {
    uint32_t script; /* a tag of ISO 15924, or 0 if the character serves several scripts */
    uint32_t mirror; /* what shows it from right to left, or 0 */
    enum direction_class direction;
    bool is_mark;       /* belongs with the character before it */
    bool is_emoji;      /* is a picture unless a selector says otherwise */
    bool is_wide;       /* Chinese or Japanese, where a newline is no space */
    bool breaks_freely; /* of a script whose lines break without spaces */
};

/* Characters of one font, script and direction, in logical order. */
struct shaping_run {
    const uint32_t *codes;
    size_t count;
    uint32_t before, after; /* the neighbours that they may join, or 0 */
    uint32_t script;
    bool is_right_to_left;
    const char *language; /* a tag of BCP 47, or NULL */
    const char *features; /* such as "smcp liga=0" */
};

/* Measures are in thousandths of an em, with y growing upwards. */
struct shaped_glyph {
    uint32_t id;
    uint32_t cluster; /* the index of the first character that it belongs to */
    int advance, x, y;
};

struct shaping_font;

/* The functions that return bool or a pointer fail only for want of memory, unless they say more.
 */
struct shaping {
    const char *version; /* of croff; the table may differ in any other */
    struct code_traits (*traits)(uint32_t code);

    /* NULL if the file is no font. `variations` is such as "wght=650 opsz=12". */
    struct shaping_font *(*open_font)(const char *path, int index, const char *variations);
    bool (*has_feature)(const struct shaping_font *font, const char tag[4]);
    /* The glyphs from left to right. They last until the font is next used. */
    const struct shaped_glyph *(*shape)(struct shaping_font *font, const struct shaping_run *run,
                                        size_t *count);

    /* Note for each character whether a line may break before it. */
    bool (*find_breaks)(const uint32_t *codes, size_t count, const char *language, bool *breaks);
    /* The embedding level of each character of a paragraph. Odd ones run from right to left. */
    bool (*find_levels)(const uint32_t *codes, size_t count, bool is_right_to_left,
                        uint8_t *levels);
    /* The index of each character, from left to right. */
    void (*find_order)(const uint8_t *levels, size_t count, int32_t *order);
};

/* The name of the module's one symbol, which is such a table. */
#define SHAPING_SYMBOL "croff_shaping"

#endif
