/* Printing a line in the order of the Unicode bidirectional algorithm. */
#include "output/commands.h"
#include "scripts/shaper.h"
#include "type/measure.h"

#include <stdlib.h>

/* What stands for the items that are not characters. */
enum {
    SEPARATOR = '\t',
    LETTER = 'a',
    REVERSED_LETTER = 0x5D0,
    THIN_SPACE = 0x202F, /* may be part of a number */
    NOTHING = 0x2060,    /* goes with what is before it */
    OBJECT = 0xFFFC,
};

/* Items under one mark of direction. */
struct stretch {
    const struct item *items;
    size_t count;
    const struct item *mark; /* or NULL */
    unsigned manner;         /* its variant */
    /* By item: */
    uint32_t *codes; /* with room on either side for the context */
    uint8_t *levels; /* likewise */
    int32_t *order;
    distance *x, *y;
};

static bool runs_leftwards(struct troff *troff, const struct item *item)
{
    for (size_t i = 0; item->kind == ITEM_ZERO_WIDTH && i < item->box->items.count; i++)
        if (runs_leftwards(troff, &item->box->items.data[i]))
            return true;
    struct character *character = item_character(item);
    enum direction_class direction =
        character ? traits_of(troff, character)->unicode.direction : DIRECTION_NEUTRAL;
    return direction == DIRECTION_RIGHT_TO_LEFT || direction == DIRECTION_OPENS;
}

/* `em` is that of the last glyph. */
static uint32_t code_of(struct troff *troff, const struct item *item, units em)
{
    struct character *character = item_character(item);
    if (character) {
        uint32_t code = traits_of(troff, character)->code;
        return code ? code : character->letters ? LETTER : OBJECT;
    }
    if (item->kind == ITEM_MOTION && item->variant != MOTION_FIXED_SPACE)
        return item->variant || item->width < 0 || item->width > em / 2 ? SEPARATOR : THIN_SPACE;
    if (item->kind == ITEM_ZERO_WIDTH && runs_leftwards(troff, item))
        return REVERSED_LETTER;
    if (item->kind == ITEM_RULE && item->amount > 0)
        return SEPARATOR;
    if (!item->width || item->kind == ITEM_ITALIC_CORRECTION || item->kind == ITEM_LEFT_CORRECTION)
        return NOTHING;
    return item_is_space(item) || item->kind == ITEM_MOTION ? ' ' : OBJECT;
}

/* A word that is built with motions or drawing, as an equation is, keeps its order. */
static void protect_construction(const struct item *items, uint32_t *codes, size_t count)
{
    size_t first = count, end = 0, across = 0, moves = 0, inner_across = 0, inner_moves = 0;
    bool backs_up = false, draws = false;
    for (size_t i = 0; i < count; i++) {
        const struct item *item = &items[i];
        bool has_begun = first < count, is_motion = item->kind == ITEM_MOTION;
        across += has_begun && is_motion;
        moves += has_begun && (is_motion || item->kind == ITEM_VERTICAL_MOTION);
        backs_up |= has_begun && item->width < 0;
        draws |= item->kind == ITEM_DRAWING;
        bool is_stop = codes[i] < 0x80 && strchr(".,;:!?", (int)codes[i]);
        if (item->kind == ITEM_DRAWING || (item_character(item) && !is_stop)) {
            first = has_begun ? first : i;
            inner_across = across;
            inner_moves = moves;
            end = i + 1;
        } else if (is_motion && backs_up) {
            end = i + 1;
        }
    }
    for (size_t i = first; i < end && (draws || (inner_across && inner_moves > 1)); i++)
        codes[i] = LETTER;
}

static void find_codes(struct troff *troff, const struct stretch *stretch)
{
    const struct item *items = stretch->items;
    units em = 0;
    for (size_t i = 0, word = 0; i <= stretch->count; i++) {
        if (i < stretch->count) {
            stretch->codes[i] = code_of(troff, &items[i], em);
            em = items[i].kind == ITEM_GLYPH ? items[i].glyph->face->em : em;
        }
        if (i < stretch->count && items[i].kind != ITEM_WORD_SPACE &&
            !(items[i].kind == ITEM_MOTION && items[i].variant == MOTION_TAB) &&
            !runs_leftwards(troff, &items[i]))
            continue;
        if (i > word && (stretch->manner & DIRECTION_MIRRORS))
            protect_construction(items + word, stretch->codes + word, i - word);
        word = i + 1;
    }
}

/* What \z or \Z prints lies on the next item that has width, such as a line under it. Returns the
 * index of that, or for any other item its own. */
static size_t covered_by(const struct stretch *stretch, size_t index)
{
    enum { REACH = 8 };
    for (size_t i = index + 1;
         stretch->items[index].kind == ITEM_ZERO_WIDTH && i < stretch->count && i < index + REACH;
         i++)
        if (stretch->items[i].width)
            return i;
    return index;
}

/* Resolve the items from `first` to `end` as one paragraph, with the context that they touch. */
static void resolve(struct troff *troff, const struct stretch *stretch, size_t first, size_t end)
{
    const struct shaping *library = troff->scripts.shaper->library;
    const struct box *context = stretch->mark ? stretch->mark->box : NULL;
    size_t known = context ? context->point_count : 0;
    size_t later = known && context->points[known - 1].y, earlier = known - later;
    size_t before = first == 0 ? earlier : 0, after = end == stretch->count ? later : 0;
    uint32_t *codes = stretch->codes + first - before;
    for (size_t i = 0; i < before; i++)
        codes[i] = (uint32_t)context->points[i].x;
    if (after)
        stretch->codes[end] = (uint32_t)context->points[earlier].x;
    uint8_t *levels = stretch->levels + first;
    shaper_check(library->find_levels(codes, before + end - first + after,
                                      stretch->manner & DIRECTION_IS_RIGHT_TO_LEFT,
                                      levels - before));
    for (size_t i = first; i < end; i++) {
        size_t last = covered_by(stretch, i);
        if (last > i && last < end)
            memset(stretch->levels + i, stretch->levels[stretch->codes[i] == NOTHING ? last : i],
                   last - i + 1);
    }
    library->find_order(levels, end - first, stretch->order + first);
    for (size_t i = first; i < end; i++)
        stretch->order[i] += (int32_t)first;
}

static bool is_padding(uint32_t code)
{
    return code == ' ' || code == THIN_SPACE;
}

/* The text between two motions or tabs stays between them. */
static void resolve_in_place(struct troff *troff, const struct stretch *stretch)
{
    for (size_t i = 0; i < stretch->count; i++) {
        stretch->levels[i] = 0;
        stretch->order[i] = (int32_t)i;
    }
    bool is_reversed = stretch->manner & DIRECTION_IS_RIGHT_TO_LEFT;
    for (size_t first = 0, next; first < stretch->count; first = next + 1) {
        bool has_work =
            first == 0 && !is_reversed && stretch->mark && stretch->mark->box->point_count;
        for (next = first; next < stretch->count && stretch->codes[next] != SEPARATOR; next++)
            has_work |= runs_leftwards(troff, &stretch->items[next]);
        size_t end = next;
        while (is_reversed && first < end &&
               (is_padding(stretch->codes[first]) || stretch->codes[first] == NOTHING))
            first++;
        while (is_reversed && first < end &&
               (is_padding(stretch->codes[end - 1]) || stretch->codes[end - 1] == NOTHING))
            end--;
        if (has_work && first < end)
            resolve(troff, stretch, first, end);
    }
}

/* A bracket faces the other way, but is still the text that was typed. */
static void mirror_glyph(struct troff *troff, struct item *item)
{
    struct sized_glyph *glyph = item->glyph;
    const struct traits *traits = traits_of(troff, glyph->character);
    const struct sized_glyph *mirror =
        traits->unicode.mirror && !item_continues_cluster(item)
            ? face_glyph(troff, glyph->face->plain,
                         character_of_codes(troff, &traits->unicode.mirror, 1))
            : NULL;
    if (mirror)
        item->glyph =
            cluster_glyph(troff, glyph->face, glyph->character,
                          &(struct cluster){mirror->width, true, 1, 1, &traits->code,
                                            &(struct cluster_piece){mirror->metrics->code, 0, 0}});
}

static void print_stretch(struct troff *troff, struct stretch stretch);

/* The text of \Z is a stretch of its own, which from right to left starts at its right end. */
static void print_part(struct troff *troff, const struct stretch *stretch, size_t index)
{
    struct writer *writer = &troff->writer;
    struct item item = stretch->items[index];
    bool is_reversed = stretch->levels[index] % 2;
    if (item.kind == ITEM_ZERO_WIDTH && item.box->items.count &&
        (is_reversed || runs_leftwards(troff, &item))) {
        count_output(troff, (int64_t)item.box->items.count);
        print_stretch(troff, (struct stretch){.items = item.box->items.data,
                                              .count = item.box->items.count,
                                              .manner = is_reversed ? DIRECTION_IS_RIGHT_TO_LEFT |
                                                                          DIRECTION_MIRRORS
                                                                    : 0});
        return;
    }
    /* The kerning before a glyph is now on its right, and so is what a rule goes back over. */
    if (is_reversed && (item.kind == ITEM_GLYPH || (item.kind == ITEM_RULE && item.amount < 0)))
        writer->x -= item.amount;
    if (is_reversed && item.kind == ITEM_GLYPH)
        mirror_glyph(troff, &item);
    print_item(troff, &item);
}

static bool has_effect(const struct item *item)
{
    return item->kind == ITEM_DEVICE_CONTROL || item->kind == ITEM_SUPPRESSION;
}

/* Items go out from left to right, which is how readers of PDF expect them. But what lay between
 * two device controls, such as the text of a link, must stay between them. */
static void print_in_order(struct troff *troff, const struct stretch *stretch)
{
    struct writer *writer = &troff->writer;
    for (size_t first = 0, end; first < stretch->count; first = end) {
        for (end = first + 1; end < stretch->count && !has_effect(&stretch->items[end - 1]) &&
                              !has_effect(&stretch->items[end]);)
            end++;
        troff->scripts.shaper->library->find_order(stretch->levels + first, end - first,
                                                   stretch->order);
        for (size_t place = 0; place < end - first; place++) {
            size_t index = first + (size_t)stretch->order[place];
            writer->x = stretch->x[index];
            writer->y = stretch->y[index];
            print_part(troff, stretch, index);
        }
    }
}

/* The arrays lie in one block, which starts with `x`. */
static void make_room(struct stretch *stretch)
{
    size_t margin = stretch->mark ? stretch->mark->box->point_count : 0, count = stretch->count;
    size_t room = count + 2 * margin;
    stretch->x = memory_resize(NULL, room, 2 * sizeof(distance) + 2 * sizeof(int32_t) + 1);
    stretch->y = stretch->x + count;
    stretch->order = (int32_t *)(stretch->y + count);
    stretch->codes = (uint32_t *)(stretch->order + count) + margin;
    stretch->levels = (uint8_t *)(stretch->codes + count + margin) + margin;
}

static void print_stretch(struct troff *troff, struct stretch stretch)
{
    struct writer *writer = &troff->writer;
    make_room(&stretch);
    find_codes(troff, &stretch);
    bool mirrors = stretch.manner & DIRECTION_MIRRORS;
    if (mirrors)
        resolve(troff, &stretch, 0, stretch.count);
    else
        resolve_in_place(troff, &stretch);

    distance width = 0, y = writer->y, end = writer->x;
    for (size_t i = 0; i < stretch.count; i++) {
        stretch.y[i] = y;
        y += item_drop(&stretch.items[i]);
        width += stretch.items[i].width;
    }
    distance x =
        mirrors ? writer->x + (stretch.mark ? stretch.mark->amount : 0) - width : writer->x;
    for (size_t place = 0; place < stretch.count; place++) {
        stretch.x[stretch.order[place]] = x;
        x += stretch.items[stretch.order[place]].width;
    }
    print_in_order(troff, &stretch);
    writer->x = end + width;
    writer->y = y;
    free(stretch.x);
}

void print_reordered(struct troff *troff, const struct items *items)
{
    const struct item *mark = NULL;
    count_output(troff, (int64_t)items->count);
    for (size_t first = 0, end; first < items->count; first = end + 1) {
        unsigned manner = mark ? mark->variant : 0;
        for (end = first; end < items->count; end++)
            if (items->data[end].kind == ITEM_DIRECTION && !(manner & DIRECTION_OVERRULES))
                break;
        if (end > first)
            print_stretch(troff, (struct stretch){.items = items->data + first,
                                                  .count = end - first,
                                                  .mark = mark,
                                                  .manner = manner});
        mark = items->data + end;
    }
}
