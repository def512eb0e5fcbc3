/* The pixels of a page. It starts out transparent. */
#ifndef CROFF_GROPNG_CANVAS_H
#define CROFF_GROPNG_CANVAS_H

#include <stdbool.h>

enum { RED, GREEN, BLUE, ALPHA, CHANNELS, OPAQUE = 255 };

/* The colour has been multiplied by the alpha. */
struct pixel {
    unsigned char channels[CHANNELS];
};

/* The right and bottom edges lie outside it. */
struct area {
    int left, top, right, bottom;
};

struct canvas {
    int width, height;
    struct pixel **rows; /* NULL where nothing has been painted */
    struct area inked;
    bool has_color;
};

void canvas_start(struct canvas *canvas, int width, int height);
void canvas_free(struct canvas *canvas);
/* Lay `paint` over a run of pixels, which must lie within the canvas. */
void canvas_paint(struct canvas *canvas, int x, int y, int length, struct pixel paint);

/* Of two numbers up to 255, each standing for a fraction. */
static inline unsigned char fraction_product(unsigned a, unsigned b)
{
    return (unsigned char)((a * b + OPAQUE / 2) / OPAQUE);
}

#endif
