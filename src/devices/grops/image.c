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

bool image_draw(struct ps *ps, struct span name, struct span contents)
{
    struct picture picture;
    struct image image = {0};
    const char *fault = picture_open(&picture, contents);
    const char *obstacle =
        picture.kind == PICTURE_PDF
            ? "PostScript cannot hold PDF; use -Tpdf, or convert the picture to EPS"
            : image_obstacle(&picture);
    if (!fault && !obstacle && !image_prepare(&image, &picture, false))
        fault = image.fault;
    if (fault)
        driver_error(&ps->driver, "cannot show '%.*s': %s", (int)name.length, name.data, fault);
    else if (obstacle)
        driver_warning(&ps->driver, "a frame stands for '%.*s': %s", (int)name.length, name.data,
                       obstacle);
    else
        write_image(ps, &picture, &image.color);
    image_free(&image);
    picture_close(&picture);
    return !fault && !obstacle;
}
