/* The numbered objects of a PDF file. They are read when first asked for, from where the
 * cross-reference tables put them. If those are faulty, the file is read from start to end. */
#ifndef CROFF_PDF_OBJECTS_H
#define CROFF_PDF_OBJECTS_H

#include "base/names.h"
#include "pdf/value.h"

struct pdf_object {
    struct name_key key; /* the bytes of its number */
    enum { OBJECT_UNLISTED, OBJECT_READ, OBJECT_AT_OFFSET, OBJECT_IN_STREAM } state;
    size_t place;                  /* the offset, or the number of the stream */
    const struct pdf_value *value; /* NULL if it is free or damaged */
    bool is_unpacked;              /* of a stream of objects */

    /* For the user. */
    int copy; /* its number in another file */
    bool is_marked;
};

struct pdf_objects {
    struct span contents;
    struct arena arena;
    struct name_table table;
    size_t budget; /* for decoding the streams that hold tables and objects */
    size_t value_count;
    int depth; /* of objects that are being read */

    const struct pdf_value *root;
    bool is_encrypted;
    bool is_scanned;      /* the tables were of no use */
    bool has_second_copy; /* the scan met some object twice, and took the later */
    bool has_damage;      /* some object that was asked for could not be read */
};

/* The objects borrow `contents`. */
void pdf_objects_open(struct pdf_objects *objects, struct span contents);
void pdf_objects_close(struct pdf_objects *objects);

/* The object that `value` refers to, or NULL. */
struct pdf_object *pdf_object(struct pdf_objects *objects, const struct pdf_value *value);
/* What `value` refers to, or else `value` itself. */
const struct pdf_value *pdf_resolve(struct pdf_objects *objects, const struct pdf_value *value);
/* Like pdf_entry, but follows a reference. */
const struct pdf_value *pdf_lookup(struct pdf_objects *objects, const struct pdf_value *dictionary,
                                   const char *key);
/* Negative unless `value` is a number or reference that fits. */
int pdf_count(const struct pdf_value *value);
/* Whether the stream is in an encoding that pdf_unpack knows. */
bool pdf_can_unpack(struct pdf_objects *objects, const struct pdf_value *stream);
/* Append the stream's data, as pdf_decode does. */
bool pdf_unpack(struct pdf_objects *objects, const struct pdf_value *stream, struct buffer *plain,
                size_t *budget);

/* What objects.c and tables.c ask of each other. */
struct pdf_object *pdf_objects_list(struct pdf_objects *objects, int number);
struct pdf_value *pdf_objects_parse(struct pdf_objects *objects, struct pdf_parser *parser);
/* Step past "12 0 obj" and return its number, or -1. */
int pdf_objects_parse_head(struct pdf_parser *parser);
/* What follows that, with its stream. */
const struct pdf_value *pdf_objects_parse_body(struct pdf_objects *objects,
                                               struct pdf_parser *parser);
/* False if the tables are absent or faulty. */
bool pdf_tables_read(struct pdf_objects *objects);

#endif
