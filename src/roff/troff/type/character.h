/* Characters: what the input names, before any font has been consulted. */
#ifndef TROFF_TYPE_CHARACTER_H
#define TROFF_TYPE_CHARACTER_H

#include "base/names.h"
#include "font/unicode.h"

struct name;
struct troff;

/* The values of .cflags. */
enum character_flag {
    ENDS_SENTENCE = 1,
    BREAKS_BEFORE = 2,
    BREAKS_AFTER = 4,
    OVERLAPS_ACROSS = 8,
    OVERLAPS_DOWN = 16,
    IS_TRANSPARENT = 32,
    IGNORES_LETTERS = 64, /* breaks even where the neighbours are not letters */
    NO_BREAK_BEFORE = 128,
    MAY_BREAK_AFTER = 256,
    BREAKS_BETWEEN = 512,
    PAIRWISE_FLAGS = NO_BREAK_BEFORE | MAY_BREAK_AFTER | BREAKS_BETWEEN,
    BREAK_FLAGS = BREAKS_BEFORE | BREAKS_AFTER | IGNORES_LETTERS | PAIRWISE_FLAGS,
};

enum translation {
    UNTRANSLATED,
    TO_CHARACTER,
    TO_SPACE,
    TO_UNBREAKABLE_SPACE,
    TO_DUMMY,
    TO_HYPHENATION_POINT,
};

/* When a definition is used: before the font is asked, after it, or after .special's fonts. */
enum definition_rank { DEFINED_FIRST, DEFINED_AS_FALLBACK, DEFINED_AS_SPECIAL };

struct code_range {
    uint32_t first, last;
};

/* What .class has put under a name. */
struct class
{
    struct code_range *ranges;
    size_t range_count, range_capacity;
    struct character **members; /* those that Unicode lacks */
    size_t member_count, member_capacity;
};

struct character {
    const char *name; /* as font descriptions spell it; NULL for a numbered character */
    int number;
    unsigned char ascii; /* 0 unless it is an ordinary character */
    bool is_marker;      /* has been a field delimiter, padding or hyphenation character */
    bool is_reported;    /* as missing */
    bool script_is_checked;
    bool is_sorted;    /* the next four are known */
    bool is_accent;    /* shares a cell with the character before it */
    bool is_invisible; /* only guides joining, direction, breaking or the choice of glyph */
    bool is_complex;   /* needs more of an outline font than its description has */
    bool is_latin;
    bool is_being_formatted;
    bool translates_throughput;
    unsigned flags;
    uint32_t hyphenation_code;
    uint32_t typed_as;   /* what .asciify turns it back into, or 0 */
    const char *letters; /* of a ligature */
    enum translation translation;
    struct character *substitute;
    struct character *same_as; /* \[char233] is é, until it is translated or defined */
    struct text *definition;
    enum definition_rank rank;
    struct class *class;
    struct traits *traits;          /* NULL until the shaper has met it */
    struct sized_glyph *last_glyph; /* the one it came to most recently, or NULL */
    struct character *next;         /* in the list of all but the ordinary ones */
};

struct flagged_range {
    struct code_range range;
    unsigned flags;
};

struct composite {
    uint32_t from, to;
};

struct characters {
    struct character ascii[128];
    /* Bytes that stand for a character needing no more than its glyph. */
    bool is_plain[256];
    struct character *others;
    struct character *eight_bit[128]; /* \[char128] and up, once they have been named */
    struct character ***typed;        /* by code point, in pages that are made on first use */
    struct name_table by_number;      /* those of \N */
    struct arena arena;
    /* .cflags on classes, to apply to characters that are met later. */
    struct flagged_range *flagged;
    size_t flagged_count, flagged_capacity;
    struct composite *composites;
    size_t composite_count, composite_capacity;
    struct character *soft_hyphen, *page_number, *field_delimiter, *field_padding;
    bool space_is_dummy;
};

void characters_start(struct troff *troff);
/* Bring `is_plain` up to date after a change to an ordinary character. Other codes are ignored. */
void characters_review(struct troff *troff, int code);
/* Call after any change to how a character is formatted. */
void character_changed(struct troff *troff, const struct character *character);

/* The character of \[name]. */
struct character *character_named(struct troff *troff, struct name *name);
struct character *character_called(struct troff *troff, const char *name);
struct character *character_of_codes(struct troff *troff, const uint32_t *codes, size_t count);
struct character *character_typed(struct troff *troff, uint32_t code_point);
struct character *character_numbered(struct troff *troff, int number);

/* The character that is formatted in place of this one. */
static inline struct character *character_resolved(struct character *character)
{
    if (character->translation == TO_CHARACTER)
        character = character->substitute;
    return character->same_as && !character->definition ? character->same_as : character;
}

/* Whether the code point is one of the combining accents of Latin, Greek and Cyrillic. */
static inline bool code_is_accent(uint32_t code)
{
    return code >= 0x300 && code <= 0x36F;
}

/* Its code points, of which there are none if Unicode lacks it. */
size_t character_codes(const struct character *character, uint32_t codes[GLYPH_CODES_MAX]);
/* Its one code point, or 0. */
uint32_t character_code_point(const struct character *character);
uint32_t composite_mapping(const struct troff *troff, uint32_t code);

/* A phrase for messages. It lasts until the next call. */
const char *character_description(struct troff *troff, const struct character *character);

#endif
