/* The pictures of PSPIC and PDFPIC. What browsers can show is referred to; the rest is converted
 * and goes into the page. */
#include "page.h"

#include "image/picture.h"

#include <stdlib.h>
#include <strings.h>

#define PIXELS_PER_POINT (96 / 72.0)

static const char *data_address(struct tree *tree, const struct picture *picture)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    struct span bytes = picture->contents;
    struct buffer address = {0};
    buffer_format(&address, "data:%s;base64,", picture_media_type(picture));
    for (size_t at = 0; at < bytes.length; at += 3) {
        uint32_t group = 0;
        for (size_t i = at; i < at + 3; i++)
            group = group << 8 | (i < bytes.length ? (unsigned char)bytes.data[i] : 0);
        for (size_t i = 0; i < 4; i++)
            buffer_add_byte(&address,
                            at + i <= bytes.length ? digits[group >> (18 - 6 * i) & 63] : '=');
    }
    const char *kept = arena_copy_text(&tree->arena, address.data, address.length);
    buffer_free(&address);
    return kept;
}

/* Ghostscript alone cannot make SVG. Pixels are then made for a dense screen. */
static bool convert(struct picture *picture, double width)
{
    enum { DENSITY = 2, SIDE_MAX = 4000 };
    double height = width * picture->height / picture->width;
    double longer = width > height ? width : height;
    double factor = longer * DENSITY > SIDE_MAX ? SIDE_MAX / longer : DENSITY;
    return picture_convert(picture, PICTURE_SVG) ||
           (picture->kind == PICTURE_PDF &&
            picture_rasterize(picture, (uint32_t)(width * factor) + 1,
                              (uint32_t)(height * factor) + 1));
}

/* As large as fits the sizes that are not 0. */
static double fitting_width(const struct picture *picture, double width, double height)
{
    double by_height = height * picture->width / picture->height;
    if (!width)
        width = picture->width * PIXELS_PER_POINT;
    return height && by_height < width ? by_height : width;
}

/* A file that cannot be read here may be beside the page when that is read. */
static bool is_for_browsers(const struct picture *picture, const char *name)
{
    const char *suffix = strrchr(name, '.');
    if (picture->path)
        return picture->kind == PICTURE_GIF || picture->kind == PICTURE_WEBP ||
               (picture->kind == PICTURE_UNKNOWN && suffix && strcasecmp(suffix, ".avif") == 0);
    return !(suffix && span_is_among(span_of(suffix), ".eps .ps .pdf"));
}

static double pixels_of(const struct node *image, const char *name)
{
    return node_get(image, name) ? strtod(node_get(image, name), NULL) : 0;
}

const char *page_open_picture(struct page *page, struct node *image, const char **source)
{
    const char *name = node_get(image, "src"), *fault = NULL;
    double width = pixels_of(image, "width"), height = pixels_of(image, "height");
    char *path = search_path_find(&page->driver->include_path, name);
    struct picture picture;
    bool is_shown = picture_open(&picture, path, NULL) &&
                    ((picture.width && picture.height) || picture_fail(&picture, "it has no size"));
    if (is_shown)
        width = fitting_width(&picture, width, height);
    if (is_shown && !picture_has_pixels(&picture) && picture.kind != PICTURE_SVG &&
        (is_shown = convert(&picture, width)))
        *source = data_address(&page->tree, &picture);
    if (!is_shown && !is_for_browsers(&picture, name))
        fault = tree_format(&page->tree, "%s", picture.fault);
    if (width)
        node_set(&page->tree, image, "width",
                 tree_format(&page->tree, "%.0f", width < 1 ? 1 : width));
    node_set(&page->tree, image, "height", NULL);
    picture_close(&picture);
    free(path);
    return fault;
}
