#include "type/measure.h"

distance item_drop(const struct item *item)
{
    distance drop = 0;
    switch (item->kind) {
    case ITEM_VERTICAL_MOTION:
    case ITEM_VERTICAL_RULE:
        return item->amount;
    case ITEM_DRAWING:
        for (size_t i = 0; item->variant != 'e' && i < item->box->point_count; i++)
            drop += item->box->points[i].y;
        return drop;
    case ITEM_DEFINED_CHARACTER:
        for (size_t i = 0; i < item->box->items.count; i++)
            drop += item_drop(&item->box->items.data[i]);
        return drop;
    default:
        return 0;
    }
}

static struct extent items_extent(const struct items *items)
{
    struct extent whole = {0};
    distance baseline = 0;
    for (size_t i = 0; i < items->count; i++) {
        struct extent extent = item_extent(&items->data[i]);
        whole.top = distance_min(whole.top, baseline + extent.top);
        whole.bottom = distance_max(whole.bottom, baseline + extent.bottom);
        baseline += item_drop(&items->data[i]);
    }
    return whole;
}

/* A rule that is at least one piece long reaches as far as its first and last pieces do. */
static struct extent vertical_rule_extent(const struct item *rule)
{
    const struct item *piece = items_last(&rule->box->items);
    distance length = rule->amount;
    struct extent extent = {distance_min(length, 0), distance_max(length, 0)};
    if (!piece || !item_face(piece))
        return extent;
    struct extent ink = item_extent(piece);
    distance em = item_face(piece)->em;
    if (length < 0 && -length >= em)
        return (struct extent){length + distance_min(ink.top + em, 0), distance_max(ink.bottom, 0)};
    if (length >= em)
        return (struct extent){distance_min(ink.top + em, 0), length + distance_max(ink.bottom, 0)};
    return extent;
}

struct extent item_extent(const struct item *item)
{
    if (item->kind == ITEM_GLYPH) {
        const struct sized_glyph *glyph = item->glyph;
        units quantum = glyph->face->recipe.font->device->vertical_quantum;
        const struct face_recipe *recipe = &glyph->face->recipe;
        distance height = face_scale(glyph->face, glyph->metrics->height);
        distance depth = face_scale(glyph->face, glyph->metrics->depth);
        if (recipe->height) {
            height = height * recipe->height / recipe->size;
            depth = depth * recipe->height / recipe->size;
        }
        return (struct extent){-units_round(height, quantum), units_round(depth, quantum)};
    }
    if (item->kind == ITEM_DEFINED_CHARACTER || item->kind == ITEM_ZERO_WIDTH)
        return items_extent(&item->box->items);
    if (item->kind == ITEM_VERTICAL_RULE)
        return vertical_rule_extent(item);
    distance drop = item_drop(item);
    return (struct extent){distance_min(drop, 0), distance_max(drop, 0)};
}

static units scaled_across(const struct sized_glyph *glyph, int metric)
{
    return units_round(face_scale(glyph->face, metric), glyph->face->quantum);
}

units item_italic_correction(const struct item *item)
{
    if (item->kind != ITEM_GLYPH || (item->flags & ITEM_MAY_BREAK))
        return 0;
    return scaled_across(item->glyph, item->glyph->metrics->italic_correction);
}

/* By its continued fraction, so that troff need not load the mathematics library. */
static double tangent(double degrees)
{
    enum { TERMS = 12, HALF_TURN = 180 };
    degrees -= (double)(long long)(degrees / HALF_TURN) * HALF_TURN;
    double angle = degrees * 3.14159265358979323846 / HALF_TURN, tail = 0;
    for (int n = TERMS; n > 0; n--)
        tail = angle * angle / (2 * n + 1 - tail);
    return angle / (1 - tail);
}

units item_skew(const struct item *item)
{
    if (item->kind != ITEM_GLYPH)
        return 0;
    const struct face *face = item->glyph->face;
    double skew = face_scale(face, item->glyph->metrics->height) *
                      tangent(face->recipe.font->slant + face->recipe.slant) +
                  0.5;
    return skew > -UNITS_MAX && skew < UNITS_MAX ? units_round((distance)skew, face->quantum) : 0;
}

const struct item *items_last_character(const struct items *items)
{
    for (size_t i = items->count; i-- > 0;)
        if (item_character(&items->data[i]))
            return &items->data[i];
    return NULL;
}

bool items_end_sentence(const struct items *items, size_t end)
{
    while (end--) {
        const struct item *item = &items->data[end];
        const struct character *character = item_character(item);
        if (character && (character->flags & (ENDS_SENTENCE | IS_TRANSPARENT)) != IS_TRANSPARENT)
            return character->flags & ENDS_SENTENCE;
        if (!character && item->kind != ITEM_TRANSPARENT_DUMMY &&
            item->kind != ITEM_ITALIC_CORRECTION && item->kind != ITEM_DEVICE_CONTROL)
            return false;
    }
    return false;
}

static int glyph_types(const struct items *items)
{
    int types = 0;
    for (size_t i = 0; i < items->count; i++) {
        const struct item *item = &items->data[i];
        if (item->kind == ITEM_GLYPH)
            types |= item->glyph->metrics->type;
        else if (item->kind == ITEM_ZERO_WIDTH)
            types |= glyph_types(&item->box->items);
    }
    return types;
}

static void measure_last(struct results *results, const struct items *items)
{
    results->skew = results->subscript_correction = 0;
    const struct item *last = items_last(items);
    units correction = 0;
    if (last && last->kind == ITEM_ITALIC_CORRECTION && items->count > 1) {
        correction = last->width;
        last--;
    }
    if (!last || last->kind != ITEM_GLYPH || (last->flags & ITEM_MAY_BREAK))
        return;
    units quantum = last->glyph->face->quantum;
    bool is_corrected = last > items->data && last[-1].kind == ITEM_LEFT_CORRECTION;
    results->skew = units_add(
        item_skew(last), (distance)units_divide(is_corrected ? last[-1].width : 0, 2, quantum) -
                             units_divide(correction, 2, quantum));
    results->subscript_correction = units_add(
        scaled_across(last->glyph, last->glyph->metrics->subscript_correction), -correction);
}

void measure_items(struct troff *troff, const struct items *items)
{
    struct results *results = &troff->results;
    struct extent ink = items_extent(items), baselines = {0};
    distance baseline = 0;
    for (size_t i = 0; i < items->count; i++) {
        baseline += item_drop(&items->data[i]);
        baselines.top = distance_min(baselines.top, baseline);
        baselines.bottom = distance_max(baselines.bottom, baseline);
    }
    results->baseline_top = units_clamp(-baselines.top);
    results->baseline_bottom = units_clamp(-baselines.bottom);
    results->ink_top = units_clamp(-ink.top);
    results->ink_bottom = units_clamp(-ink.bottom);
    results->glyph_types = glyph_types(items);
    measure_last(results, items);
}
