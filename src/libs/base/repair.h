/* Turns lines that are nearly UTF-8 into clean UTF-8. Private to the reader. */
#ifndef CROFF_BASE_REPAIR_H
#define CROFF_BASE_REPAIR_H

#include "base/buffer.h"

struct survey {
    size_t newlines;
    size_t sequences; /* well-formed characters beyond ASCII */
    size_t strays;    /* bytes that are not UTF-8 */
    bool untidy;      /* there is a carriage return, a NUL or a byte-order mark */
};

struct survey repair_survey(struct span lines);

/* What has been learnt of one file. Zero it to begin. */
struct repair {
    bool returns_end_lines;
    bool keeps_strays;        /* as stand-ins, and not as Latin-1 */
    size_t sequences, strays; /* so far, with those of the lines about to be repaired */
    /* The first stray byte whose reading as Latin-1 is in doubt; `doubt` is 0 if none. */
    unsigned char doubt;
    size_t doubt_offset; /* in the repaired text */
};

/* Add `lines` to `text` with LF line ends, without NULs and byte-order marks, and with stray bytes
 * read as Latin-1. The last byte of `lines` ends a line. */
void repair_lines(struct repair *repair, struct span lines, struct buffer *text);

#endif
