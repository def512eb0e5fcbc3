/* Copying a document, with each picture in it translated. */
#ifndef CROFF_PIC_DOCUMENT_H
#define CROFF_PIC_DOCUMENT_H

#include "pic.h"
#include "writer.h"

struct document {
    struct pic pic;
    struct writer writer;
    bool is_compatible; /* -C */
    size_t depth;       /* of files named by `.PS <file` */
    long long files;    /* read by `.PS <` so far */
};

/* `origin` is the line that named the file, or NULL. */
void document_copy_file(struct document *document, const char *path, const struct location *origin);

#endif
