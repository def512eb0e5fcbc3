#include "image/picture.h"

#include "base/sandbox.h"
#include "base/whole_file.h"
#include "image/converters.h"
#include "image/formats.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const double side_max = 1e6; /* in points */

/* Readers let a PDF file start after up to a kilobyte of something else. */
static const char *pdf_start(struct span contents)
{
    return span_search(
        (struct span){contents.data, contents.length < 1024 ? contents.length : 1024}, "%PDF-");
}

static bool is_pdf(struct span contents)
{
    return pdf_start(contents) != NULL;
}

static const char *measure_pdf(struct picture *picture)
{
    static const int orientations[] = {1, 6, 3, 8};
    struct pdf_file *pdf = &picture->pdf;
    const char *start = pdf_start(picture->contents);
    picture->contents.length -= (size_t)(start - picture->contents.data);
    picture->contents.data = start;
    const char *fault = pdf_file_open(pdf, picture->contents);
    picture->width = (pdf->box[2] - pdf->box[0]) * pdf->unit;
    picture->height = (pdf->box[3] - pdf->box[1]) * pdf->unit;
    picture->orientation = orientations[pdf->quarter_turns];
    return fault;
}

static bool is_webp(struct span contents)
{
    return contents.length >= 12 && span_starts_with(contents, "RIFF") &&
           memcmp(contents.data + 8, "WEBP", 4) == 0;
}

static bool is_tiff(struct span contents)
{
    return contents.length >= 4 &&
           (memcmp(contents.data, "II*\0", 4) == 0 || memcmp(contents.data, "MM\0*", 4) == 0);
}

/* A signature is surer than a test, so all of those are tried first. */
static const struct format {
    const char *name, *media_type, *signature;
    bool (*is_recognised)(struct span contents);
    const char *(*measure)(struct picture *picture);
} formats[] = {
    [PICTURE_POSTSCRIPT] = {"EPS", "application/postscript", "%!", eps_is_recognised, eps_measure},
    [PICTURE_PNG] = {"PNG", "image/png", "\x89PNG\r\n\x1A\n", NULL, png_measure},
    [PICTURE_JPEG] = {"JPEG", "image/jpeg", "\xFF\xD8\xFF", NULL, jpeg_measure},
    [PICTURE_PDF] = {"PDF", "application/pdf", "%PDF-", is_pdf, measure_pdf},
    [PICTURE_SVG] = {"SVG", "image/svg+xml", "<svg", svg_is_recognised, svg_measure},
    [PICTURE_GIF] = {"GIF", "image/gif", "GIF8", NULL, NULL},
    [PICTURE_WEBP] = {"WebP", "image/webp", NULL, is_webp, NULL},
    [PICTURE_TIFF] = {"TIFF", "image/tiff", NULL, is_tiff, NULL},
};

static enum picture_kind kind_of(struct span contents)
{
    for (size_t kind = 0; kind < COUNT_OF(formats); kind++)
        if (formats[kind].signature && span_starts_with(contents, formats[kind].signature))
            return (enum picture_kind)kind;
    for (size_t kind = COUNT_OF(formats); kind-- > 0;)
        if (formats[kind].is_recognised && formats[kind].is_recognised(contents))
            return (enum picture_kind)kind;
    return PICTURE_UNKNOWN;
}

bool picture_fail(struct picture *picture, const char *format, ...)
{
    char fault[sizeof picture->fault]; /* An argument may be the earlier fault. */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fault, sizeof fault, format, arguments);
    va_end(arguments);
    memcpy(picture->fault, fault, sizeof fault);
    return false;
}

/* Find the kind and size of what is in `file`. */
static bool measure(struct picture *picture)
{
    picture->contents = eps_without_preview(span_in(&picture->file));
    picture->kind = kind_of(picture->contents);
    picture->orientation = 1;
    const struct format *format = &formats[picture->kind];
    if (!format->name)
        return picture_fail(picture, "it is not EPS, PDF, SVG, PNG or JPEG");
    if (!format->measure)
        return picture_fail(picture,
                            "it is %s; convert it with ImageMagick: convert '%s[0]' new.png",
                            format->name, picture->path);
    const char *fault = format->measure(picture);
    if (picture->orientation > 4) {
        double width = picture->width;
        picture->width = picture->height;
        picture->height = width;
    }
    return !fault || picture_fail(picture, "%s", fault);
}

/* Put the result of a conversion in the picture's place. It has its own size. */
static bool convert(struct picture *picture, struct conversion conversion)
{
    struct picture result = {.path = picture->path};
    bool is_done = converters_run(picture, conversion, &result.file) &&
                   (measure(&result) || picture_fail(picture, "once converted, %s", result.fault));
    if (is_done && result.kind == PICTURE_POSTSCRIPT) {
        double unit = picture->kind == PICTURE_PDF ? picture->pdf.unit : 1;
        eps_take_page_as_box(&result, picture->width / unit, picture->height / unit);
    }
    struct picture *loser = is_done ? picture : &result;
    loser->path = NULL;
    picture_close(loser);
    if (is_done)
        *picture = result;
    return is_done;
}

/* If that cannot be done, a picture that had no fault is shown as we understand it. */
static bool rewrite_pdf(struct picture *picture)
{
    char fault[sizeof picture->fault];
    double unit = picture->pdf.unit; /* Converters take no notice of it. */
    memcpy(fault, picture->fault, sizeof fault);
    if (!convert(picture, (struct conversion){.kind = PICTURE_PDF}))
        return !*fault || picture_fail(picture, "%s, and %s", fault, picture->fault);
    picture->width *= unit;
    picture->height *= unit;
    return true;
}

/* An SVG picture that states no size has that of what it draws. */
static bool measure_drawing(struct picture *picture)
{
    struct picture drawn = {0};
    bool is_done = converters_run(picture, (struct conversion){.kind = PICTURE_PDF}, &drawn.file) &&
                   (measure(&drawn) || picture_fail(picture, "once converted, %s", drawn.fault));
    picture->width = drawn.width;
    picture->height = drawn.height;
    picture_close(&drawn);
    return is_done || picture_fail(picture, "it states no size, and %s", picture->fault);
}

bool picture_open(struct picture *picture, const char *path, const double *box)
{
    *picture = (struct picture){.orientation = 1};
    if (!path || !file_read(path, &picture->file))
        return picture_fail(picture, "%s",
                            errno == EINVAL ? "it is not a regular file" : sandbox_strerror(errno));
    picture->path = memory_copy_string(path);
    bool is_sound = measure(picture);
    if (picture->kind == PICTURE_POSTSCRIPT) {
        if (box)
            eps_set_box(picture, box);
        return box || is_sound;
    }
    if (picture->kind == PICTURE_PDF && picture->pdf.is_doubtful)
        is_sound = rewrite_pdf(picture);
    else if (picture->kind == PICTURE_SVG && is_sound && !picture->width)
        is_sound = measure_drawing(picture);
    return is_sound && ((picture->width <= side_max && picture->height <= side_max) ||
                        picture_fail(picture, "it is more than a million points long"));
}

void picture_close(struct picture *picture)
{
    pdf_file_close(&picture->pdf);
    buffer_free(&picture->file);
    free(picture->path);
}

/* EPS becomes PDF on its way to anything else. */
static bool convert_keeping_size(struct picture *picture, struct conversion conversion)
{
    double width = picture->width, height = picture->height;
    bool is_done = picture_has_pixels(picture) || picture->kind == conversion.kind ||
                   ((picture->kind != PICTURE_POSTSCRIPT ||
                     convert(picture, (struct conversion){.kind = PICTURE_PDF})) &&
                    (picture->kind == conversion.kind || convert(picture, conversion)));
    picture->width = width;
    picture->height = height;
    return is_done;
}

bool picture_convert(struct picture *picture, enum picture_kind kind)
{
    return convert_keeping_size(picture, (struct conversion){.kind = kind});
}

bool picture_rasterize(struct picture *picture, uint32_t columns, uint32_t rows)
{
    return convert_keeping_size(picture, (struct conversion){PICTURE_PNG, columns, rows});
}

const signed char *picture_matrix(const struct picture *picture)
{
    static const signed char matrices[][6] = {
        {1, 0, 0, 1, 0, 0},   {-1, 0, 0, 1, 1, 0}, {-1, 0, 0, -1, 1, 1}, {1, 0, 0, -1, 0, 1},
        {0, -1, -1, 0, 1, 1}, {0, -1, 1, 0, 0, 1}, {0, 1, 1, 0, 0, 0},   {0, 1, -1, 0, 1, 0}};
    return matrices[picture->orientation - 1];
}

const char *picture_media_type(const struct picture *picture)
{
    return formats[picture->kind].media_type;
}
