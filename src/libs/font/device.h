/* An output device, as its DESC file describes it. */
#ifndef CROFF_FONT_DEVICE_H
#define CROFF_FONT_DEVICE_H

#include "base/paths.h"

#include <stdbool.h>

CROFF_BEGIN_DECLARATIONS

struct size_range {
    int smallest, largest; /* in scaled points, as written in DESC */
};

/* A DESC or font file line that this library does not interpret, such as `postpro grops`. */
struct directive {
    const char *keyword;
    const char *value; /* the rest of the line; "" if there is none */
};

struct device {
    const char *name; /* "ps" */
    const struct search_path *font_path;
    int resolution;
    int horizontal_quantum, vertical_quantum;
    int unit_width;
    int size_scale;
    int paper_width, paper_length; /* in device units; 0 if not given */
    bool has_t_command;
    bool is_unicode;
    bool reflows; /* whatever shows the output breaks and aligns its lines */
    bool unscaled_widths;
    bool passes_filenames;
    bool uses_names_in_specials; /* use_charnames_in_special */
    const char *family;          /* NULL if not given */
    const char **styles;
    size_t style_count;
    const char **fonts; /* an entry is NULL where DESC says 0 */
    size_t font_count;
    struct size_range *sizes;
    size_t size_count;
    struct directive *directives;
    size_t directive_count;
    char *text; /* of DESC; the strings above lie in it */
};

/* Load devNAME/DESC. Reports the reason and returns NULL on failure. The device borrows
 * `font_path`. */
struct device *device_load(const struct search_path *font_path, const char *name);
void device_free(struct device *device);

/* The value of the last such directive, or NULL. */
const char *device_directive(const struct device *device, const char *keyword);
/* The path of `file` in the device's folder or that of the device it `borrows` from, for the caller
 * to free, or NULL. */
char *device_find_file(const struct device *device, const char *file);

/* Read a paper size: a name such as "a4", "length,width" with units, or a file that holds one.
 * The results are in inches. */
enum { PAPER_INCHES_MAX = 10000 };
bool paper_size_parse(const char *text, double *length, double *width);

CROFF_END_DECLARATIONS

#endif
