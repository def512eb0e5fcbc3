#include "image/picture.h"

#include "image/headers.h"

enum picture_kind picture_kind_of(struct span contents)
{
    if (span_starts_with(contents, "\x89PNG\r\n\x1A\n"))
        return PICTURE_PNG;
    if (span_starts_with(contents, "\xFF\xD8\xFF"))
        return PICTURE_JPEG;
    if (span_starts_with(contents, "%PDF-"))
        return PICTURE_PDF;
    if (span_starts_with(contents, "%!") || span_starts_with(contents, "\xC5\xD0\xD3\xC6"))
        return PICTURE_POSTSCRIPT;
    return PICTURE_UNKNOWN;
}

static const char *read_pdf(struct picture *picture)
{
    static const int orientations[] = {1, 6, 3, 8};
    const char *fault = pdf_file_open(&picture->pdf, picture->contents);
    picture->width = picture->pdf.box[2] - picture->pdf.box[0];
    picture->height = picture->pdf.box[3] - picture->pdf.box[1];
    picture->orientation = orientations[picture->pdf.quarter_turns];
    return fault;
}

const char *picture_open(struct picture *picture, struct span contents)
{
    enum picture_kind kind = picture_kind_of(contents);
    *picture = (struct picture){.kind = kind, .contents = contents, .orientation = 1};
    const char *fault = kind == PICTURE_PNG    ? read_png_headers(picture)
                        : kind == PICTURE_JPEG ? read_jpeg_headers(picture)
                        : kind == PICTURE_PDF  ? read_pdf(picture)
                                               : NULL;
    if (picture->orientation > 4) {
        double width = picture->width;
        picture->width = picture->height;
        picture->height = width;
    }
    return fault;
}

void picture_close(struct picture *picture)
{
    if (picture->kind == PICTURE_PDF)
        pdf_file_close(&picture->pdf);
}

const signed char *picture_matrix(const struct picture *picture)
{
    static const signed char matrices[][6] = {
        {1, 0, 0, 1, 0, 0},   {-1, 0, 0, 1, 1, 0}, {-1, 0, 0, -1, 1, 1}, {1, 0, 0, -1, 0, 1},
        {0, -1, -1, 0, 1, 1}, {0, -1, 1, 0, 0, 1}, {0, 1, 1, 0, 0, 0},   {0, 1, -1, 0, 1, 0}};
    return matrices[picture->orientation - 1];
}
