/* Intermediate output: pages, and the state that a driver reading it would be in. */
#ifndef TROFF_OUTPUT_WRITER_H
#define TROFF_OUTPUT_WRITER_H

#include "base/buffer.h"
#include "base/output.h"
#include "type/item.h"

struct troff;

struct page_range {
    int first, last;
};

struct writer {
    /* From the command line and .pi. */
    bool is_discarded;   /* -z */
    bool is_approximate; /* -a */
    struct page_range *ranges;
    size_t range_count;
    struct buffer pipeline;

    const struct device *device;
    struct output *output; /* NULL until the first page */
    long process;          /* of the pipeline */
    const char *file_name;
    bool tells_origins;
    bool page_is_selected, has_begun_page;
    int early_lines; /* how many have been written, while they are still few */

    /* Where the next glyph goes, and what the driver has been told. */
    distance x, y, told_x, told_y;
    bool position_is_unknown;
    const struct face *face;
    int position, size, height, slant;
    const struct name **fonts; /* by position */
    size_t font_capacity;
    const struct color *colors[2];
    uint32_t paint;  /* equal to `colors`, or NO_PAINT */
    int word_length; /* of the open t or u command */
    units word_tracking;

    /* \O, and the corners of what has been printed since. */
    bool is_suppressed, tracks_ink;
    int suppression_depth;
    struct point ink_least, ink_most;
};

#define NO_PAINT UINT32_MAX

void writer_start(struct troff *troff);
/* Tell the driver, for its messages, where the page or device control that follows comes from. */
void writer_tell_origin(struct writer *writer, struct location origin);
/* Tell a driver that wants to know which file is being read. */
void writer_name_file(struct writer *writer, const char *name);
/* Whether -o asks for no page after the one with this number. */
bool writer_has_last_page(const struct writer *writer, int number);
void writer_begin_page(struct troff *troff);
void writer_pass_through(struct troff *troff, const char *bytes, size_t length);
/* Go to a place before passing through a file that may change any of the driver's state. */
void writer_begin_copy(struct troff *troff, units x, units y);
void writer_flush(struct writer *writer);
void writer_count_line(struct writer *writer);
/* False if the pipeline failed. */
bool writer_finish(struct writer *writer, units page_length);

/* In print.c */
void writer_print_line(struct troff *troff, const struct items *items, struct point start,
                       units above, units below);
/* The text of -a, in approximation.c */
void approximate_items(struct output *output, const struct items *items);

#endif
