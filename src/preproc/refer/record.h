/* A bibliographic record: fields, each named by one character. */
#ifndef CROFF_REFER_RECORD_H
#define CROFF_REFER_RECORD_H

#include "base/buffer.h"

struct field {
    char name;
    bool is_macro; /* written %%X: its lines stay lines */
    char *value;
};

/* Only authors and editors can be repeated. A zeroed struct is an empty record. */
struct record {
    struct field *fields;
    size_t count, capacity;
};

/* Read the fields in `text`. They replace any of the same names that the record had. The lines of
 * a field are joined, except in a macro and in the field named by `annotation`. */
void record_read(struct record *record, struct span text, char annotation);
void record_free(struct record *record);

/* The field of this name at `index`, counting from 0, or NULL. */
struct field *record_field(const struct record *record, char name, size_t index);
/* Its value, or an empty span. */
struct span record_value(const struct record *record, char name, size_t index);
size_t record_count(const struct record *record, char name);
void record_remove(struct record *record, char name);
/* Give a field the contents of `value`, which is left empty. */
void field_replace(struct field *field, struct buffer *value);
void record_set(struct record *record, char name, struct buffer *value);

/* Take the next line, with its newline, off `text`. False if that is empty. */
bool next_line(struct span *text, struct span *line);
/* If `line` starts a field, set its name and leave the rest of the line. */
bool take_field_name(struct span *line, struct field *field);

#endif
