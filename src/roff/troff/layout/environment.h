/* An environment: the settings that shape text, and the line being collected. */
#ifndef TROFF_LAYOUT_ENVIRONMENT_H
#define TROFF_LAYOUT_ENVIRONMENT_H

#include "type/color.h"
#include "type/face.h"

/* The values of the register .j. Clearing the low bit turns adjustment off and keeps the mode. */
enum adjustment { ADJUST_LEFT = 0, ADJUST_BOTH = 1, ADJUST_CENTER = 3, ADJUST_RIGHT = 5 };

enum alignment { NO_TAB, TAB_LEFT, TAB_CENTER, TAB_RIGHT };

struct tab_stop {
    units position;
    enum alignment alignment;
};

/* Shared and unchanging. The stops from `fixed_count` on repeat. */
struct tab_stops {
    size_t references;
    size_t count, fixed_count;
    struct tab_stop stops[];
};

struct type_size {
    units actual, requested; /* in scaled points */
};

struct type_choice {
    int position, previous_position;
    struct name *family, *previous_family;
    struct type_size size, previous_size;
    units height, slant;
    /* What these come to. Set `face` to NULL after changing any of them. */
    struct face *face;
    unsigned generation;
};

/* A setting that a request without an argument swaps with its previous value. */
struct restorable {
    units now, previous;
};

/* What .evc copies. */
struct settings {
    struct type_choice type;
    uint32_t paint;
    const struct color *previous_colors[2];
    struct restorable line_length, title_length, indent;
    struct restorable vertical_spacing, post_spacing, line_spacing;
    int space_size, sentence_space_size; /* in twelfths of the font's space */
    int adjustment;
    bool fills_paragraphs; /* .ad p */
    bool fills, uses_line_tabs;
    bool is_in_character; /* formatting the definition of one */
    int control_character, no_break_character;
    struct tab_stops *tabs;
    struct character *tab_fill, *leader_fill, *hyphen_indicator;
    int hyphenation_mode, default_hyphenation_mode, hyphenated_lines_limit;
    units hyphenation_margin, hyphenation_space;
    int number_multiple, number_gap, number_indent;
    units margin_distance;
};

/* The text after a tab that aligns on the right or centre, whose width is not yet known. */
struct open_tab {
    enum alignment alignment;
    size_t index;   /* of the item that will fill the gap */
    distance start; /* the line's width before it */
    distance gap;   /* from there to the stop */
};

struct field {
    bool is_open, follows_tab;
    distance start, width;
};

struct line {
    struct items items; /* there is a line if there are items */
    distance width;
    units indent, room;               /* fixed when the line begins */
    units length;                     /* of the whole line, likewise */
    units hang;                       /* the lasting indent less this line's, likewise */
    bool is_centered, is_flush_right; /* noted, and left to a device that reflows */
    distance input_start;             /* where the current input line began, along this one */
    bool drops_spaces; /* a break has used up the line, so spaces must not begin another */
    bool is_interrupted, was_interrupted; /* by \c, on this input line and the last */
    bool was_interrupted_at_end;          /* and that was in the end macro */
    bool follows_break; /* goes on with a paragraph; noted only where directions mix */
    bool spreads;       /* \p */
    struct open_tab tab;
    struct field field;
};

/* A line ready for the page or a diversion. */
struct finished_line {
    struct items items;
    distance width;
    units spacing, post_spacing;
    bool keeps_spacing; /* a line read back from a diversion keeps its own */
};

struct environment {
    struct name *name;
    bool is_scratch;
    struct environment *outer; /* of a scratch environment */
    struct settings settings;
    struct line line;

    /* Lines that were finished after a trap had sprung, and wait for it to run. */
    struct finished_line *held;
    size_t held_first, held_count, held_capacity;

    bool has_temporary_indent;
    units temporary_indent;
    units previous_width;
    int centered_lines, right_aligned_lines, hyphenated_lines;
    int underlined_lines, position_before_underlining;
    bool underlines_spaces;

    struct name *input_trap;
    int input_trap_lines;
    bool input_trap_skips_continued;

    struct items digits; /* for line numbers; empty while numbering is off */
    units digit_width;
    int unnumbered_lines;
    struct item margin_character;
    bool margin_is_on, margin_is_due;

    struct direction_context *direction_context; /* or NULL */
};

struct environments {
    struct environment **stack; /* those to return to */
    size_t depth, capacity;
    struct environment *spare; /* scratch environments, linked through `outer` */
    units next_line_number;
    bool spreads_from_left; /* which end gets the odd units; it alternates by line */
    bool warns_of_spreading;
    units spread_limit; /* in thousandths of an em */
    int warning_unit;
};

void environments_start(struct troff *troff);

/* Switch to an empty environment with these settings, in which lines never break. */
struct environment *environment_enter_scratch(struct troff *troff, const struct settings *settings);
void environment_leave_scratch(struct troff *troff);

static inline units size_in_units(const struct device *device, units size)
{
    return units_scale(size, device->resolution, (distance)device->size_scale * POINTS_PER_INCH);
}

/* The current type, in type_choice.c. NULL stands for the previous font or family, 0 for the
 * previous size. */
void environment_set_font(struct troff *troff, struct name *name);
void environment_set_family(struct troff *troff, struct name *family);
void environment_set_size(struct troff *troff, units size);
/* NULL if no usable font is selected. */
struct mount *environment_mount(struct troff *troff);
struct face *environment_find_face(struct troff *troff);
units environment_em(const struct troff *troff);
/* The font's space, times `twelfths`. */
units environment_scaled_space(struct troff *troff, int twelfths);
units environment_space_width(struct troff *troff);
/* The width of \0, \| or \^. */
units environment_fixed_space(struct troff *troff, int letter);

/* The space after a line that .ls and .pvs ask for. */
static inline units settings_post_spacing(const struct settings *settings)
{
    return units_add((distance)(settings->line_spacing.now - 1) * settings->vertical_spacing.now,
                     settings->post_spacing.now);
}

#endif
