#include "type/item.h"

#include "base/memory.h"
#include "bounds.h"
#include "input/text.h"

#include <stdlib.h>
#include <string.h>

static size_t box_size(size_t point_count)
{
    return sizeof(struct box) + point_count * sizeof(struct point);
}

struct box *box_new(struct items *items, size_t point_count)
{
    limits_count_memory((ptrdiff_t)box_size(point_count));
    struct box *box = memory_allocate(box_size(point_count));
    *box = (struct box){.references = 1, .point_count = point_count};
    if (items) {
        items_move(&box->items, items, 0);
        box_weigh(box);
    }
    return box;
}

void box_weigh(struct box *box)
{
    const struct items *items = box->text ? &box->text->items : &box->items;
    box->bulk = (int64_t)(box->text ? box->text->length : items->count);
    for (size_t i = 0; i < items->count; i++)
        if (item_has_box(&items->data[i])) {
            const struct box *inner = items->data[i].box;
            box->depth = distance_max(box->depth, inner->depth + 1);
            box->bulk = units_add(box->bulk, inner->bulk);
        }
    limits_check_depth(box->depth);
}

void box_release(struct box *box)
{
    if (--box->references)
        return;
    items_free(&box->items);
    text_release(box->text);
    limits_count_memory(-(ptrdiff_t)box_size(box->point_count));
    free(box);
}

void items_grow(struct items *items, size_t extra)
{
    size_t wanted = items->capacity * 2;
    if (wanted < items->count + extra)
        wanted = items->count + extra;
    limits_count_memory((ptrdiff_t)((wanted - items->capacity) * sizeof *items->data));
    items->data = memory_resize(items->data, wanted, sizeof *items->data);
    items->capacity = wanted;
}

void items_move(struct items *to, struct items *from, size_t first)
{
    size_t count = from->count - first;
    if (count == 0)
        return;
    items_reserve(to, count);
    memcpy(to->data + to->count, from->data + first, count * sizeof *from->data);
    to->count += count;
    from->count = first;
}

void items_add_copies(struct items *to, const struct item *from, size_t count)
{
    if (count == 0)
        return;
    items_reserve(to, count);
    for (size_t i = 0; i < count; i++)
        to->data[to->count++] = item_copy(&from[i]);
}

void items_truncate(struct items *items, size_t count)
{
    for (size_t i = count; i < items->count; i++)
        item_release(&items->data[i]);
    items->count = count;
}

void items_free(struct items *items)
{
    if (!items->data)
        return;
    items_truncate(items, 0);
    limits_count_memory(-(ptrdiff_t)(items->capacity * sizeof *items->data));
    free(items->data);
    *items = (struct items){0};
}

distance items_width(const struct items *items)
{
    distance width = 0;
    for (size_t i = 0; i < items->count; i++)
        width += items->data[i].width;
    return width;
}

static bool boxes_equal(const struct box *a, const struct box *b)
{
    return a->character == b->character && a->point_count == b->point_count &&
           memcmp(a->points, b->points, a->point_count * sizeof *a->points) == 0 &&
           (!a->text || text_equal(a->text, b->text)) && items_equal(&a->items, &b->items);
}

static bool item_equal(const struct item *a, const struct item *b)
{
    if (a->kind != b->kind || a->width != b->width || a->paint != b->paint)
        return false;
    if (item_is_space(a))
        return item_stretches(a) == item_stretches(b);
    if (a->kind == ITEM_MOTION)
        return (a->variant == MOTION_FIXED_SPACE) == (b->variant == MOTION_FIXED_SPACE);
    if (((a->flags ^ b->flags) & ~ITEM_IS_SHAPED) || a->variant != b->variant ||
        a->amount != b->amount)
        return false;
    if (a->kind == ITEM_GLYPH)
        return a->glyph == b->glyph;
    return !item_has_box(a) || boxes_equal(a->box, b->box);
}

bool items_equal(const struct items *a, const struct items *b)
{
    if (a->count != b->count)
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (!item_equal(&a->data[i], &b->data[i]))
            return false;
    return true;
}
