/* The first page of a PDF file. Objects are found by reading the file from start to end, so a
 * faulty cross-reference table does no harm. */
#ifndef CROFF_PDF_FILE_H
#define CROFF_PDF_FILE_H

#include "base/names.h"
#include "pdf/value.h"

struct pdf_object {
    struct name_key key; /* the bytes of its number */
    const struct pdf_value *value;
    int copy; /* for the user: its number in another file */
};

struct pdf_file {
    struct arena arena;
    struct name_table objects;
    size_t budget; /* for decoding object streams */
    size_t value_count;
    const struct pdf_value *root;
    bool is_encrypted;

    const struct pdf_value *page, *resources; /* the latter may be NULL */
    double box[4];                            /* what is shown: left, bottom, right, top */
    int quarter_turns;                        /* clockwise, 0 to 3 */
};

/* Returns what is wrong, or NULL. The file borrows `contents`, and must be closed either way. */
const char *pdf_file_open(struct pdf_file *file, struct span contents);
void pdf_file_close(struct pdf_file *file);

/* The object that `value` refers to, or NULL. */
struct pdf_object *pdf_file_object(const struct pdf_file *file, const struct pdf_value *value);
/* Like pdf_entry, but follows a reference. */
const struct pdf_value *pdf_file_entry(const struct pdf_file *file,
                                       const struct pdf_value *dictionary, const char *key);
/* Append the page's description, decoded. False if that cannot be done. */
bool pdf_file_page_contents(const struct pdf_file *file, struct buffer *contents);

#endif
