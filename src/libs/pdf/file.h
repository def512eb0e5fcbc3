/* The first page of a PDF file. */
#ifndef CROFF_PDF_FILE_H
#define CROFF_PDF_FILE_H

#include "pdf/objects.h"

struct pdf_file {
    struct pdf_objects objects;
    const struct pdf_value *page, *resources; /* the latter may be NULL */
    const struct pdf_value *layers;           /* the catalog's OCProperties, or NULL */
    double box[4];                            /* what is shown: left, bottom, right, top */
    double unit;                              /* in points */
    int quarter_turns;                        /* clockwise, 0 to 3 */
    /* A full reader of PDF may get over the fault or, if there is none, show the page better. */
    bool is_doubtful;
};

/* Returns what is wrong, or NULL. The file borrows `contents`, and must be closed either way. */
const char *pdf_file_open(struct pdf_file *file, struct span contents);
void pdf_file_close(struct pdf_file *file);

/* Append the page's description, decoded. Returns what is wrong, or NULL. */
const char *pdf_file_page_contents(struct pdf_file *file, struct buffer *contents);

#endif
