/* The commands between .GS and .GE. */
#ifndef CROFF_GRN_SETTINGS_H
#define CROFF_GRN_SETTINGS_H

#include "base/diagnostic.h"
#include "base/memory.h"

enum { GREMLIN_FONTS = 4, GREMLIN_SIZES = 4 };
enum weight { WEIGHT_NARROW, WEIGHT_MEDIUM, WEIGHT_THICK, WEIGHT_COUNT };

struct settings {
    const char *fonts[GREMLIN_FONTS];
    int sizes[GREMLIN_SIZES];
    double thicknesses[WEIGHT_COUNT]; /* in steps of 0.15 points */
    const char *stipple;
    double scale;
    bool scales_text;

    /* `default` does not keep these. */
    double width, height; /* in inches; 0 if not given */
    const char *file;
    struct location file_given;
};

struct commands {
    struct settings now, defaults;
    bool has_set_defaults; /* in this picture, which then needs no file */
    struct arena words;
};

void commands_start(struct commands *commands);
void commands_begin_picture(struct commands *commands);
/* False, with a message, if the line is no good. */
bool commands_obey(struct commands *commands, struct span line, const struct location *where);

#endif
