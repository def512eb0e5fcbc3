/* The headers of PNG and JPEG files. */
#include "image/formats.h"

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

/* In pixels to the inch; or, if it is not absolute, only the shape of a pixel. */
struct density {
    double across, down;
    bool is_absolute;
};

static bool is_usable(struct density density)
{
    return density.across >= 1 && density.down >= 1;
}

/* What the format itself states comes before what Exif does. */
static bool set_size(struct picture *picture, struct density density, struct density exif)
{
    if (!(is_usable(density) && density.is_absolute) && is_usable(exif) && exif.is_absolute)
        density = exif;
    if (!is_usable(density))
        density = (struct density){72, 72, true};
    if (!density.is_absolute)
        density = (struct density){72, 72 * density.down / density.across, true};
    picture->width = picture->columns * 72.0 / density.across;
    picture->height = picture->rows * 72.0 / density.down;
    return picture->columns && picture->rows && picture->columns <= SIDE_MAX &&
           picture->rows <= SIDE_MAX;
}

static double fraction_at(struct span tiff, size_t offset, bool is_little)
{
    uint32_t divisor = number_at(after(tiff, offset), 4, 4, is_little);
    return divisor ? (double)number_at(after(tiff, offset), 0, 4, is_little) / divisor : 0;
}

static struct density read_exif(struct picture *picture, struct span tiff)
{
    enum { ENTRY_SIZE = 12, ORIENTATION = 0x112, ACROSS = 0x11A, DOWN = 0x11B, UNIT = 0x128 };
    enum { INCH = 2, CENTIMETRE = 3 };
    bool is_little = span_starts_with(tiff, "II");
    struct span folder = after(tiff, number_at(tiff, 4, 4, is_little)), entry = after(folder, 2);
    double across = 0, down = 0;
    uint32_t unit = INCH;
    for (uint32_t left = number_at(folder, 0, 2, is_little); left && entry.length;
         left--, entry = after(entry, ENTRY_SIZE)) {
        uint32_t tag = number_at(entry, 0, 2, is_little), value = number_at(entry, 8, 2, is_little);
        if (tag == ORIENTATION && value >= 1 && value <= 8)
            picture->orientation = (int)value;
        else if (tag == UNIT)
            unit = value;
        else if (tag == ACROSS || tag == DOWN)
            *(tag == ACROSS ? &across : &down) =
                fraction_at(tiff, number_at(entry, 8, 4, is_little), is_little);
    }
    double factor = unit == CENTIMETRE ? 2.54 : unit == INCH;
    return (struct density){across * factor, down * factor, true};
}

const char *png_measure(struct picture *picture)
{
    enum { FRAME_SIZE = 12, UNIT_METRE = 1 };
    struct density density = {0}, exif = {0};
    bool has_pixels = false;
    for (struct span rest = after(picture->contents, 8); rest.length;) {
        struct span type = after(rest, 4), data = after(rest, 8);
        size_t length = big_endian(rest, 0, 4);
        bool is_data = span_starts_with(type, "IDAT");
        if (has_pixels && !is_data)
            break;
        has_pixels = is_data && rest.length >= FRAME_SIZE && length <= rest.length - FRAME_SIZE;
        if (rest.length < FRAME_SIZE || length > rest.length - FRAME_SIZE)
            break;
        if (span_starts_with(type, "IHDR")) {
            picture->columns = big_endian(data, 0, 4);
            picture->rows = big_endian(data, 4, 4);
        } else if (span_starts_with(type, "pHYs")) {
            bool is_absolute = big_endian(data, 8, 1) == UNIT_METRE;
            double factor = is_absolute ? 0.0254 : 1;
            density = (struct density){big_endian(data, 0, 4) * factor,
                                       big_endian(data, 4, 4) * factor, is_absolute};
        } else if (span_starts_with(type, "eXIf")) {
            exif = read_exif(picture, (struct span){data.data, length});
        }
        rest = after(rest, FRAME_SIZE + length);
    }
    return !has_pixels                        ? "the PNG file is damaged or cut short"
           : set_size(picture, density, exif) ? NULL
                                              : "the PNG file has no usable size";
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
                         struct density *density, struct density *exif)
{
    bool is_table = marker > FRAME_FIRST && marker % 4 == 0;
    if (marker >= FRAME_FIRST && marker <= FRAME_LAST && !is_table) {
        picture->is_exotic = marker > FRAME_PROGRESSIVE || big_endian(data, 0, 1) != 8;
        picture->rows = big_endian(data, 1, 2);
        picture->columns = big_endian(data, 3, 2);
        picture->components = (int)big_endian(data, 5, 1);
    } else if (marker == JFIF && span_starts_with(data, "JFIF")) {
        uint32_t unit = big_endian(data, 7, 1);
        double factor = unit == 2 ? 2.54 : 1;
        *density = (struct density){big_endian(data, 8, 2) * factor,
                                    big_endian(data, 10, 2) * factor, unit != 0};
    } else if (marker == EXIF && span_starts_with(data, "Exif")) {
        *exif = read_exif(picture, after(data, 6));
    } else if (marker == ADOBE && span_starts_with(data, "Adobe")) {
        picture->is_inverted = true;
    }
}

const char *jpeg_measure(struct picture *picture)
{
    struct density density = {0}, exif = {0};
    struct span rest = after(picture->contents, 2);
    for (uint32_t marker;
         big_endian(rest, 0, 1) == PADDING && (marker = big_endian(rest, 1, 1)) != SCAN;) {
        if (marker != PADDING)
            read_segment(picture, marker, after(rest, 4), &density, &exif);
        rest = after(rest, marker == PADDING ? 1 : 2 + big_endian(rest, 2, 2));
    }
    int components = picture->components;
    picture->is_inverted &= components == 4;
    bool is_sound = big_endian(rest, 0, 1) == PADDING && span_search(rest, "\xFF\xD9") &&
                    (components == 1 || components == 3 || components == 4);
    return is_sound && set_size(picture, density, exif) ? NULL
                                                        : "the JPEG file is damaged or cut short";
}
