#include "layout/plan.h"

#include "layout/breaker.h"
#include "layout/hanging.h"
#include "layout/hyphenation.h"

#include <string.h>

/* Demerits are on TeX's scale, so that its penalties mean the same here. */
enum { LINE_PENALTY = 10 };
static const int64_t FORBIDDEN = INT64_C(1000000000000), OVERFULL = INT64_C(10000000000000),
                     WORST = INT64_MAX / 2;

/* A break tries this many starts for its line, the tightest first. That keeps the time linear
 * however long the lines are. */
enum { STARTS_TRIED = 64 };

/* A word is hyphenated only for a line whose start is within this many demerits of the best. */
enum { PROMISING = 100000 };

/* An \x, which makes its line deeper. */
struct extra_space {
    size_t index;
    units amount;
};

size_t items_before_trailing_spaces(const struct items *items)
{
    size_t count = items->count;
    while (count && item_is_space(&items->data[count - 1]))
        count--;
    return count;
}

static void totals_add(const struct troff *troff, struct totals *totals, const struct item *item)
{
    totals->width += item->width;
    if (!item_stretches(item))
        return;
    distance space =
        item->kind == ITEM_WORD_SPACE ? distance_min(item->amount, item->width) : item->width;
    totals->spaces++;
    totals->stretch += item->kind == ITEM_BREAK_POINT ? item->amount : space / 2;
    totals->shrink += units_divide(space * (WHOLE_SPACE - troff->paragraphs.style.least_space),
                                   WHOLE_SPACE, troff->horizontal_quantum);
}

/* The square of the line penalty plus 100 times the cube of `used / allowed`. Beyond a ratio at
 * which any line is ruined it grows only linearly, so as not to overflow. */
static int64_t demerits_of(distance used, distance allowed)
{
    enum { ONE = 256, RUINED = 16 * ONE };
    int64_t ratio = (int64_t)units_clamp(used) * ONE / distance_max(allowed, 1);
    int64_t bounded = distance_min(ratio, RUINED);
    int64_t cost = LINE_PENALTY + 100 * bounded * bounded * bounded / ((int64_t)ONE * ONE * ONE);
    return cost * cost + distance_min(ratio - bounded, UNITS_MAX) * ONE;
}

/* How a line from a node fits. */
struct fit {
    distance slack; /* negative if it is too long */
    distance spaces;
    bool is_overfull;
    int64_t demerits;
};

static struct fit fit_line(const struct troff *troff, const struct plan *plan, size_t from,
                           const struct totals *end)
{
    const struct totals *start = &plan->nodes[from].start;
    bool is_justified = troff->environment->settings.adjustment == ADJUST_BOTH;
    struct fit fit = {.slack = plan_room_after(plan, from) - (end->width - start->width),
                      .spaces = end->spaces - start->spaces};
    distance shrink = is_justified ? end->shrink - start->shrink : 0;
    fit.is_overfull = -fit.slack > distance_max(shrink, 0);
    if (fit.is_overfull)
        fit.demerits = OVERFULL;
    else if (fit.slack < 0)
        fit.demerits = demerits_of(-fit.slack, shrink);
    else if (is_justified && fit.spaces)
        fit.demerits = demerits_of(fit.slack, end->stretch - start->stretch);
    else if (is_justified) /* as if it had one space, of a quarter em */
        fit.demerits = demerits_of(fit.slack, plan->em / 8);
    else /* Two ems short is as bad as spaces half as wide again. */
        fit.demerits = demerits_of(fit.slack, plan->em * 2);
    return fit;
}

/* The depth of the lines up to `from`, and one more that ends with the items scanned. */
static distance depth_with_line(const struct troff *troff, const struct plan *plan,
                                const struct node *from)
{
    const struct settings *settings = &troff->environment->settings;
    distance above = 0, below = 0;
    for (size_t i = plan->extra_count; i > 0 && plan->extras[i - 1].index >= from->rest; i--) {
        above = distance_max(above, -plan->extras[i - 1].amount);
        below = distance_max(below, plan->extras[i - 1].amount);
    }
    return from->depth + above + settings->vertical_spacing.now + below +
           settings_post_spacing(settings);
}

/* Whether .hys or .hym would have the line end before the word that is being scanned. */
static bool is_full_enough(const struct troff *troff, const struct plan *plan, size_t from)
{
    const struct settings *settings = &troff->environment->settings;
    bool is_justified = settings->adjustment == ADJUST_BOTH;
    units allowed = is_justified ? settings->hyphenation_space : settings->hyphenation_margin;
    if (allowed <= 0)
        return false;
    struct fit fit = fit_line(troff, plan, from, &plan->last_word_end);
    return fit.slack <= allowed * (is_justified ? fit.spaces : 1);
}

static bool forbids_hyphen(const struct troff *troff, const struct plan *plan, size_t from)
{
    const struct settings *settings = &troff->environment->settings;
    const struct node *start = &plan->nodes[from];
    int limit = settings->hyphenated_lines_limit;
    return (limit >= 0 && start->hyphenated_lines >= limit) ||
           ((settings->hyphenation_mode & NOT_ON_LAST_LINE) && start->depth < plan->trap &&
            depth_with_line(troff, plan, start) >= plan->trap) ||
           is_full_enough(troff, plan, from);
}

static int64_t squared(int penalty)
{
    return (int64_t)penalty * penalty;
}

static int64_t break_demerits(const struct troff *troff, const struct plan *plan, size_t from,
                              const struct node *to)
{
    const struct paragraph_style *style = &troff->paragraphs.style;
    if (!to->splits_word)
        return 0;
    return squared(style->hyphen_penalty) +
           (plan->nodes[from].splits_word ? squared(style->repeated_hyphen_penalty) : 0) +
           (to->has_hyphen && forbids_hyphen(troff, plan, from) ? FORBIDDEN : 0);
}

/* Splitting a word rebuilds the items on both sides of the break, so the next must be clear. */
static bool can_follow(const struct node *from, const struct node *to)
{
    return to->has_hyphen ? to->index >= from->rest + from->has_hyphen
                          : to->index + (from->letters > 0) > from->rest;
}

/* Find the best start for a line that reaches `end`, and add the node if there is any. */
static void add_node(struct troff *troff, struct plan *plan, struct node node,
                     const struct totals *end)
{
    node.demerits = INT64_MAX;
    size_t last = plan->count - 1;
    while (last > 0 && !can_follow(&plan->nodes[last], &node))
        last--;
    if (!can_follow(&plan->nodes[last], &node))
        return;
    /* A line that is too long only by its hyphen may yet fit. */
    const struct totals *reached = node.has_hyphen ? &plan->totals : end;
    while (plan->oldest < last && fit_line(troff, plan, plan->oldest, reached).is_overfull)
        plan->oldest++;
    size_t tried = 0;
    for (size_t from = plan->oldest < last ? plan->oldest : last;
         from <= last && tried < STARTS_TRIED; from++) {
        struct fit fit = fit_line(troff, plan, from, end);
        if (fit.is_overfull && from < last)
            continue;
        if (fit.slack > 0 && fit.demerits >= node.demerits - plan->least_demerits)
            break;
        tried++;
        int64_t demerits = distance_min(plan->nodes[from].demerits + fit.demerits +
                                            break_demerits(troff, plan, from, &node),
                                        WORST);
        if (demerits < node.demerits) {
            node.demerits = demerits;
            node.previous = from;
            node.fits = !fit.is_overfull;
        }
    }
    count_work(troff, (int64_t)tried);
    const struct node *previous = &plan->nodes[node.previous];
    node.depth = depth_with_line(troff, plan, previous);
    node.lines = previous->lines + 1;
    node.hyphenated_lines = node.has_hyphen ? previous->hyphenated_lines + 1 : 0;
    size_t capacity = plan->capacity;
    ARRAY_RESERVE(plan->nodes, plan->capacity, plan->count + 1);
    limits_count_memory((ptrdiff_t)((plan->capacity - capacity) * sizeof node));
    plan->nodes[plan->count++] = node;
}

/* Move the start of the line after a node past the spaces that the break would drop. */
static void find_start(const struct troff *troff, struct node *node)
{
    const struct items *items = &troff->environment->line.items;
    for (; node->rest < items->count && item_stretches(&items->data[node->rest]); node->rest++)
        totals_add(troff, &node->start, &items->data[node->rest]);
    if (!node->letters)
        node->start.width +=
            hanging_left(troff, items->data + node->rest, items->count - node->rest);
}

static bool is_typed_hyphen(const struct item *item)
{
    const struct character *character = item_character(item);
    return character && character->name &&
           (character->ascii == '-' || strcmp(character->name, "hy") == 0);
}

static void add_space_node(struct troff *troff, struct plan *plan, size_t index)
{
    const struct item *items = troff->environment->line.items.data;
    struct node node = {.index = index, .rest = index + 1, .start = plan->totals};
    node.splits_word =
        items[index].kind == ITEM_BREAK_POINT && index > 0 && is_typed_hyphen(&items[index - 1]);
    totals_add(troff, &node.start, &items[index]);
    find_start(troff, &node);
    struct totals end = plan->totals;
    end.width -= hanging_right(troff, items, index);
    add_node(troff, plan, node, &end);
}

/* The width of what is left of a ligature after this many letters. */
static distance rest_of_ligature(struct troff *troff, const struct item *ligature, int letters)
{
    distance width = 0;
    for (const char *letter = ligature->glyph->character->letters + letters; *letter; letter++) {
        const struct sized_glyph *glyph =
            face_glyph(troff, ligature->glyph->face, &troff->characters.ascii[(int)*letter]);
        width += glyph ? glyph->width : 0;
    }
    return width;
}

static void add_hyphen_node(struct troff *troff, struct plan *plan, size_t index, int letters)
{
    const struct items *items = &troff->environment->line.items;
    const struct item *item = &items->data[index];
    struct node node = {.index = index,
                        .has_hyphen = true,
                        .letters = letters,
                        .splits_word = true,
                        .rest = index + 1,
                        .start = plan->totals};
    node.start.width += item->width;
    if (letters)
        node.start.width -= rest_of_ligature(troff, item, letters);
    else if (item_is_space(item + 1))
        return;
    else if (item[1].flags & ITEM_IS_KERNED)
        node.start.width += item[1].amount;
    struct totals end = plan->totals;
    end.width += hyphenated_width(troff, items->data, index, letters) - hanging_hyphen(troff, item);
    add_node(troff, plan, node, &end);
}

/* Add the nodes in the items up to `end`, which must not be the last. */
static void scan(struct troff *troff, struct plan *plan, size_t end)
{
    const struct item *items = troff->environment->line.items.data;
    for (size_t i = plan->scanned; i < end; i++) {
        const struct item *item = &items[i];
        if (item->kind == ITEM_GLYPH) {
            for (int letters = 1; item->variant && letters < LIGATURE_LETTERS_MAX; letters++)
                if (item->variant & letters)
                    add_hyphen_node(troff, plan, i, letters);
        } else if (is_breaking_space(items, i)) {
            add_space_node(troff, plan, i);
        } else if (item->kind == ITEM_EXTRA_SPACING) {
            ARRAY_RESERVE(plan->extras, plan->extra_capacity, plan->extra_count + 1);
            plan->extras[plan->extra_count++] = (struct extra_space){i, item->amount};
        }
        if (item->flags & ITEM_HAS_HYPHEN)
            add_hyphen_node(troff, plan, i, 0);
        totals_add(troff, &plan->totals, item);
    }
    plan->scanned = end;
}

/* Whether a word of this width, after the items scanned, overflows a line that may prove good. */
static bool may_need_hyphen(struct plan *plan, distance width)
{
    size_t last = plan->count - 1;
    int64_t least = WORST, least_overflowing = INT64_MAX;
    for (size_t i = plan->oldest; i <= last && i < plan->oldest + STARTS_TRIED; i++) {
        const struct node *node = &plan->nodes[i];
        least = distance_min(least, node->demerits);
        if (plan->totals.width + width - node->start.width > plan_room_after(plan, i))
            least_overflowing = distance_min(least_overflowing, node->demerits);
    }
    plan->least_demerits = least;
    return least_overflowing - least <= PROMISING;
}

/* Mark the breaks in the word from the items scanned to `end`. Returns its new end. */
static size_t hyphenate_word(struct troff *troff, struct plan *plan, size_t end)
{
    struct items *items = &troff->environment->line.items, *word = &plan->word.items;
    size_t first = plan->scanned, length = end - first;
    word->count = 0;
    items_reserve(word, length);
    memcpy(word->data, items->data + first, length * sizeof *word->data);
    word->count = length;
    items_add(word, (struct item){.kind = ITEM_WORD_SPACE});
    hyphenate_last_word(troff, &plan->word, 0, false);

    size_t added = --word->count - length;
    if (added) {
        items_reserve(items, added);
        memmove(items->data + end + added, items->data + end,
                (items->count - end) * sizeof *items->data);
        items->count += added;
    }
    memcpy(items->data + first, word->data, word->count * sizeof *word->data);
    return end + added;
}

/* Spaces at the end of the line may yet widen or go, so they wait for the next word. */
void plan_extend(struct troff *troff, struct plan *plan)
{
    const struct items *items = &troff->environment->line.items;
    size_t trailing = items->count - items_before_trailing_spaces(items);
    while (plan->scanned + trailing < items->count) {
        size_t end = plan->scanned;
        if (item_is_space(&items->data[end]))
            plan->last_word_end = plan->totals;
        while (item_is_space(&items->data[end]))
            end++;
        scan(troff, plan, end);
        distance width = 0;
        for (; end + trailing < items->count && items->data[end].kind != ITEM_WORD_SPACE; end++)
            width += items->data[end].width;
        if (end == items->count)
            return;
        if (may_need_hyphen(plan, width))
            end = hyphenate_word(troff, plan, end);
        scan(troff, plan, end);
    }
}

void plan_begin(struct troff *troff, struct plan *plan)
{
    const struct environment *environment = troff->environment;
    const struct settings *settings = &environment->settings;
    const struct items *items = &environment->line.items;
    ARRAY_RESERVE(plan->nodes, plan->capacity, 1);
    plan->nodes[0] = (struct node){.start.width = hanging_left(troff, items->data, items->count),
                                   .splits_word = environment->hyphenated_lines > 0,
                                   .hyphenated_lines = environment->hyphenated_lines};
    plan->count = 1;
    plan->oldest = plan->scanned = plan->extra_count = 0;
    plan->totals = plan->last_word_end = (struct totals){0};
    plan->least_demerits = 0;
    plan->em = environment_em(troff);
    plan->first_room = environment->line.room;
    plan->later_room = units_add(settings->line_length.now, -settings->indent.now);
    plan->trap = troff->traps.are_enabled ? diversion_room(troff) : INT64_MAX;
}

struct last_line plan_end(struct troff *troff, const struct plan *plan, distance depth,
                          bool is_spread)
{
    const struct items *items = &troff->environment->line.items;
    size_t count = items_before_trailing_spaces(items);
    struct totals end = plan->totals;
    for (size_t i = plan->scanned; i < count; i++)
        totals_add(troff, &end, &items->data[i]);
    end.width -= hanging_right(troff, items->data, count);

    struct last_line best = {0};
    int64_t least = INT64_MAX;
    size_t from = plan->count;
    while (from-- > 0 && (from >= plan->oldest || least == INT64_MAX)) {
        const struct node *node = &plan->nodes[from];
        if (from > 0 && (node->depth >= depth || node->rest >= count + (node->letters > 0)))
            continue;
        struct fit fit = fit_line(troff, plan, from, &end);
        if (fit.is_overfull && least < INT64_MAX)
            continue;
        int64_t demerits =
            node->demerits + (fit.slack < 0 || is_spread ? fit.demerits : demerits_of(0, 1));
        if (node->splits_word && node->start.spaces == end.spaces)
            demerits += squared(troff->paragraphs.style.last_word_penalty);
        if (demerits < least) {
            least = demerits;
            best = (struct last_line){from, -fit.slack, !fit.is_overfull};
        }
    }
    count_work(troff, (int64_t)(plan->count - from));
    return best;
}

void plan_link(struct plan *plan, size_t last)
{
    plan->nodes[last].next = 0;
    for (size_t node = last; node; node = plan->nodes[node].previous)
        plan->nodes[plan->nodes[node].previous].next = node;
}
