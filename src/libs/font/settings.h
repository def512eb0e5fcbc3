/* What a font's name can ask of it, and what its description says of its file. */
#ifndef CROFF_FONT_SETTINGS_H
#define CROFF_FONT_SETTINGS_H

#include "base/buffer.h"
#include "font/font.h"

/* A name may go on with features, each +tag or +tag=number, and axes, each @tag=number. A style may
 * follow them, as it does when they are part of a family's name. Append the name with its style and
 * then its axes to `base`, and the features, with spaces between them, to `features`. False if the
 * name has neither. */
bool font_name_split(const char *name, struct buffer *base, struct buffer *features);

/* The file and face that a description names with `outline FILE INDEX`, which it must have. The
 * path is for the caller to free, or NULL if the line is malformed. A relative name is sought in
 * the device's folders. */
char *font_outline_path(const struct font *font, int *index);

#endif
