#include "gremlin.h"

#include "base/memory.h"
#include "base/reader.h"
#include "base/sandbox.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_NUMBER = 1000000 };

static const struct kind {
    const char *name;
    bool is_text;
    int halves_left, halves_down;
} kinds[] = {
    [0] = {"BOTLEFT", true, 0, 0},
    [1] = {"BOTRIGHT", true, 2, 0},
    [2] = {"CENTCENT", true, 1, 1},
    [ELEMENT_VECTOR] = {"VECTOR", false, 0, 0},
    [ELEMENT_ARC] = {"ARC", false, 0, 0},
    [ELEMENT_CURVE] = {"CURVE", false, 0, 0},
    [ELEMENT_POLYGON] = {"POLYGON", false, 0, 0},
    [ELEMENT_B_SPLINE] = {"BSPLINE", false, 0, 0},
    [ELEMENT_BEZIER] = {"BEZIER", false, 0, 0},
    [10] = {"TOPLEFT", true, 0, 2},
    [11] = {"TOPCENT", true, 1, 2},
    [12] = {"TOPRIGHT", true, 2, 2},
    [13] = {"CENTLEFT", true, 0, 1},
    [14] = {"CENTRIGHT", true, 2, 1},
    [15] = {"BOTCENT", true, 1, 0},
};

struct parser {
    struct reader *reader;
    struct location where;
    struct buffer line;
    const char *rest; /* of the line; NULL at the end of the file */
    bool is_sun;
};

static bool next_line(struct parser *parser)
{
    struct span line;
    parser->rest = NULL;
    if (!reader_next_line(parser->reader, &line))
        return false;
    parser->where.line++;
    parser->line.length = 0;
    buffer_add(&parser->line, line.data, line.length - 1);
    parser->rest = buffer_string(&parser->line);
    parser->rest += strspn(parser->rest, " \t");
    return true;
}

static bool expect(const struct parser *parser, const char *what)
{
    report_error(&parser->where, "expected %s%s", what, parser->rest ? "" : ", but the file ends");
    return false;
}

static bool read_number(struct parser *parser, double *number)
{
    char *end;
    *number = strtod(parser->rest, &end);
    bool is_good = end != parser->rest && fabs(*number) <= LARGEST_NUMBER;
    parser->rest = end;
    return is_good;
}

static bool read_pair(struct parser *parser, struct point *pair)
{
    return parser->rest && read_number(parser, &pair->x) && read_number(parser, &pair->y);
}

static bool read_kind(struct parser *parser, struct element *element)
{
    struct span word = {parser->rest, strcspn(parser->rest, " \t")};
    long number = isdigit((unsigned char)*word.data) ? strtol(word.data, NULL, 10) : -1;
    for (int i = 0; i < (int)COUNT_OF(kinds); i++) {
        if (kinds[i].name && (i == number || span_equals(word, kinds[i].name))) {
            element->kind = i;
            element->halves_left = kinds[i].halves_left;
            element->halves_down = kinds[i].halves_down;
            return true;
        }
    }
    return expect(parser, "a kind of element, such as VECTOR or 3");
}

static bool read_points(struct parser *parser, struct element *element)
{
    while (!next_line(parser) || *parser->rest != '*') {
        struct point point;
        if (!read_pair(parser, &point))
            return expect(parser, "the two coordinates of a point");
        if (!parser->is_sun && point.x == -1 && point.y == -1)
            break;
        ARRAY_RESERVE(element->points, element->capacity, element->count + 1);
        element->points[element->count++] = point;
    }
    return element->count > (element->kind == ELEMENT_ARC) || expect(parser, "another point");
}

static bool read_element(struct parser *parser, struct element *element)
{
    element->line = parser->where.line;
    if (!read_kind(parser, element) || !read_points(parser, element))
        return false;
    struct point style;
    next_line(parser);
    if (!read_pair(parser, &style))
        return expect(parser, "a brush and a size");
    element->brush = (int)style.x;
    element->size = (int)style.y;
    double length;
    if (!next_line(parser) || !read_number(parser, &length))
        return expect(parser, "the length of the element's text");
    if (kinds[element->kind].is_text)
        element->text = memory_copy_string(parser->rest + (*parser->rest == ' '));
    return true;
}

/* Of text, only the anchor counts. */
static void extend_bounds(struct gremlin *picture, const struct element *element)
{
    if (element == picture->elements)
        picture->least = picture->most = element->points[0];
    for (size_t i = 0; i < (element->text ? 1 : element->count); i++) {
        struct point point = element->points[i], least = picture->least, most = picture->most;
        picture->least = (struct point){fmin(least.x, point.x), fmin(least.y, point.y)};
        picture->most = (struct point){fmax(most.x, point.x), fmax(most.y, point.y)};
    }
}

static bool read_elements(struct parser *parser, struct gremlin *picture)
{
    parser->is_sun = next_line(parser) && span_starts_with(span_of(parser->rest), "sungremlinfile");
    if (!parser->is_sun &&
        !(parser->rest && span_starts_with(span_of(parser->rest), "gremlinfile")))
        return expect(parser, "'gremlinfile' or 'sungremlinfile'");
    next_line(parser); /* It matters only to the editor. */
    while (next_line(parser) && !span_starts_with(span_of(parser->rest), "-1")) {
        if (!*parser->rest)
            continue;
        ARRAY_RESERVE(picture->elements, picture->capacity, picture->count + 1);
        struct element *element = &picture->elements[picture->count++];
        if (!read_element(parser, element))
            return false;
        extend_bounds(picture, element);
    }
    return true;
}

bool gremlin_read(struct gremlin *picture, const char *path)
{
    *picture = (struct gremlin){0};
    struct parser parser = {.reader = reader_open(path), .where = {path, 0}};
    if (!parser.reader) {
        report_error(NULL, "cannot open '%s': %s", path, sandbox_strerror(errno));
        return false;
    }
    bool is_good = read_elements(&parser, picture);
    buffer_free(&parser.line);
    reader_close(parser.reader);
    return is_good;
}

void gremlin_free(struct gremlin *picture)
{
    for (size_t i = 0; i < picture->count; i++) {
        free(picture->elements[i].points);
        free(picture->elements[i].text);
    }
    free(picture->elements);
}
