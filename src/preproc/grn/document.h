/* Copies a document, with each picture drawn between its .GS and .GE. */
#ifndef CROFF_GRN_DOCUMENT_H
#define CROFF_GRN_DOCUMENT_H

#include "base/names.h"
#include "base/paths.h"
#include "pen.h"
#include "settings.h"

struct document {
    bool is_compatible; /* -C */
    int resolution;
    struct search_path folders; /* of gremlin files */
    struct commands commands;
    struct pen pen;
    struct location location;
    struct name_table file_names;
    bool has_failed;
};

void document_copy_file(struct document *document, const char *path);

#endif
