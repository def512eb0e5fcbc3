/* Copying a document, with each table replaced by the troff input that sets it. */
#ifndef CROFF_TBL_DOCUMENT_H
#define CROFF_TBL_DOCUMENT_H

#include "base/names.h"
#include "code.h"
#include "parse.h"

struct document {
    struct code code;
    bool knows_device, writes_html;
    bool is_manual; /* a manual page's title has been seen */
    struct cell_budget cells;
    bool has_failed;

    struct location location; /* of the next line */
    struct name_table file_names;
};

/* `path` is "-" for standard input. */
void document_copy_file(struct document *document, const char *path);
void document_free(struct document *document);

#endif
