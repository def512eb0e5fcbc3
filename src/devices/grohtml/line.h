/* One line of troff's output. troff breaks lines only where the document does, so a filled line is
 * a whole paragraph. It is collected before any of it is placed. */
#ifndef GROHTML_LINE_H
#define GROHTML_LINE_H

#include "driver/driver.h"
#include "tree.h"

enum manner {
    MANNER_FILL,
    MANNER_NOFILL,
    MANNER_CENTER,
    MANNER_RIGHT,
    MANNER_TITLE,
    MANNER_RUNNING, /* a title that a trap set */
};

/* Where a line stands, in device units. */
struct shape_of_line {
    enum manner manner;
    int start;  /* of this line */
    int margin; /* where further lines would start */
};

struct piece {
    enum { PIECE_GLYPH, PIECE_CONTROL } kind;
    bool follows_space; /* a word space, and not just a motion */
    int x, y, width;
    int size; /* in points */
    uint32_t code;
    uint32_t undotted; /* the letter alone, once a dot has been struck over it; else 0 */
    struct style style;
    size_t control;     /* where its text, less `html:`, starts in `controls` */
    size_t source_file; /* likewise the name of the file that it came from */
    long source_line;
};

/* The language and direction of text. */
enum { LANGUAGE_SIZE = 36 };
struct voice {
    char language[LANGUAGE_SIZE]; /* empty if it is not known */
    bool is_right_to_left;
};

struct line {
    struct shape_of_line shape;
    struct voice voice;
    bool is_described;
    int baseline;
    int end; /* where the line leaves off, which for a title is at its full length */
    struct piece *pieces;
    size_t count, capacity;
    struct buffer controls;
    size_t glyph_count;
    size_t last_glyph; /* its index, if there is one */
    bool owes_space;
    bool has_rule; /* a long horizontal one was drawn */
};

void line_add_glyph(struct line *line, const struct driver *driver,
                    const struct placed_glyph *placed);
void line_add_control(struct line *line, const struct driver *driver, const char *text);
void line_add_drawing(struct line *line, const struct driver *driver,
                      const struct drawing *drawing);
/* Settle what only the whole line shows: which glyphs are raised or lowered, and where it starts.
 */
void line_finish(struct line *line, const struct driver *driver);

/* Whether the line is nothing but a rule, drawn or typed. */
bool line_is_rule(const struct line *line);
/* If the line hangs a tag in the margin and then moves to its text, the index of the first piece
 * of that text; else 0. */
size_t line_find_body(const struct line *line, int cell);

struct title_part {
    size_t end;         /* the index of the piece after it */
    enum manner manner; /* filled for the left part */
};
/* The part of a title that starts with the piece `first`. */
struct title_part line_title_part(const struct line *line, size_t first, int cell);

void line_clear(struct line *line);
void line_free(struct line *line);

#endif
