#include "canvas.h"

#include "base/memory.h"

#include <stdlib.h>

void canvas_start(struct canvas *canvas, int width, int height)
{
    *canvas = (struct canvas){.width = width,
                              .height = height,
                              .rows = memory_zeroed((size_t)height, sizeof *canvas->rows),
                              .inked = {width, height, 0, 0}};
}

void canvas_free(struct canvas *canvas)
{
    for (int y = 0; y < canvas->height; y++)
        free(canvas->rows[y]);
    free(canvas->rows);
    *canvas = (struct canvas){0};
}

void canvas_paint(struct canvas *canvas, int x, int y, int length, struct pixel paint)
{
    const unsigned char *color = paint.channels;
    if (!color[ALPHA])
        return;
    if (!canvas->rows[y])
        canvas->rows[y] = memory_zeroed((size_t)canvas->width, sizeof(struct pixel));
    for (struct pixel *pixel = canvas->rows[y] + x, *end = pixel + length; pixel < end; pixel++)
        for (int i = 0; i < CHANNELS; i++)
            pixel->channels[i] =
                color[i] + fraction_product(pixel->channels[i], OPAQUE - color[ALPHA]);

    struct area *inked = &canvas->inked;
    inked->left = x < inked->left ? x : inked->left;
    inked->right = x + length > inked->right ? x + length : inked->right;
    inked->top = y < inked->top ? y : inked->top;
    inked->bottom = y >= inked->bottom ? y + 1 : inked->bottom;
    canvas->has_color |= color[RED] != color[GREEN] || color[GREEN] != color[BLUE];
}
