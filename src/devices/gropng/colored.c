/* Glyphs in colour, such as emoji. */
#include "painter.h"

#include "face/outline.h"

#include <math.h>

/* The mean of the picture over a square of pixels, which may reach beyond it. */
static struct pixel mean_of(const struct glyph_picture *picture, struct point least,
                            struct point most)
{
    double sums[CHANNELS] = {0};
    for (int row = (int)fmax(least.y, 0); row < picture->rows && row < most.y; row++)
        for (int column = (int)fmax(least.x, 0); column < picture->columns && column < most.x;
             column++) {
            double share = (fmin(most.x, column + 1) - fmax(least.x, column)) *
                           (fmin(most.y, row + 1) - fmax(least.y, row));
            const unsigned char *pixel =
                picture->pixels +
                CHANNELS * ((size_t)row * (size_t)picture->columns + (size_t)column);
            for (int i = 0; i < CHANNELS; i++)
                sums[i] += share * pixel[i == ALPHA ? i : BLUE - i];
        }
    struct pixel mean;
    for (int i = 0; i < CHANNELS; i++)
        mean.channels[i] =
            (unsigned char)fmin(sums[i] / (most.x - least.x) / (most.y - least.y) + 0.5, OPAQUE);
    return mean;
}

static int within(double value, int most)
{
    return (int)fmax(0, fmin(value, most));
}

void colored_draw(struct canvas *canvas, const struct glyph_picture *picture, struct point origin,
                  struct point em)
{
    struct point size = {picture->size.x * em.x, picture->size.y * em.y};
    if (!(size.x > 0 && size.y > 0))
        return;
    double left = origin.x + picture->corner.x * em.x;
    double top = origin.y - picture->corner.y * em.y - size.y;
    struct point step = {picture->columns / size.x, picture->rows / size.y};
    int right = within(ceil(left + size.x), canvas->width);
    int bottom = within(ceil(top + size.y), canvas->height);
    for (int y = within(top, canvas->height); y < bottom; y++)
        for (int x = within(left, canvas->width); x < right; x++) {
            struct point least = {(x - left) * step.x, (y - top) * step.y};
            canvas_paint(
                canvas, x, y, 1,
                mean_of(picture, least, (struct point){least.x + step.x, least.y + step.y}));
        }
}
