/* The MATH table of an OpenType font, as lines at the head of its description. groff_font(5) gives
 * their form. Glyphs go by their codes, and measures are in thousandths of an em. */
#ifndef CROFF_FONT_MATH_TABLE_H
#define CROFF_FONT_MATH_TABLE_H

#include "base/buffer.h"
#include "font/font.h"

/* In the order of the specification's MathConstants, and then its minConnectorOverlap. */
enum math_constant {
    MATH_SCRIPT_PERCENT,
    MATH_SCRIPT_SCRIPT_PERCENT,
    MATH_DELIMITED_MIN_HEIGHT,
    MATH_DISPLAY_OPERATOR_MIN_HEIGHT,
    MATH_LEADING,
    MATH_AXIS_HEIGHT,
    MATH_ACCENT_BASE_HEIGHT,
    MATH_FLATTENED_ACCENT_BASE_HEIGHT,
    MATH_SUBSCRIPT_DOWN,
    MATH_SUBSCRIPT_TOP_MAX,
    MATH_SUBSCRIPT_DROP_MIN,
    MATH_SUPERSCRIPT_UP,
    MATH_SUPERSCRIPT_UP_CRAMPED,
    MATH_SUPERSCRIPT_BOTTOM_MIN,
    MATH_SUPERSCRIPT_DROP_MAX,
    MATH_SCRIPT_GAP_MIN,
    MATH_SUPERSCRIPT_BOTTOM_MAX,
    MATH_SPACE_AFTER_SCRIPT,
    MATH_UPPER_LIMIT_GAP_MIN,
    MATH_UPPER_LIMIT_RISE_MIN,
    MATH_LOWER_LIMIT_GAP_MIN,
    MATH_LOWER_LIMIT_DROP_MIN,
    MATH_STACK_UP,
    MATH_STACK_UP_DISPLAY,
    MATH_STACK_DOWN,
    MATH_STACK_DOWN_DISPLAY,
    MATH_STACK_GAP_MIN,
    MATH_STACK_GAP_MIN_DISPLAY,
    MATH_STRETCH_STACK_UP,
    MATH_STRETCH_STACK_DOWN,
    MATH_STRETCH_STACK_GAP_ABOVE_MIN,
    MATH_STRETCH_STACK_GAP_BELOW_MIN,
    MATH_NUMERATOR_UP,
    MATH_NUMERATOR_UP_DISPLAY,
    MATH_DENOMINATOR_DOWN,
    MATH_DENOMINATOR_DOWN_DISPLAY,
    MATH_NUMERATOR_GAP_MIN,
    MATH_NUMERATOR_GAP_MIN_DISPLAY,
    MATH_FRACTION_RULE,
    MATH_DENOMINATOR_GAP_MIN,
    MATH_DENOMINATOR_GAP_MIN_DISPLAY,
    MATH_SKEWED_FRACTION_HORIZONTAL_GAP,
    MATH_SKEWED_FRACTION_VERTICAL_GAP,
    MATH_OVERBAR_GAP,
    MATH_OVERBAR_RULE,
    MATH_OVERBAR_ASCENDER,
    MATH_UNDERBAR_GAP,
    MATH_UNDERBAR_RULE,
    MATH_UNDERBAR_DESCENDER,
    MATH_RADICAL_GAP,
    MATH_RADICAL_GAP_DISPLAY,
    MATH_RADICAL_RULE,
    MATH_RADICAL_ASCENDER,
    MATH_KERN_BEFORE_DEGREE,
    MATH_KERN_AFTER_DEGREE,
    MATH_DEGREE_RAISE_PERCENT,
    MATH_CONNECTOR_OVERLAP_MIN,
    MATH_CONSTANT_COUNT
};

/* Each topic is a set of records: a key, which is a glyph unless noted, and some numbers. */
enum math_topic {
    MATH_CONSTANTS,  /* one record, whose key is 0 */
    MATH_CHARACTERS, /* the key is a character that the charset does not name: its glyph */
    MATH_ITALICS,    /* the italic correction */
    MATH_ACCENTS,    /* where an accent attaches */
    MATH_SCRIPTS,    /* the glyphs for a script, and for a script of a script */
    /* Cut-ins at the four corners: a kern, and then pairs of a height and the kern above it. */
    MATH_TOP_RIGHT,
    MATH_TOP_LEFT,
    MATH_BOTTOM_RIGHT,
    MATH_BOTTOM_LEFT,
    /* Size variants: pairs of a glyph and its extent, from the smallest. */
    MATH_TALLER,
    MATH_WIDER,
    /* Assemblies: an italic correction, and then the fields of each part, from bottom or left. */
    MATH_TALL_PARTS,
    MATH_WIDE_PARTS,
    MATH_TOPIC_COUNT
};

enum math_part_field {
    MATH_PART_GLYPH,
    MATH_PART_START, /* how much of each end may overlap the next part */
    MATH_PART_END,
    MATH_PART_EXTENT,
    MATH_PART_REPEATS, /* 1 if it is an extender */
    MATH_PART_FIELDS
};

/* The PostScript name of a part that stands for no character starts with this. */
#define MATH_PART_PREFIX "part."

struct math_record {
    int key;
    size_t start, count; /* in the table's numbers */
};

/* A zeroed struct is an empty table. */
struct math_table {
    struct math_records {
        struct math_record *records; /* in order of key */
        size_t count, capacity;
    } topics[MATH_TOPIC_COUNT];
    int *numbers;
    size_t number_count, number_capacity;
};

struct math_numbers {
    const int *at;
    size_t count;
};

/* Add a number to the record with this key, which must be the last of its topic or follow that. */
void math_table_add(struct math_table *table, enum math_topic topic, int key, int number);
/* The count is 0 if there is no such record. */
struct math_numbers math_table_find(const struct math_table *table, enum math_topic topic, int key);
void math_table_free(struct math_table *table);

void math_table_write(const struct math_table *table, struct buffer *lines);
bool font_has_math_table(const struct font *font);
/* False, after a message, if the lines are not valid. */
bool math_table_read(struct math_table *table, const struct font *font);

#endif
