/* What kind of picture a file holds, and how large it is. This needs only libc. */
#ifndef CROFF_IMAGE_PICTURE_H
#define CROFF_IMAGE_PICTURE_H

#include "pdf/file.h"

enum picture_kind { PICTURE_UNKNOWN, PICTURE_POSTSCRIPT, PICTURE_PNG, PICTURE_JPEG, PICTURE_PDF };

struct picture {
    enum picture_kind kind;
    struct span contents;
    /* In points, as shown. Pixels of no stated size are a point each. */
    double width, height;
    int orientation; /* of the stored picture, from 1 (upright) to 8, as in Exif */

    uint32_t columns, rows; /* of PNG and JPEG, as stored */
    int components;         /* of JPEG: 1, 3 or 4 */
    bool is_inverted;       /* JPEG in which 0 means full ink */
    bool is_exotic;         /* JPEG that is lossless, arithmetic-coded or not of 8 bits */
    struct pdf_file pdf;
};

/* The first PICTURE_SIGNATURE_SIZE bytes are enough. */
enum { PICTURE_SIGNATURE_SIZE = 8 };
enum picture_kind picture_kind_of(struct span contents);

/* Measure PNG, JPEG or the first page of PDF; of other kinds only `kind` is set. Returns what is
 * wrong, or NULL. The picture borrows `contents`, and must be closed either way. */
const char *picture_open(struct picture *picture, struct span contents);
void picture_close(struct picture *picture);

/* The matrix [a b c d e f] that turns the unit square so that the picture in it is upright. The y
 * axis points up. */
const signed char *picture_matrix(const struct picture *picture);

#endif
