/* Finding the file of a Type 1 font, from the `download` lists of the pdf and ps devices. */
#ifndef CROFF_GROPDF_DOWNLOADS_H
#define CROFF_GROPDF_DOWNLOADS_H

#include "base/buffer.h"
#include "font/device.h"

/* Zero the struct and set the first two. */
struct downloads {
    const struct device *device;
    const char *foundry; /* preferred to the unnamed one; may be NULL */

    struct buffer lines; /* of all the lists, once read */
    struct search_path system_folders;
};

/* The path, for the caller to free, or NULL. */
char *downloads_find(struct downloads *downloads, const char *postscript_name);
void downloads_free(struct downloads *downloads);

#endif
