/* Lengths, and putting tiles together. */
#include "tile.h"

int rounded(double number)
{
    enum { LARGEST = 100000000 };
    number = larger_of(-LARGEST, smaller_of(number, LARGEST));
    return (int)(number + (number < 0 ? -0.5 : 0.5));
}

static const char *excess_of(struct length length)
{
    return length.excess ? length.excess : "0";
}

struct length length_sum(struct code *code, struct length a, struct length b)
{
    if (a.excess && b.excess)
        return (struct length){a.ems + b.ems, code_compute(code, "%s+%s", a.excess, b.excess)};
    return (struct length){a.ems + b.ems, a.excess ? a.excess : b.excess};
}

struct length length_difference(struct code *code, struct length a, struct length b)
{
    if (a.excess == b.excess)
        return ems(a.ems - b.ems);
    if (b.excess)
        a.excess = code_compute(code, "%s-%s", excess_of(a), b.excess);
    return length_plus(a, -b.ems);
}

struct length length_larger(struct code *code, struct length a, struct length b)
{
    struct length larger = {larger_of(a.ems, b.ems), a.excess};
    if (a.excess != b.excess)
        larger.excess =
            code_compute(code, "%s-%d>?(%s-%d)", excess_of(a), rounded((larger.ems - a.ems) * 1000),
                         excess_of(b), rounded((larger.ems - b.ems) * 1000));
    return larger;
}

struct length length_half(struct code *code, struct length length)
{
    return (struct length){length.ems / 2,
                           length.excess ? code_compute(code, "%s/2", length.excess) : NULL};
}

struct tile *tile_new(struct code *code, enum tile_kind kind)
{
    struct tile *tile = arena_allocate(&code->arena, sizeof *tile);
    tile->kind = kind;
    return tile;
}

struct tile *tile_space(struct code *code, double width)
{
    struct tile *space = tile_new(code, TILE_SPACE);
    space->width = ems(width);
    return space;
}

struct tile *tile_rule(struct code *code, struct length width, double thickness)
{
    struct tile *rule = tile_new(code, TILE_RULE);
    rule->width = width;
    rule->height = thickness;
    return rule;
}

void tile_place(struct tile *group, struct tile *part, struct length x, double y)
{
    part->x = x;
    part->y = y;
    group->height = larger_of(group->height, part->height + y);
    group->depth = larger_of(group->depth, part->depth - y);
    if (group->last)
        group->last->next = part;
    else
        group->first = part;
    group->last = part;
}

void tile_append(struct code *code, struct tile *group, struct tile *part, double y)
{
    tile_place(group, part, group->width, y);
    group->width = length_sum(code, group->width, part->width);
}

void tile_centre(struct code *code, struct tile *group, struct tile *part, double shift, double y)
{
    struct length margin = length_half(code, length_difference(code, group->width, part->width));
    tile_place(group, part, length_plus(margin, shift), y);
}

struct tile *tile_raised(struct code *code, struct tile *part, double y)
{
    struct tile *group = tile_new(code, TILE_GROUP);
    tile_append(code, group, part, y);
    return group;
}

struct length length_of_units(struct code *code, double estimate, const char *units)
{
    return (struct length){
        estimate, code_compute(code, "%s*100/(1m/10>?1)-(%d)", units, rounded(estimate * 1000))};
}
