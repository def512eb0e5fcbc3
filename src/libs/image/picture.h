/* A picture's file: what kind it is, how large, and how it becomes a kind that a device can show.
 * This needs only libc. */
#ifndef CROFF_IMAGE_PICTURE_H
#define CROFF_IMAGE_PICTURE_H

#include "pdf/file.h"

enum picture_kind {
    PICTURE_UNKNOWN,
    PICTURE_POSTSCRIPT,
    PICTURE_PNG,
    PICTURE_JPEG,
    PICTURE_PDF,
    PICTURE_SVG,
    /* These are known only so that messages can name them. */
    PICTURE_GIF,
    PICTURE_WEBP,
    PICTURE_TIFF,
};

enum { PICTURE_FAULT_SIZE = 512 };

struct picture {
    enum picture_kind kind;
    char *path; /* NULL if the file could not be read */
    struct buffer file;
    struct span contents; /* what counts of `file`: not the preview of EPS, for example */
    /* In points, as shown. Pixels of no stated size are a point each. */
    double width, height;
    int orientation; /* of the stored picture, from 1 (upright) to 8, as in Exif */
    char fault[PICTURE_FAULT_SIZE];

    double box[4];          /* of PostScript: left, bottom, right, top */
    uint32_t columns, rows; /* of PNG and JPEG, as stored */
    int components;         /* of JPEG: 1, 3 or 4 */
    bool is_inverted;       /* JPEG in which 0 means full ink */
    bool is_exotic;         /* JPEG that is lossless, arithmetic-coded or not of 8 bits */
    struct pdf_file pdf;
};

/* Whatever here returns false has set `fault`. */

/* Read and measure a file; of PDF, the first page. `path` is the result of a search, and may be
 * NULL with errno set. `box`, unless NULL, replaces the one that PostScript gives for itself. A
 * file that our own readers cannot be sure of is converted. Close the picture either way. */
bool picture_open(struct picture *picture, const char *path, const double *box);
void picture_close(struct picture *picture);

static inline bool picture_has_pixels(const struct picture *picture)
{
    return picture->kind == PICTURE_PNG || picture->kind == PICTURE_JPEG;
}

/* Make a picture without pixels one of this kind, unless it is already. Its size stays. */
bool picture_convert(struct picture *picture, enum picture_kind kind);
/* Likewise make it a PNG picture of about so many pixels. */
bool picture_rasterize(struct picture *picture, uint32_t columns, uint32_t rows);

/* The matrix [a b c d e f] that turns the unit square so that the picture in it is upright. The y
 * axis points up. */
const signed char *picture_matrix(const struct picture *picture);
/* Such as "image/png". */
const char *picture_media_type(const struct picture *picture);

/* The PostScript of a file that may have a binary header and a preview. */
struct span eps_without_preview(struct span file);

/* Set `fault`, and return false. */
bool picture_fail(struct picture *picture, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
