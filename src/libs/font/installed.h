/* Fonts that are installed on the machine. grofont describes them and keeps what it wrote in the
 * user's cache; this reads the cache, and runs grofont when an entry is missing or stale. Only a
 * device whose DESC says `installed_fonts` has them, and never in the sandbox. */
#ifndef CROFF_FONT_INSTALLED_H
#define CROFF_FONT_INSTALLED_H

#include "base/buffer.h"
#include "font/font.h"

bool device_has_installed_fonts(const struct device *device);
/* Whether to look for it. Short names in capitals, such as CW, belong to troff's tradition. */
bool installed_name_is_plausible(const char *name);

/* Like font_load, for a name that the device's folders lack. */
struct font *installed_font_load(const struct device *device, const char *name, bool *missing);

/* The installed families whose names are most like this one, as a phrase, for the caller to free.
 * NULL if the name cannot be that of an installed font. */
char *installed_names_near(const struct device *device, const char *name);

/* Which installed font stands in for another, for each character. */
struct fallback_map {
    struct fallback_range {
        uint32_t first, last;
        const char *font;
    } * ranges; /* in order, and apart */
    size_t count, capacity;
    char *text;
};

/* The map is empty if there is no grofont. */
void fallback_map_load(struct fallback_map *map, const char *postscript_name);
/* The font's name, or NULL. */
const char *fallback_map_find(const struct fallback_map *map, uint32_t code_point);

/* The cache. An entry starts with comments that record what it was made from. */

/* The status with which grofont, filling the cache, says that there is no such font. */
enum { GROFONT_NOT_FOUND = 3 };

/* `command` is the grofont command that writes the entry. The result is for the caller to free,
 * or NULL if the user has no cache folder. */
char *cache_entry_path(const char *command, const char *name);
/* The first line, which holds for this release and these settings of Fontconfig. */
void cache_add_heading(struct buffer *entry);
/* A line that holds for as long as the file or folder stays as it is, or stays absent. */
void cache_add_stamp(struct buffer *entry, const char *path);

#endif
