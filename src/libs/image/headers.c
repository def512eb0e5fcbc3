#include "image/headers.h"

enum { SIDE_MAX = 1000000 };

/* Bytes past the end count as 0. */
static uint32_t number_at(struct span bytes, size_t offset, size_t size, bool is_little_endian)
{
    uint32_t value = 0;
    for (size_t i = 0; i < size; i++) {
        size_t index = offset + (is_little_endian ? size - 1 - i : i);
        value = value << 8 | (index < bytes.length ? (unsigned char)bytes.data[index] : 0);
    }
    return value;
}

static uint32_t big_endian(struct span bytes, size_t offset, size_t size)
{
    return number_at(bytes, offset, size, false);
}

static struct span after(struct span bytes, size_t offset)
{
    offset = offset < bytes.length ? offset : bytes.length;
    return (struct span){bytes.data + offset, bytes.length - offset};
}

/* In pixels to the inch. */
struct density {
    double across, down;
};

static bool set_size(struct picture *picture, struct density density)
{
    if (density.across < 1 || density.down < 1)
        density = (struct density){72, 72};
    picture->width = picture->columns * 72.0 / density.across;
    picture->height = picture->rows * 72.0 / density.down;
    return picture->columns && picture->rows && picture->columns <= SIDE_MAX &&
           picture->rows <= SIDE_MAX;
}

const char *read_png_headers(struct picture *picture)
{
    enum { FRAME_SIZE = 12, UNIT_METRE = 1 };
    struct density density = {0};
    for (struct span rest = after(picture->contents, 8); rest.length >= FRAME_SIZE;) {
        struct span type = after(rest, 4), data = after(rest, 8);
        size_t length = big_endian(rest, 0, 4);
        if (length > rest.length - FRAME_SIZE)
            break;
        if (span_starts_with(type, "IHDR")) {
            picture->columns = big_endian(data, 0, 4);
            picture->rows = big_endian(data, 4, 4);
        } else if (span_starts_with(type, "pHYs") && big_endian(data, 8, 1) == UNIT_METRE) {
            density.across = big_endian(data, 0, 4) * 0.0254;
            density.down = big_endian(data, 4, 4) * 0.0254;
        } else if (span_starts_with(type, "IDAT")) {
            return set_size(picture, density) ? NULL : "the PNG file has no usable size";
        }
        rest = after(rest, FRAME_SIZE + length);
    }
    return "the PNG file is damaged or cut short";
}

static void read_exif(struct picture *picture, struct span tiff)
{
    enum { ENTRY_SIZE = 12, TAG_ORIENTATION = 0x112 };
    bool is_little = span_starts_with(tiff, "II");
    struct span folder = after(tiff, number_at(tiff, 4, 4, is_little));
    for (struct span entry = after(folder, 2);
         entry.length &&
         folder.length - entry.length < number_at(folder, 0, 2, is_little) * ENTRY_SIZE;
         entry = after(entry, ENTRY_SIZE)) {
        uint32_t value = number_at(entry, 8, 2, is_little);
        if (number_at(entry, 0, 2, is_little) == TAG_ORIENTATION && value >= 1 && value <= 8)
            picture->orientation = (int)value;
    }
}

enum jpeg_marker {
    FRAME_FIRST = 0xC0,
    FRAME_PROGRESSIVE = 0xC2,
    FRAME_LAST = 0xCF,
    SCAN = 0xDA,
    JFIF = 0xE0,
    EXIF = 0xE1,
    ADOBE = 0xEE,
    PADDING = 0xFF,
};

static void read_segment(struct picture *picture, uint32_t marker, struct span data,
                         struct density *density)
{
    bool is_table = marker > FRAME_FIRST && marker % 4 == 0;
    if (marker >= FRAME_FIRST && marker <= FRAME_LAST && !is_table) {
        picture->is_exotic = marker > FRAME_PROGRESSIVE || big_endian(data, 0, 1) != 8;
        picture->rows = big_endian(data, 1, 2);
        picture->columns = big_endian(data, 3, 2);
        picture->components = (int)big_endian(data, 5, 1);
    } else if (marker == JFIF && span_starts_with(data, "JFIF")) {
        uint32_t unit = big_endian(data, 7, 1);
        double factor = unit == 2 ? 2.54 : unit == 1;
        *density =
            (struct density){big_endian(data, 8, 2) * factor, big_endian(data, 10, 2) * factor};
    } else if (marker == EXIF && span_starts_with(data, "Exif")) {
        read_exif(picture, after(data, 6));
    } else if (marker == ADOBE && span_starts_with(data, "Adobe")) {
        picture->is_inverted = true;
    }
}

const char *read_jpeg_headers(struct picture *picture)
{
    struct density density = {0};
    struct span rest = after(picture->contents, 2);
    for (uint32_t marker;
         big_endian(rest, 0, 1) == PADDING && (marker = big_endian(rest, 1, 1)) != SCAN;) {
        if (marker != PADDING)
            read_segment(picture, marker, after(rest, 4), &density);
        rest = after(rest, marker == PADDING ? 1 : 2 + big_endian(rest, 2, 2));
    }
    int components = picture->components;
    picture->is_inverted &= components == 4;
    bool is_sound = big_endian(rest, 0, 1) == PADDING && span_search(rest, "\xFF\xD9") &&
                    (components == 1 || components == 3 || components == 4);
    return is_sound && set_size(picture, density) ? NULL : "the JPEG file is damaged or cut short";
}
