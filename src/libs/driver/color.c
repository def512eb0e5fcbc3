#include "driver/color.h"

int color_component_count(enum color_space space)
{
    static const int counts[] = {
        [COLOR_GRAY] = 1, [COLOR_RGB] = 3, [COLOR_CMY] = 3, [COLOR_CMYK] = 4};
    return counts[space];
}

static int light_through(int ink, int black)
{
    return COLOR_FULL - black - (int)((long long)ink * (COLOR_FULL - black) / COLOR_FULL);
}

struct color color_to_rgb(const struct color *color)
{
    const int *from = color->components;
    struct color rgb = {.space = COLOR_RGB};
    for (int i = 0; i < 3; i++)
        if (color->space == COLOR_CMY || color->space == COLOR_CMYK)
            rgb.components[i] = light_through(from[i], from[3]);
        else
            rgb.components[i] = from[color->space == COLOR_GRAY ? 0 : i];
    return rgb;
}

struct color color_for_print(const struct color *color)
{
    if (color->space != COLOR_CMY)
        return color->space == COLOR_DEFAULT ? (struct color){.space = COLOR_GRAY} : *color;
    int black = COLOR_FULL;
    for (int i = 0; i < 3; i++)
        if (color->components[i] < black)
            black = color->components[i];
    struct color cmyk = {COLOR_CMYK, {COLOR_FULL, COLOR_FULL, COLOR_FULL, black}};
    for (int i = 0; i < 3 && black < COLOR_FULL; i++)
        cmyk.components[i] =
            (int)((long long)(color->components[i] - black) * COLOR_FULL / (COLOR_FULL - black));
    return cmyk;
}
