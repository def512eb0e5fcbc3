/* The text of a DESC or font file. It is read whole and cut into words where it lies, so the
 * words stay valid for as long as `text` is kept. Private to the font library. */
#ifndef CROFF_FONT_DESCRIPTION_H
#define CROFF_FONT_DESCRIPTION_H

#include "base/diagnostic.h"
#include "font/device.h"

struct description {
    char *text; /* for the caller to free */
    char *end;
    char *next_line;
    char *cursor; /* in the current line, which ends with a NUL */
    struct location where;
};

/* False, with errno set, if the file cannot be read. The description borrows `path`. */
bool description_read(struct description *description, const char *path);
/* Likewise from a descriptor, which is closed. */
bool description_adopt(struct description *description, int descriptor, const char *path);
/* The font takes over the text. NULL, after a message, if it is not valid. In font_file.c. */
struct font *font_of_description(const struct device *device, const char *name,
                                 const struct description *description);

/* Go to the next line that has a word, or return false at the end of the file. */
bool description_next_line(struct description *description);
/* Drop the comment from the current line. Glyph tables have none, since # is a glyph. */
void description_drop_comment(struct description *description);
/* The next word of the line, or NULL. */
char *description_word(struct description *description);
/* What is left of the line, without the blanks around it. */
char *description_rest(struct description *description);

/* Report a fault in the current line and return false. */
bool description_error(const struct description *description, const char *format, ...)
    PRINTF_LIKE(2, 3);
/* Read the argument of `keyword`, or report that it is not a number of at least `least`. */
bool description_number(struct description *description, const char *keyword, int least,
                        int *value);

/* Read a decimal int and step past it. */
bool scan_integer(const char **text, int *value);
/* Whether `word`, which may be NULL, is a decimal int and nothing more. */
bool parse_integer(const char *word, int *value);

/* Keep the rest of the line as the value of `keyword`. */
void directive_add(struct directive **directives, size_t *count, const char *keyword,
                   struct description *description);
/* The value of the last such directive, or NULL. */
const char *directive_find(const struct directive *directives, size_t count, const char *keyword);

#endif
