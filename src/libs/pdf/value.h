/* The values of PDF, and their syntax, which pdfmarks share. */
#ifndef CROFF_PDF_VALUE_H
#define CROFF_PDF_VALUE_H

#include "base/buffer.h"
#include "base/memory.h"

enum pdf_type {
    PDF_WORD, /* true, false, null or an operator */
    PDF_NUMBER,
    PDF_NAME,
    PDF_STRING,
    PDF_HEX_STRING,
    PDF_ARRAY,
    PDF_DICTIONARY,
    PDF_REFERENCE,
};

struct pdf_value {
    enum pdf_type type;
    struct span text;        /* as written, less the slash or the brackets */
    double number;           /* for a reference, that of the object */
    struct pdf_value *first; /* of the elements; keys and values alternate in a dictionary */
    struct pdf_value *next;
    struct span stream; /* still encoded; `data` is NULL unless the dictionary has a stream */
};

/* A value takes 64 bytes of memory, and may take far less than one of a compressed file. */
enum { PDF_VALUES_MAX = 4000000 };

/* Values are made in `arena` and point into the text. */
struct pdf_parser {
    const char *next, *end;
    struct arena *arena;
    size_t value_count; /* made so far; pdf_parse fails once there are PDF_VALUES_MAX */
};

/* A parser, still without an arena, for what follows `offset`. That may lie beyond the text. */
struct pdf_parser pdf_parser_at(struct span text, size_t offset);
/* Step past blanks and comments. False if nothing follows. */
bool pdf_skip_space(struct pdf_parser *parser);
/* These two step past blanks, and then past what they are named for if that comes next. A whole
 * number that is absent is -1. */
bool pdf_accept(struct pdf_parser *parser, const char *keyword);
long long pdf_parse_whole(struct pdf_parser *parser);
/* The next value, or NULL if there is none or it is malformed. */
struct pdf_value *pdf_parse(struct pdf_parser *parser);

/* These take NULL for a value that is absent. */
static inline bool pdf_is(const struct pdf_value *value, enum pdf_type type)
{
    return value && value->type == type;
}

static inline const struct pdf_value *pdf_first(const struct pdf_value *array)
{
    return pdf_is(array, PDF_ARRAY) ? array->first : NULL;
}

bool pdf_is_name(const struct pdf_value *value, const char *name);
bool pdf_is_word(const struct pdf_value *value, const char *word);
/* For the dictionaries that give a file its structure, which are short: only the first few dozen
 * entries are searched, so that a huge one cannot make each look-up slow. */
const struct pdf_value *pdf_entry(const struct pdf_value *dictionary, const char *key);

#endif
