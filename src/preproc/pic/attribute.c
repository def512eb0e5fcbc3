#include "attribute.h"

#include "expression.h"
#include "layout.h"
#include "lexer.h"
#include "scope.h"

#include <string.h>

void object_add_text(struct pic *pic, struct object *object, const char *text)
{
    object->lines = extend(pic, object->lines, object->line_count, sizeof *object->lines);
    object->lines[object->line_count++] =
        (struct text_line){.text = text, .location = pic->location};
}

static double parse_optional_number(struct pic *pic, double otherwise)
{
    return starts_expression(peek(pic)) ? parse_number(pic) : otherwise;
}

static void go(struct description *description, struct point offset)
{
    description->segment.end = point_add(description->segment.end, offset);
    description->has_segment = true;
}

static void parse_distance(struct pic *pic, struct description *description)
{
    double length = parse_optional_number(pic, layout_default_length(pic, description));
    go(description, point_times(corner_vector((enum corner)description->direction), length));
}

static void parse_to(struct pic *pic, struct description *description)
{
    if (description->has_segment)
        layout_end_segment(pic, description);
    description->to = parse_point(pic);
    description->segment = (struct segment){description->to, true};
    description->has_to = description->has_segment = true;
}

/* with .route, with (.route, .route), or with an offset from the object's origin */
static void parse_with(struct pic *pic, struct description *description)
{
    struct route *routes = description->with;
    description->has_with = true;
    routes[0] = routes[1] = (struct route){.corner = CORNER_ORIGIN};
    if (starts_route(peek(pic))) {
        routes[0] = routes[1] = parse_route(pic);
    } else if (!accept(pic, '(')) {
        description->with_offset = parse_point(pic);
    } else if (starts_route(peek(pic))) {
        routes[0] = parse_route(pic);
        expect(pic, ',', "','");
        routes[1] = parse_route(pic);
        expect(pic, ')', "')'");
    } else {
        description->with_offset = parse_point(pic);
        expect(pic, ')', "')'");
    }
}

/* The first chop sets both ends, and a second the far one. Only a lone chop has a default. */
static void parse_chop(struct pic *pic, struct description *description)
{
    description->chops_by_default = !description->is_chopped && !starts_expression(peek(pic));
    description->end_chop = parse_optional_number(pic, 0);
    if (!description->is_chopped)
        description->start_chop = description->end_chop;
    description->is_chopped = true;
}

static void parse_dimension(struct pic *pic, struct description *description, enum dimension which)
{
    double number = parse_number(pic);
    if (which == DIMENSION_DIAMETER) {
        which = DIMENSION_RADIUS;
        number /= 2;
    }
    description->dimensions[which] = number;
    description->has_dimension[which] = true;
}

static void parse_stroke(struct pic *pic, struct style *style, enum stroke stroke)
{
    if (stroke == STROKE_DASHED || stroke == STROKE_DOTTED)
        style->spacing = parse_optional_number(pic, setting(pic, SETTING_DASHWID));
    /* Whatever their order: dotted wins over dashed, and both over invisible. */
    if (stroke > style->stroke)
        style->stroke = stroke;
}

static void parse_fill(struct pic *pic, struct style *style)
{
    style->darkness = parse_optional_number(pic, setting(pic, SETTING_FILLVAL));
    style->is_filled = style->darkness >= 0;
    if (!style->is_filled)
        complain(pic, "'fill' cannot take the negative number %g", style->darkness);
}

static void parse_colour(struct pic *pic, struct style *style, int parts)
{
    const char *colour = parse_text(pic);
    if (parts & COLOUR_LINE)
        style->line_colour = colour;
    if (parts & COLOUR_FILL)
        style->fill_colour = colour;
}

static bool is_attribute_keyword(int kind)
{
    switch (kind) {
    case TOKEN_DIMENSION:
    case TOKEN_DIRECTION:
    case TOKEN_FROM:
    case TOKEN_TO:
    case TOKEN_AT:
    case TOKEN_WITH:
    case TOKEN_BY:
    case TOKEN_THEN:
    case TOKEN_CHOP:
    case TOKEN_SAME:
    case TOKEN_STROKE:
    case TOKEN_FILL:
    case TOKEN_COLOUR:
    case TOKEN_HEADS:
    case TOKEN_TURN:
    case TOKEN_SIDE:
    case TOKEN_HEIGHT:
    case TOKEN_ALIGNED:
        return true;
    default:
        return false;
    }
}

static void parse_appearance(struct pic *pic, struct object *object, const struct token *token)
{
    struct text_line *line = object->line_count ? &object->lines[object->line_count - 1] : NULL;
    switch (token->kind) {
    case TOKEN_STROKE:
        parse_stroke(pic, &object->style, token->detail);
        break;
    case TOKEN_FILL:
        parse_fill(pic, &object->style);
        break;
    case TOKEN_COLOUR:
        parse_colour(pic, &object->style, token->detail);
        break;
    case TOKEN_HEADS:
        object->heads |= token->detail;
        break;
    case TOKEN_TURN:
        object->is_clockwise = token->detail;
        break;
    case TOKEN_SIDE:
        if (line)
            line->side = token->detail;
        break;
    case TOKEN_HEIGHT:
        if (line)
            line->height = token->detail;
        break;
    default:
        object->is_aligned = true;
    }
}

static void parse_keyword_attribute(struct pic *pic, struct description *description)
{
    struct token token = take(pic);
    switch (token.kind) {
    case TOKEN_DIMENSION:
        parse_dimension(pic, description, token.detail);
        break;
    case TOKEN_DIRECTION:
        description->direction = token.detail;
        parse_distance(pic, description);
        break;
    case TOKEN_FROM:
        description->from = parse_point(pic);
        description->path_start = description->from;
        break;
    case TOKEN_TO:
        parse_to(pic, description);
        break;
    case TOKEN_AT:
        description->at = parse_point(pic);
        description->has_at = true;
        description->path_start = description->at;
        break;
    case TOKEN_WITH:
        parse_with(pic, description);
        break;
    case TOKEN_BY:
        go(description, parse_point(pic));
        break;
    case TOKEN_THEN:
        layout_end_segment(pic, description);
        break;
    case TOKEN_CHOP:
        parse_chop(pic, description);
        break;
    case TOKEN_SAME:
        description->is_same = true;
        break;
    default:
        parse_appearance(pic, description->object, &token);
    }
}

/* Strings are centred anyway, but other versions of pic let one say so. */
static bool is_centring(const struct token *token)
{
    return token->kind == TOKEN_VARIABLE && !token->name->binding.is_set &&
           strcmp(token->name->key.text, "center") == 0;
}

void parse_attributes(struct pic *pic, struct object *object)
{
    struct description description = {.object = object,
                                      .direction = pic->cursor.direction,
                                      .from = pic->cursor.here,
                                      .path_start = pic->cursor.here};
    for (;;) {
        const struct token *token = peek(pic);
        if (starts_text(token))
            object_add_text(pic, object, parse_text(pic));
        else if (is_centring(token))
            take(pic);
        else if (starts_expression(token))
            parse_distance(pic, &description);
        else if (is_attribute_keyword(token->kind))
            parse_keyword_attribute(pic, &description);
        else
            break;
    }
    layout_object(pic, &description);
}
