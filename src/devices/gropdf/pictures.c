/* Pictures on the page. Each file is embedded once, however often it is shown. */
#include "pdf.h"

#include "base/sandbox.h"
#include "base/whole_file.h"
#include "driver/import.h"
#include "image/samples.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>

struct embedded {
    struct name_key key; /* the file's identity, or its name if it cannot be found */
    const char *name;    /* by which it was first asked for */
    int object;          /* 0 if it cannot be shown */
    struct point size;
    const signed char *matrix;
};

static int write_samples(struct pdf *pdf, const struct picture *picture, struct samples *samples,
                         int mask)
{
    struct buffer entries = {0};
    int object = writer_reserve(&pdf->writer);
    buffer_format(&entries,
                  "/Type/XObject/Subtype/Image/Width %lu/Height %lu/BitsPerComponent 8"
                  "/ColorSpace/%s/Decode[%s]/Filter/%s",
                  (unsigned long)picture->columns, (unsigned long)picture->rows,
                  samples->color_space, samples->decode, samples->filter);
    if (samples->parameters.length)
        buffer_format(&entries, "/DecodeParms<<%s>>", buffer_string(&samples->parameters));
    if (mask)
        put_reference(&entries, "/SMask", mask);
    writer_raw_stream(&pdf->writer, object, &entries, span_in(&samples->data));
    buffer_free(&entries);
    return object;
}

static void refuse(struct pdf *pdf, const struct embedded *embedded, const char *fault)
{
    driver_error(&pdf->driver, "cannot show '%s': %s", embedded->name, fault);
}

static void embed_image(struct pdf *pdf, struct embedded *embedded, const struct picture *picture)
{
    struct image image;
    if (image_prepare(&image, picture, true)) {
        int mask = image.alpha.filter ? write_samples(pdf, picture, &image.alpha, 0) : 0;
        embedded->object = write_samples(pdf, picture, &image.color, mask);
    } else {
        refuse(pdf, embedded, image.fault);
    }
    image_free(&image);
}

static void embed_picture(struct pdf *pdf, struct embedded *embedded, struct picture *picture)
{
    const char *obstacle = picture->kind == PICTURE_POSTSCRIPT
                               ? "PDF cannot hold PostScript; convert the picture to PDF"
                           : picture->kind == PICTURE_UNKNOWN ? "it is not PNG, JPEG or PDF"
                                                              : image_obstacle(picture);
    embedded->size = (struct point){picture->width, picture->height};
    embedded->matrix = picture_matrix(picture);
    if (obstacle)
        PDF_WARN(pdf, "a frame stands for '%s': %s", embedded->name, obstacle);
    else if (picture->kind != PICTURE_PDF)
        embed_image(pdf, embedded, picture);
    else if (!(embedded->object = page_import(&pdf->writer, &picture->pdf)))
        refuse(pdf, embedded, "its page is damaged, too large, or compressed in a rare way");
    if (embedded->object)
        buffer_format(&pdf->picture_resources, "/I%d %d 0 R", embedded->object, embedded->object);
}

static void embed_file(struct pdf *pdf, struct embedded *embedded, const char *path)
{
    struct buffer contents = {0};
    struct picture picture = {0};
    const char *fault = file_read(path, &contents) ? picture_open(&picture, span_in(&contents))
                        : errno == EINVAL          ? "it is not a regular file"
                                                   : strerror(errno);
    if (fault)
        refuse(pdf, embedded, fault);
    else
        embed_picture(pdf, embedded, &picture);
    picture_close(&picture);
    buffer_free(&contents);
}

static const struct embedded *embed(struct pdf *pdf, struct span word)
{
    char *name = memory_copy_text(word.data, word.length);
    char *path = search_path_find(&pdf->driver.include_path, name);
    struct file_identity identity;
    const char *fault = path && file_identify(path, &identity) ? NULL : sandbox_strerror(errno);
    struct span key = fault ? word : (struct span){(const char *)&identity, sizeof identity};
    pdf->pictures.entry_size = sizeof(struct embedded);
    struct embedded *embedded = name_intern(&pdf->pictures, key.data, key.length);
    if (!embedded->name) {
        embedded->name = arena_copy_text(&pdf->arena, word.data, word.length);
        if (fault)
            refuse(pdf, embedded, fault);
        else
            embed_file(pdf, embedded, path);
    }
    free(path);
    free(name);
    return embedded;
}

/* `corner` is the lower left one. */
static void show(struct pdf *pdf, const struct embedded *embedded, struct point corner,
                 struct point size)
{
    const signed char *turn = embedded->matrix;
    struct buffer *content = &pdf->content;
    if (pdf->invisible_depth || !(size.x >= 0.001 && size.y >= 0.001))
        return;
    text_finish(pdf);
    buffer_add_string(content, "q ");
    if (!embedded->object) {
        buffer_add_string(content, "0 G .4 w ");
        put_numbers(content, (double[]){corner.x, -corner.y, size.x, size.y}, 4);
        buffer_add_string(content, "re S Q\n");
        return;
    }
    for (int i = 0; i < 6; i += 2) {
        put_number(content, turn[i] * size.x + (i == 4 ? corner.x : 0));
        put_number(content, turn[i + 1] * size.y - (i == 4 ? corner.y : 0));
    }
    buffer_format(content, "cm/I%d Do Q\n", embedded->object);
}

/* pdf: pdfpic file alignment width height line-length. The picture hangs below the position. */
void pictures_place(struct pdf *pdf, const char *arguments)
{
    const struct embedded *embedded = embed(pdf, control_word(&arguments));
    struct span alignment = control_word(&arguments);
    struct point size, natural = embedded->size, corner = pdf_position(pdf);
    double line_length;
    control_length(pdf, &arguments, &size.x);
    control_length(pdf, &arguments, &size.y);
    if (natural.x > 0 && natural.y > 0) {
        double scale = fmin(size.x > 0 ? size.x / natural.x : INFINITY,
                            size.y > 0 ? size.y / natural.y : INFINITY);
        size = isinf(scale) ? natural : (struct point){natural.x * scale, natural.y * scale};
    }
    if (control_length(pdf, &arguments, &line_length) && !span_equals(alignment, "-L"))
        corner.x += (line_length - size.x) / (span_equals(alignment, "-C") ? 2 : 1);
    corner.y += size.y;
    show(pdf, embedded, corner, size);
}

void pictures_import(struct pdf *pdf, const char *arguments)
{
    struct import import;
    if (import_read(&pdf->driver, arguments, &import))
        show(pdf, embed(pdf, import.file), pdf_position(pdf),
             (struct point){import.width * pdf->points_per_unit,
                            import.height * pdf->points_per_unit});
}
