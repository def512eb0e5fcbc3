/* Turning paths into antialiased runs of pixels, with FreeType. Measures are in pixels. */
#ifndef CROFF_FACE_RASTERIZER_H
#define CROFF_FACE_RASTERIZER_H

#include "base/compiler.h"
#include "driver/drawing.h"

enum { RASTERIZER_SIDE_MAX = 32000 };

/* `coverage` runs from 1 to 255. Runs lie within the surface. */
typedef void run_receiver(void *context, int x, int y, int length, int coverage);

RETURNS_NONNULL struct rasterizer *rasterizer_open(int width, int height, run_receiver *receive,
                                                   void *context);
void rasterizer_close(struct rasterizer *rasterizer);

/* Extend the path. This is a path_receiver whose context is the rasterizer. */
void rasterizer_add(void *context, enum path_step step, const struct point *points);
/* Paint the path, and forget it. Strokes have round ends and corners. False if the path is more
 * than FreeType can draw. */
bool rasterizer_fill(struct rasterizer *rasterizer);
bool rasterizer_stroke(struct rasterizer *rasterizer, double width);

#endif
