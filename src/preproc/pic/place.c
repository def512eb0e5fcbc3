#include "place.h"

#include "expression.h"
#include "lexer.h"
#include "scope.h"

static bool starts_corner(const struct token *token)
{
    if (token->kind == TOKEN_DIRECTION)
        return token->detail == DIRECTION_LEFT || token->detail == DIRECTION_RIGHT;
    return token->kind == TOKEN_CORNER || token->kind == TOKEN_CORNER_WORD ||
           token->kind == TOKEN_HALF;
}

bool starts_place(const struct token *token)
{
    return token->kind == TOKEN_LABEL || token->kind == TOKEN_HERE ||
           token->kind == TOKEN_ORDINAL || token->kind == TOKEN_LAST || token->kind == '`' ||
           starts_corner(token);
}

bool starts_route(const struct token *token)
{
    return token->kind == '.' || starts_corner(token);
}

static double parse_index(struct pic *pic)
{
    if (!accept(pic, '`'))
        return parse_operand(pic);
    double index = parse_number(pic);
    expect(pic, '\'', "a closing quote");
    return index;
}

static void parse_corner(struct pic *pic, struct route *route)
{
    struct token token = take(pic);
    route->corner = token.detail;
    if (token.kind == TOKEN_HALF) {
        if (peek(pic)->kind != TOKEN_DIRECTION || !starts_corner(peek(pic)))
            fail_expecting(pic, "'left' or 'right'");
        if (take(pic).detail == DIRECTION_LEFT)
            route->corner = token.detail ? CORNER_NORTH_WEST : CORNER_SOUTH_WEST;
        else
            route->corner = token.detail ? CORNER_NORTH_EAST : CORNER_SOUTH_EAST;
    } else if (route->corner == CORNER_VERTEX || route->corner == CORNER_MIDPOINT) {
        route->index = parse_index(pic);
    }
}

static void parse_labels(struct pic *pic, struct route *route)
{
    while (accept(pic, '.')) {
        route->labels = extend(pic, route->labels, route->label_count, sizeof *route->labels);
        route->labels[route->label_count++] = expect(pic, TOKEN_LABEL, "a label after '.'").name;
    }
}

struct route parse_route(struct pic *pic)
{
    struct route route = {.corner = CORNER_ORIGIN};
    parse_labels(pic, &route);
    if (starts_corner(peek(pic)))
        parse_corner(pic, &route);
    return route;
}

static struct place find_member(struct pic *pic, const struct object *block,
                                const struct name *name)
{
    for (size_t i = 0; block && i < block->member_count; i++)
        if (block->members[i].name == name) {
            spend(pic, LIMIT_WORK, (double)i);
            return block->members[i].place;
        }
    fail(pic, "the object has no label '%s' inside it", name->key.text);
}

struct place follow_route(struct pic *pic, struct place place, const struct route *route)
{
    for (size_t i = 0; i < route->label_count; i++)
        place = find_member(pic, place.object, route->labels[i]);
    size_t index = 0;
    if (route->corner == CORNER_VERTEX || route->corner == CORNER_MIDPOINT) {
        if (!place.object || place.object->kind != OBJECT_POLYGON)
            fail(pic, "only a polygon has vertices and midpoints");
        if (route->index < 1 || route->index >= (double)place.object->point_count + 1)
            fail(pic, "the polygon has no %s %g",
                 route->corner == CORNER_VERTEX ? "vertex" : "midpoint", route->index);
        index = (size_t)route->index - 1;
    }
    if (!place.object || route->corner == CORNER_ORIGIN)
        return place;
    return (struct place){.point = object_corner(place.object, route->corner, index)};
}

static enum object_kind parse_object_kind(struct pic *pic)
{
    if (accept(pic, TOKEN_STRING))
        return OBJECT_TEXT;
    if (accept(pic, '[')) {
        expect(pic, ']', "']'");
        return OBJECT_BLOCK;
    }
    return expect(pic, TOKEN_OBJECT, "a kind of object, such as 'box'").detail;
}

/* 2nd box, `i'th box, last box, 2nd last box */
static struct object *parse_counted_object(struct pic *pic)
{
    double wanted = 1;
    if (peek(pic)->kind == TOKEN_ORDINAL) {
        wanted = trunc(take(pic).number);
    } else if (accept(pic, '`')) {
        wanted = trunc(parse_number(pic));
        expect(pic, TOKEN_TH, "\"'th\"");
    }
    bool counts_back = accept(pic, TOKEN_LAST);
    enum object_kind named = parse_object_kind(pic);
    enum object_kind kind = named == OBJECT_ARROW ? OBJECT_LINE : named;
    size_t found = 0;
    for (size_t i = 0; i < pic->object_count; i++) {
        struct object *object = pic->objects[counts_back ? pic->object_count - 1 - i : i];
        if (object->kind == kind && (double)++found == wanted) {
            spend(pic, LIMIT_WORK, 2 * (double)i);
            return object;
        }
    }
    fail(pic, "there is no '%s' number %g%s: the picture has %zu so far", object_kind_name(named),
         wanted, counts_back ? " from the end" : "", found);
}

struct place parse_place(struct pic *pic)
{
    if (accept(pic, TOKEN_HERE))
        return (struct place){.point = pic->cursor.here};
    struct route route = {.corner = CORNER_ORIGIN};
    if (starts_corner(peek(pic))) {
        parse_corner(pic, &route);
        accept(pic, TOKEN_OF);
    }
    struct place place = {0};
    if (peek(pic)->kind == TOKEN_LABEL) {
        place = scope_look_up(pic)->place;
        take(pic);
    } else if (peek(pic)->kind == TOKEN_HERE || !starts_place(peek(pic)) ||
               starts_corner(peek(pic))) {
        fail_expecting(pic, "a label or an object");
    } else {
        place.object = parse_counted_object(pic);
    }
    parse_labels(pic, &route);
    if (route.corner == CORNER_ORIGIN &&
        (peek(pic)->kind == TOKEN_CORNER || peek(pic)->kind == TOKEN_HALF))
        parse_corner(pic, &route);
    return follow_route(pic, place, &route);
}

double place_measure(struct place place, enum measure measure)
{
    const struct object *object = place.object;
    switch (measure) {
    case MEASURE_X:
        return place_point(place).x;
    case MEASURE_Y:
        return place_point(place).y;
    case MEASURE_WIDTH:
        return object ? object->size.x : 0;
    case MEASURE_HEIGHT:
        return object ? object->size.y : 0;
    default:
        if (object && (object->kind == OBJECT_CIRCLE || object->kind == OBJECT_ELLIPSE))
            return object->size.x / 2;
        return object && object->kind == OBJECT_ARC ? object->radius : 0;
    }
}
