/* PNG and JPEG pictures. PostScript has no transparency, so a PNG is laid on white. */
#include "ps.h"

#include "image/samples.h"

#include <string.h>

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
    const char *fault; /* or NULL */
};

enum { DECODED_BYTES_MAX = 64 << 20 };

/* Returns what is kept, or else `fresh`, whose image the caller frees. */
static struct decoded *decode(struct ps *ps, struct picture *picture, struct decoded *fresh)
{
    struct span contents = picture->contents;
    ps->decoded.entry_size = sizeof(struct decoded);
    struct decoded *known = name_find(&ps->decoded, contents.data, contents.length);
    if (known)
        return known;
    if (!image_prepare(&fresh->image, picture, IMAGE_FOR_POSTSCRIPT))
        fresh->fault = arena_copy_text(&ps->decoded.arena, picture->fault, strlen(picture->fault));
    size_t size = contents.length + fresh->image.color.data.length;
    if (size > DECODED_BYTES_MAX - ps->decoded_bytes)
        return fresh;
    ps->decoded_bytes += size;
    known = name_intern(&ps->decoded, contents.data, contents.length);
    known->image = fresh->image;
    known->fault = fresh->fault;
    *fresh = (struct decoded){0};
    return known;
}

bool image_draw(struct ps *ps, struct picture *picture)
{
    struct decoded fresh = {0}, *decoded = decode(ps, picture, &fresh);
    struct samples *samples = &decoded->image.color;
    bool is_sound = !decoded->fault || picture_fail(picture, "%s", decoded->fault);
    if (samples->data.length > picture->contents.length)
        resources_count(&ps->resources, samples->data.length - picture->contents.length);
    if (is_sound)
        write_image(ps, picture, samples);
    image_free(&fresh.image);
    return is_sound;
}

void images_free(struct ps *ps)
{
    for (size_t i = 0; i < ps->decoded.capacity; i++)
        if (ps->decoded.slots[i])
            image_free(&((struct decoded *)ps->decoded.slots[i])->image);
    name_table_free(&ps->decoded);
}
