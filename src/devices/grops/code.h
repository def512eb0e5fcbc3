/* Writing PostScript tokens, with no more space between them than they need, in lines short
 * enough for any spooler. */
#ifndef CROFF_GROPS_CODE_H
#define CROFF_GROPS_CODE_H

#include "base/buffer.h"

/* A zeroed struct is empty. */
struct code {
    struct buffer text;
    size_t line_start; /* an offset in `text` */
    bool needs_space;  /* if the next token is a word or number */
};

/* An operator, or several with spaces between. */
void code_word(struct code *code, const char *word);
void code_integer(struct code *code, long long value);
void code_thousandths(struct code *code, long long value);
/* A literal name, whatever bytes it has. */
void code_name(struct code *code, const char *name);
/* A string literal, whatever bytes it has. It must be short enough for one line. */
enum { CODE_STRING_LONGEST = 40 };
void code_string(struct code *code, const char *bytes, size_t length);

void code_end_line(struct code *code);
/* Whole lines, as they are. */
void code_lines(struct code *code, struct span lines);
/* A structuring comment, on a line of its own. The two percent signs are supplied. */
void code_comment(struct code *code, const char *format, ...) PRINTF_LIKE(2, 3);

/* Append `text` as one argument of a structuring comment, in parentheses if it needs them. */
void comment_add_text(struct buffer *comment, struct span text);

#endif
