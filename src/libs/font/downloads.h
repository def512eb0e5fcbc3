/* Finding the file of a font by its PostScript name, for every driver: from the `download` lists
 * of the device and of the one that it borrows from. */
#ifndef CROFF_FONT_DOWNLOADS_H
#define CROFF_FONT_DOWNLOADS_H

#include "base/buffer.h"
#include "font/device.h"

/* Zero the struct and set the first three. */
struct downloads {
    const struct device *device;
    const char *foundry; /* preferred to the unnamed one; may be NULL */
    /* The driver has no printer to supply the standard fonts, and takes the pdf device's. */
    bool needs_standard_fonts;

    struct buffer lines; /* of all the lists, once read */
    struct search_path system_folders;
    struct span missing_file; /* the last that the latest search saw listed but did not find */
};

/* The path of the first listed file that exists, for the caller to free, or NULL. */
char *downloads_find(struct downloads *downloads, const char *postscript_name);
void downloads_free(struct downloads *downloads);

#endif
