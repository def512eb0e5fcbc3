#include "marks.h"

#include <string.h>

enum part { PART_COMMON, PART_OLD, PART_NEW };

static bool is_directive(struct span line, const char *start)
{
    if (!span_starts_with(line, start))
        return false;
    /* Versions of diff differ in what they put around the symbol. */
    size_t i = strlen(start);
    while (i < line.length && line.data[i] && strchr(" /*!", line.data[i]))
        i++;
    struct span rest = {line.data + i, line.length - i};
    return span_starts_with(rest, MARKS_SYMBOL) || span_starts_with(rest, "not " MARKS_SYMBOL);
}

static void end_old_text(const struct marks *marks, struct buffer *document)
{
    if (marks->shows_old_text)
        buffer_format(document, "%s\n%s\n", marks->after_old, marks->omits_breaks ? "." : ".br");
}

/* Returns the part that the next line is in. */
static enum part add_line(const struct marks *marks, enum part part, struct span line,
                          struct buffer *document)
{
    if (is_directive(line, "#ifdef")) {
        buffer_format(document, ".mc %s\n", marks->added);
        return PART_NEW;
    }
    if (is_directive(line, "#ifndef")) {
        if (marks->shows_old_text)
            buffer_format(document, "%s\n", marks->before_old);
        return PART_OLD;
    }
    if (is_directive(line, "#else")) {
        end_old_text(marks, document);
        buffer_format(document, ".mc %s\n", marks->changed);
        return PART_NEW;
    }
    if (is_directive(line, "#endif")) {
        if (part == PART_OLD) {
            end_old_text(marks, document);
            buffer_format(document, ".mc %s\n", marks->deleted);
        }
        buffer_add_string(document, ".mc\n");
        return PART_COMMON;
    }
    if (part != PART_OLD || marks->shows_old_text) {
        buffer_add(document, line.data, line.length);
        buffer_add_byte(document, '\n');
    }
    return part;
}

void marks_add(const struct marks *marks, struct span merged, struct buffer *document)
{
    enum part part = PART_COMMON;
    for (size_t start = 0; start < merged.length;) {
        const char *line = merged.data + start, *end = memchr(line, '\n', merged.length - start);
        size_t length = end ? (size_t)(end - line) : merged.length - start;
        part = add_line(marks, part, (struct span){line, length}, document);
        start += length + 1;
    }
}
