/* The size of a picture: PostScript, PNG, JPEG or PDF. */
#include "base/sandbox.h"
#include "base/whole_file.h"
#include "image/picture.h"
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
        return "it is not PostScript, PNG, JPEG or PDF";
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

static units whole_points(double points)
{
    return points < 1 ? 1 : (units)(points + 0.5);
}

static const char *measure(const char *path, units box[4])
{
    struct buffer contents = {0};
    struct picture picture = {0};
    const char *fault = file_read(path, &contents)
                            ? picture_open(&picture, (struct span){contents.data, contents.length})
                            : sandbox_strerror(errno);
    box[0] = box[1] = 0;
    box[2] = whole_points(picture.width);
    box[3] = whole_points(picture.height);
    picture_close(&picture);
    buffer_free(&contents);
    return fault;
}

/* PostScript without a box is an error that documents have long lived with. Any other file that
 * has no size makes the run fail. */
static const char *find_box(struct troff *troff, const char *path, FILE *file, units box[4])
{
    char start[PICTURE_SIGNATURE_SIZE];
    enum picture_kind kind =
        picture_kind_of((struct span){start, fread(start, 1, sizeof start, file)});
    rewind(file);
    const char *fault = kind == PICTURE_POSTSCRIPT || kind == PICTURE_UNKNOWN ? scan(file, box)
                                                                              : measure(path, box);
    troff->diagnostics.has_failed |= fault && kind != PICTURE_POSTSCRIPT;
    return fault;
}

void read_bounding_box(struct troff *troff)
{
    units *box = troff->results.bounding_box;
    char *name = read_file_name(troff);
    if (!name)
        return;
    char *path = file_find(&troff->include_path, name);
    FILE *file = path ? fopen(path, "rb") : NULL;
    const char *fault = file ? find_box(troff, path, file, box) : sandbox_strerror(errno);
    if (fault) {
        memset(box, 0, sizeof troff->results.bounding_box);
        diagnose(troff, MSG_NO_BOUNDING_BOX, name, fault);
    }
    if (file)
        fclose(file);
    free(path);
    free(name);
}
