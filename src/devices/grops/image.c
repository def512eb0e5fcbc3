/* PNG and JPEG pictures. PostScript has no transparency, so a PNG is laid on white. */
#include "ps.h"

#include "image/samples.h"

/* No line may start with a percent sign, which spoolers would take for a comment. */
static void write_base85(struct ps *ps, const struct buffer *data)
{
    enum { BYTES_PER_LINE = 60 };
    for (size_t start = 0; start < data->length; start += BYTES_PER_LINE) {
        char line[BYTES_PER_LINE / 4 * 5 + 1] = " ";
        size_t length = 1;
        for (size_t at = start; at < start + BYTES_PER_LINE && at < data->length; at += 4) {
            size_t count = data->length - at < 4 ? data->length - at : 4;
            uint32_t group = 0;
            for (size_t i = 0; i < 4; i++)
                group = group << 8 | (i < count ? (unsigned char)data->data[at + i] : 0);
            for (size_t i = 5; i-- > 0; group /= 85)
                line[length + i] = (char)('!' + group % 85);
            length += count + 1;
        }
        code_lines(&ps->pages.code, (struct span){line, length});
        spool_settle(&ps->pages);
    }
    code_lines(&ps->pages.code, span_of("~>"));
}

/* The procedure is read whole before it runs, so the data can follow it. */
static void write_image(struct ps *ps, const struct picture *picture, struct samples *samples)
{
    const signed char *turn = picture_matrix(picture);
    unsigned long columns = picture->columns, rows = picture->rows;
    struct buffer text = {0};
    buffer_format(&text,
                  "[%d %d %d %d %d %d]concat/%s setcolorspace\n"
                  "{currentfile/ASCII85Decode filter dup<<%s>>/%s filter\n"
                  "<</ImageType 1/Width %lu/Height %lu/BitsPerComponent 8/Decode[%s]\n"
                  "/ImageMatrix[%lu 0 0 -%lu 0 %lu]>>dup/DataSource 4 -1 roll put\n"
                  "image flushfile}exec",
                  turn[0], turn[1], turn[2], turn[3], turn[4], turn[5], samples->color_space,
                  buffer_string(&samples->parameters), samples->filter, columns, rows,
                  samples->decode, columns, rows, rows);
    code_lines(&ps->pages.code, (struct span){text.data, text.length});
    buffer_free(&text);
    write_base85(ps, &samples->data);
    ps->needs_level_3 = true;
}

/* A small file can take seconds to decode, and a document can show it any number of times. */
struct decoded {
    struct name_key key; /* the file's contents */
    struct image image;
};

enum { DECODED_BYTES_MAX = 64 << 20 };

/* Returns an image that is kept, or else `fresh`, which the caller frees. */
static struct image *decode(struct ps *ps, const struct picture *picture, struct image *fresh)
{
    struct span contents = picture->contents;
    ps->decoded.entry_size = sizeof(struct decoded);
    struct decoded *known = name_find(&ps->decoded, contents.data, contents.length);
    if (known)
        return &known->image;
    image_prepare(fresh, picture, false);
    size_t size = contents.length + fresh->color.data.length;
    if (picture->kind != PICTURE_PNG || size > DECODED_BYTES_MAX - ps->decoded_bytes)
        return fresh;
    ps->decoded_bytes += size;
    known = name_intern(&ps->decoded, contents.data, contents.length);
    known->image = *fresh;
    *fresh = (struct image){0};
    return &known->image;
}

bool image_draw(struct ps *ps, struct span name, struct span contents)
{
    struct picture picture = {0};
    struct image fresh = {0};
    bool is_pdf = picture_kind_of(contents) == PICTURE_PDF;
    const char *fault = is_pdf ? NULL : picture_open(&picture, contents);
    const char *obstacle =
        is_pdf ? "PostScript cannot hold PDF; use -Tpdf, or convert the picture to EPS"
               : image_obstacle(&picture);
    struct image *image = fault || obstacle ? &fresh : decode(ps, &picture, &fresh);
    if (*image->fault)
        fault = image->fault;
    if (image->color.data.length > contents.length)
        resources_count(&ps->resources, image->color.data.length - contents.length);
    if (fault)
        driver_error(&ps->driver, "cannot show '%.*s': %s", (int)name.length, name.data, fault);
    else if (obstacle)
        driver_warning(&ps->driver, "a frame stands for '%.*s': %s", (int)name.length, name.data,
                       obstacle);
    else
        write_image(ps, &picture, &image->color);
    image_free(&fresh);
    picture_close(&picture);
    return !fault && !obstacle;
}

void images_free(struct ps *ps)
{
    for (size_t i = 0; i < ps->decoded.capacity; i++)
        if (ps->decoded.slots[i])
            image_free(&((struct decoded *)ps->decoded.slots[i])->image);
    name_table_free(&ps->decoded);
}
