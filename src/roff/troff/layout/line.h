/* The line being collected in the current environment. */
#ifndef TROFF_LAYOUT_LINE_H
#define TROFF_LAYOUT_LINE_H

#include "troff.h"

struct breakpoint;

/* Adding to the line, in line.c. The line takes over the item's reference. */
void line_add_item(struct troff *troff, struct item item);
void line_add_character(struct troff *troff, struct character *character);
void line_add_space(struct troff *troff);
void line_add_sized_space(struct troff *troff, units width, units sentence_width);
void line_add_hyphenation_point(struct troff *troff);
void line_add_italic_correction(struct troff *troff);
/* Add the item of the current token, and any that follow it in the input. */
void line_add_diverted(struct troff *troff, const struct item *item);
/* Consume as much of the input as is only glyphs and spaces that fit, short of a token with the
 * code `stop`. In plain_text.c. */
void line_add_plain_text(struct troff *troff, int stop);
/* Likewise, starting with the byte last read. False, with nothing done, if that byte needs care. */
bool line_add_plain_token(struct troff *troff, int stop);
/* \c */
void line_interrupt(struct troff *troff);
/* The newline at the end of a line of text. */
void line_end_input(struct troff *troff);
/* Begin the line, unless there is one. */
void line_start(struct environment *environment);
/* Fix the indent and room of a line that has begun. */
void line_take_indent(struct environment *environment);
void line_drop_trailing_spaces(struct line *line);
/* In type_choice.c */
void line_end_underlining(struct troff *troff);

static inline distance line_input_position(const struct environment *environment)
{
    return environment->line.width - environment->line.input_start;
}

static inline struct item motion_item(const struct troff *troff, units width)
{
    return (struct item){
        .kind = ITEM_MOTION, .paint = troff->environment->settings.paint, .width = width};
}

/* The item takes over the reference to `text`. */
struct item device_control_item(struct troff *troff, struct text *text);

/* Filling, in filling.c. */

enum fill_manner {
    AFTER_SPACE = 0, /* the last item ends a word, and its width does not count */
    INSIDE_WORD = 1, /* it is part of a word, and `last_width` does not count */
    SPREADS = 2,     /* break and adjust even if everything fits */
    ENDS_PARAGRAPH = 4,
};

/* Output as many full lines as there are. */
void line_fill(struct troff *troff, int manner, distance last_width);
/* Output the items from `first` to a break. Returns the index of the first item left. */
size_t line_output_to_break(struct troff *troff, size_t first, const struct breakpoint *at);
/* Close the gap left by this many items, which have been output. */
void line_remove_items(struct line *line, size_t count);
/* Output what there is, and start afresh. */
void line_break(struct troff *troff);
void line_break_and_spread(struct troff *troff);
/* Skip the rest of a request's line, and break unless it had the no-break control character. */
void line_break_if_asked(struct troff *troff);
/* The break at the end of input. */
void line_break_at_end(struct troff *troff);
/* Share out `extra` among the stretchable spaces, which become fixed. The odd units go to the
 * left or right end. Returns how many spaces there were. */
size_t items_spread(struct item *items, size_t count, distance extra, bool favors_left,
                    units quantum);

/* Finishing lines, in finish.c. */

/* Output these items, whose references it takes over, at the line's indent. */
void line_output(struct troff *troff, struct item *items, size_t count, distance width);
/* Output the whole line, and leave none. */
void line_output_all(struct troff *troff);
/* The same for a title, which has no indent or number and never waits. The list is emptied. */
void line_output_title(struct troff *troff, struct items *items);
/* Output the lines that waited for a trap. */
void line_release_held(struct troff *troff);

#endif
