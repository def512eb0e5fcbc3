/* The common part of output drivers: it reads intermediate output, keeps the state that the
 * commands set, and calls a table of functions for whatever marks the page. */
#ifndef CROFF_DRIVER_DRIVER_H
#define CROFF_DRIVER_DRIVER_H

#include "base/diagnostic.h"
#include "base/options.h"
#include "driver/color.h"
#include "driver/drawing.h"
#include "font/font.h"

CROFF_BEGIN_DECLARATIONS

/* There is one for each font name, however often it is mounted. It lasts until driver_free. */
struct driver_font {
    struct font *font;
    size_t index; /* counts from 0 in order of loading */
    void *data;   /* the driver's own; NULL at first */
};

struct placed_glyph {
    const struct glyph *glyph;
    int x;
    int width; /* at the current size */
};

struct driver;

/* Any of these may be NULL. What they are passed is valid only during the call. */
struct driver_calls {
    /* The device is known. Empty input has no document; several files make one. */
    void (*begin_document)(struct driver *driver);
    void (*end_document)(struct driver *driver);
    void (*load_font)(struct driver *driver, struct driver_font *font);
    void (*begin_page)(struct driver *driver);
    /* troff has moved `y` to the foot of the page. */
    void (*end_page)(struct driver *driver);
    /* One or more glyphs on the baseline `y`, in the current font, size and stroke colour. */
    void (*glyphs)(struct driver *driver, const struct placed_glyph *glyphs, size_t count);
    void (*draw)(struct driver *driver, const struct drawing *drawing);
    /* The stroke or fill colour was set, perhaps before the first page. */
    void (*set_color)(struct driver *driver);
    /* `x X`, with continuation lines joined by newlines. It may come before the first page. */
    void (*control)(struct driver *driver, const char *text);
    /* `x u`: whether spaces are underlined from here on. */
    void (*underline_spaces)(struct driver *driver, bool on);
    /* `w` and `n`, for drivers that let text flow. */
    void (*word_space)(struct driver *driver);
    void (*line_break)(struct driver *driver);
};

/* Zero the struct and set `calls` and `context`. Drivers only read the rest. */
struct driver {
    const struct driver_calls *calls;
    void *context;

    /* From the command line. */
    struct search_path font_path;     /* -F, then the standard folders */
    struct search_path include_path;  /* -I, then the current folder */
    double paper_width, paper_length; /* -p, in inches; 0 if not given */
    bool is_landscape;                /* -l */
    bool has_rule_thickness;
    int rule_thickness; /* -w, in thousandths of an em */

    struct device *device;
    struct location where;   /* the command being obeyed */
    const char *source_name; /* from `x F`, or NULL */
    bool has_failed;         /* an error was reported */

    bool in_page;
    int page_number;
    int x, y; /* in device units from the top left corner */
    struct driver_font *font;
    int size;           /* in scaled points */
    int height;         /* of glyphs, in scaled points; 0 if the same as `size` */
    int slant;          /* in degrees */
    int line_thickness; /* as `Dt` gave it; see driver_line_width */
    struct color stroke, fill;
    int space_before, space_after; /* of the line that the last `n` ended */

    struct driver_parser *parser;
};

/* Take one of the options that drivers share: -F, -I, -l, -p, -v and -w. A driver offers those
 * that it lists in `options->letters`. */
void driver_option(struct driver *driver, const struct options *options, int letter);
/* The argument of option `letter` as a number of at least `least`. Anything else exits. */
int driver_option_number(const struct options *options, int letter, int least);

/* The number that CROFF_LIMITS gives for `name`, or else `standard`. There, 0 lifts the limit. */
long long driver_limit(const char *name, long long standard);

/* Read the files, or standard input if there are none, as one document. Returns an exit status. */
int driver_run(struct driver *driver, char *const *files, int count);
/* The same in steps: any number of descriptors, which stay open, and then the end. */
void driver_read(struct driver *driver, int descriptor, const char *name);
int driver_finish(struct driver *driver);
void driver_free(struct driver *driver);

/* Report a problem with the current command. An error makes the run fail when it ends. */
void driver_warning(const struct driver *driver, const char *format, ...) PRINTF_LIKE(2, 3);
void driver_error(struct driver *driver, const char *format, ...) PRINTF_LIKE(2, 3);

/* The sheet in points, before any turn to landscape: from -p, or else DESC, or else letter. */
struct point driver_paper_size(const struct driver *driver);
/* The width of lines drawn now, in device units. 0 asks for the thinnest there is. */
double driver_line_width(const struct driver *driver);

/* For reading device controls. Step `*text` past blanks and one word, and return the word, which
 * is empty at the end. */
struct span control_word(const char **text);
/* Step past `tag`, such as "ps:", if the text starts with it. A blank need not follow. */
bool control_tag(const char **text, const char *tag);

CROFF_END_DECLARATIONS

#endif
