/* Encapsulated PostScript: its previews and its bounding box. */
#include "image/formats.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* The conventions limit a comment line to 255 bytes; longer lines are data, and are cut. */
enum { LINE_SIZE = 256 };

/* Take the next line that is not empty off `rest`. */
static bool take_line(struct span *rest, char line[LINE_SIZE])
{
    size_t length = 0;
    for (; rest->length; rest->data++, rest->length--) {
        bool is_end = *rest->data == '\n' || *rest->data == '\r';
        if (is_end && length)
            break;
        if (!is_end && length < LINE_SIZE - 1)
            line[length++] = *rest->data;
    }
    line[length] = '\0';
    return length > 0;
}

/* Some programs put a control character for the printer first. */
bool eps_is_recognised(struct span contents)
{
    char line[LINE_SIZE];
    return take_line(&contents, line) && strstr(line, "%!");
}

static size_t little_endian(const char *bytes)
{
    size_t value = 0;
    for (int i = 4; i-- > 0;)
        value = value << 8 | (unsigned char)bytes[i];
    return value;
}

/* After its signature, the header gives the offset and length of the PostScript. */
struct span eps_without_preview(struct span file)
{
    enum { HEADER_SIZE = 30 };
    if (file.length < HEADER_SIZE || !span_starts_with(file, "\xC5\xD0\xD3\xC6"))
        return file;
    size_t start = little_endian(file.data + 4), length = little_endian(file.data + 8);
    return start <= file.length && length <= file.length - start
               ? (struct span){file.data + start, length}
               : file;
}

static bool parse_numbers(const char *text, double *numbers, int count)
{
    for (int i = 0; i < count; i++) {
        char *end;
        numbers[i] = strtod(text, &end);
        if (end == text || !(numbers[i] > -INT_MAX && numbers[i] < INT_MAX))
            return false;
        text = end;
    }
    return true;
}

void eps_set_box(struct picture *picture, const double box[4])
{
    memcpy(picture->box, box, sizeof picture->box);
    picture->width = box[2] > box[0] ? box[2] - box[0] : box[0] - box[2];
    picture->height = box[3] > box[1] ? box[3] - box[1] : box[1] - box[3];
}

/* After "(atend)" the last box in the file counts. */
const char *eps_measure(struct picture *picture)
{
    static const char comment[] = "%%BoundingBox:";
    char line[LINE_SIZE];
    double box[4];
    bool is_deferred = false, is_found = false;
    for (struct span rest = picture->contents; take_line(&rest, line);) {
        if (strncmp(line, comment, strlen(comment)) != 0)
            continue;
        is_deferred |= strstr(line, "(atend)") != NULL;
        is_found = parse_numbers(line + strlen(comment), box, 4);
        if (!is_deferred)
            break;
    }
    if (is_found)
        eps_set_box(picture, box);
    return is_found ? NULL : "it has no usable %%BoundingBox comment";
}

void eps_take_page_as_box(struct picture *picture, double width, double height)
{
    static const char comment[] = "%%DocumentMedia: ";
    char line[LINE_SIZE];
    double box[4] = {0, 0, width, height}, size[2];
    for (struct span rest = picture->contents; take_line(&rest, line) && *line == '%';) {
        const char *after_name = strncmp(line, comment, strlen(comment)) == 0
                                     ? strchr(line + strlen(comment), ' ')
                                     : NULL;
        if (after_name && parse_numbers(after_name, size, 2) && size[0] > 0 && size[1] > 0)
            memcpy(box + 2, size, sizeof size);
    }
    eps_set_box(picture, box);
    if (span_search(picture->contents, "\n%%PageOrientation: Landscape"))
        picture->orientation = 6;
}

/* The picture is read from a file of its own, so that it cannot end ours by closing that. */
void eps_add_as_page(const struct picture *picture, struct buffer *program)
{
    const double *box = picture->box;
    buffer_format(program,
                  "%%!PS\n<</PageSize[%.3f %.3f]>>setpagedevice %d %d scale %.3f %.3f translate\n"
                  "/showpage{}def/copypage{}def/erasepage{}def/setpagedevice{pop}def/quit{}def\n"
                  "[/letter/legal/a3/a4/a5/b5/ledger/note]{{}def}forall\n"
                  "{currentfile %zu()/SubFileDecode filter cvx exec systemdict/showpage get exec}"
                  "exec\n",
                  picture->width, picture->height, box[2] < box[0] ? -1 : 1,
                  box[3] < box[1] ? -1 : 1, -box[0], -box[1], picture->contents.length);
    buffer_add(program, picture->contents.data, picture->contents.length);
}
