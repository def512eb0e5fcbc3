/* The commands that bring the driver's position, font and colours up to date. Each is written only
 * if it would change something. */
#ifndef TROFF_OUTPUT_COMMANDS_H
#define TROFF_OUTPUT_COMMANDS_H

#include "troff.h"

enum { WORD_LENGTH_MAX = 256 };

/* End the open t or u command, if there is one. */
static inline void command_end_word(struct writer *writer)
{
    if (writer->word_length) {
        writer->word_length = 0;
        output_byte(writer->output, '\n');
    }
}

/* A letter, a number and a newline. */
void command_with_number(struct writer *writer, int letter, distance number);
/* Also ends the word. */
void command_move(struct writer *writer);
void command_face(struct writer *writer, const struct face *face);
void command_color(struct troff *troff, enum color_role role, uint32_t paint);

/* Write as many of the items as are word spaces and ordinary glyphs in the driver's current font
 * and colour. Returns the first that is left. In words.c. */
const struct item *print_words(struct writer *writer, const struct item *item,
                               const struct item *end);

/* In print.c. */
void print_item(struct troff *troff, const struct item *item);
/* In clusters.c. Show a glyph that has a cluster, without moving. */
void print_cluster(struct troff *troff, const struct sized_glyph *glyph);
/* In reorder.c. Print a line in which some text may run from right to left. */
void print_reordered(struct troff *troff, const struct items *items);

static inline void command_paint(struct troff *troff, uint32_t paint)
{
    if (troff->writer.paint == paint)
        return;
    command_color(troff, STROKE, paint);
    command_color(troff, FILL, paint);
    troff->writer.paint = paint;
}

static inline void count_output(struct troff *troff, int64_t amount)
{
    enum { WORK_PER_ITEM = 16 }; /* most of it is the driver's */
    count_work(troff, amount * WORK_PER_ITEM);
    troff->limits.output += amount;
    if (troff->limits.output > troff->limits.value[LIMIT_OUTPUT])
        limit_exceeded(troff, LIMIT_OUTPUT);
}

#endif
