/* The size of a PostScript picture, from its %%BoundingBox comment. */
#include "input/read.h"
#include "language/files.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The conventions limit a comment line to 255 bytes; longer lines are data, and are cut. */
enum { LINE_SIZE = 256 };

static bool read_line(FILE *file, char line[LINE_SIZE])
{
    size_t length = 0;
    int byte;
    while ((byte = getc(file)) != EOF && ((byte != '\n' && byte != '\r') || length == 0))
        if (length < LINE_SIZE - 1 && byte != '\n' && byte != '\r')
            line[length++] = (char)byte;
    line[length] = '\0';
    return length > 0;
}

static bool parse_box(const char *text, units box[4])
{
    for (int i = 0; i < 4; i++) {
        char *end;
        double value = strtod(text, &end);
        if (end == text || !(value > -UNITS_MAX && value < UNITS_MAX))
            return false;
        box[i] = (units)value;
        text = end;
    }
    return true;
}

/* Returns what is wrong, or NULL. After "(atend)" the last box in the file counts. */
static const char *scan(FILE *file, units box[4])
{
    static const char comment[] = "%%BoundingBox:";
    char line[LINE_SIZE];
    if (!read_line(file, line) || !strstr(line, "%!"))
        return "it is not a PostScript file";
    bool is_deferred = false, is_found = false;
    while (read_line(file, line)) {
        if (strncmp(line, comment, strlen(comment)) != 0)
            continue;
        is_deferred |= strstr(line, "(atend)") != NULL;
        is_found = parse_box(line + strlen(comment), box);
        if (!is_deferred)
            break;
    }
    return is_found ? NULL : "it has no usable %%BoundingBox comment";
}

void read_bounding_box(struct troff *troff)
{
    units *box = troff->results.bounding_box;
    char *name = read_file_name(troff);
    if (!name)
        return;
    char *path = file_find(&troff->include_path, name);
    FILE *file = path ? fopen(path, "rb") : NULL;
    const char *fault = file ? scan(file, box) : strerror(errno);
    if (fault) {
        memset(box, 0, sizeof troff->results.bounding_box);
        diagnose(troff, MSG_NO_BOUNDING_BOX, name, fault);
    }
    if (file)
        fclose(file);
    free(path);
    free(name);
}
