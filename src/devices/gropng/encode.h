/* Writing a canvas as a PNG file. */
#ifndef CROFF_GROPNG_ENCODE_H
#define CROFF_GROPNG_ENCODE_H

#include "base/output.h"
#include "canvas.h"

/* `area` may reach beyond the canvas. Unless `is_transparent`, the paper is white. */
void encode_png(const struct canvas *canvas, struct area area, int dots_per_inch,
                bool is_transparent, struct output *output);

#endif
