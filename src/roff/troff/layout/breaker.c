#include "layout/breaker.h"

#include "layout/hyphenation.h"

struct search {
    struct troff *troff;
    const struct item *items;
    units room;
    struct breakpoint best;
    bool has_best;
};

size_t items_count_stretching(const struct item *items, size_t count)
{
    size_t spaces = 0;
    for (size_t i = 0; i < count; i++)
        spaces += item_stretches(&items[i]);
    return spaces;
}

static bool may_hyphenate(const struct environment *environment)
{
    int limit = environment->settings.hyphenated_lines_limit;
    return limit < 0 || environment->hyphenated_lines < limit;
}

/* Whether breaking at this space leaves a line so full that .hys or .hym forbids a hyphen. */
static bool is_full_enough(const struct search *search, const struct breakpoint *space)
{
    const struct settings *settings = &search->troff->environment->settings;
    distance slack = search->room - space->width;
    if (settings->adjustment != ADJUST_BOTH)
        return slack <= settings->hyphenation_margin;
    units quantum = search->troff->horizontal_quantum;
    distance spaces = (distance)items_count_stretching(search->items, space->index);
    return spaces > 0 && units_divide(slack + (spaces - 1) * quantum, spaces, quantum) <=
                             settings->hyphenation_space;
}

/* Offer the candidates from right to left. True once `best` is final. */
static bool offer(struct search *search, struct breakpoint candidate)
{
    const struct environment *environment = search->troff->environment;
    const struct settings *settings = &environment->settings;
    candidate.fits = candidate.width <= search->room;
    bool had_fit = search->has_best && search->best.fits;
    bool is_final = candidate.fits && !candidate.has_hyphen;
    if (is_final && had_fit && may_hyphenate(environment) && !is_full_enough(search, &candidate))
        return true;
    if (candidate.fits && candidate.has_hyphen && may_hyphenate(environment))
        is_final = (settings->adjustment == ADJUST_BOTH ? settings->hyphenation_space
                                                        : settings->hyphenation_margin) == 0;
    if (is_final || !had_fit)
        search->best = candidate;
    search->has_best = true;
    return is_final;
}

/* Offer the breaks in or after the item at `index`, which starts at `start`. */
static bool offer_hyphens(struct search *search, size_t index, distance start)
{
    const struct item *item = &search->items[index];
    for (int letters = 0; letters < LIGATURE_LETTERS_MAX; letters++) {
        /* After the whole item comes first, then after two letters, then after one. */
        int kept = letters ? LIGATURE_LETTERS_MAX - letters : 0;
        if (!(kept ? item->variant & kept : item->flags & ITEM_HAS_HYPHEN))
            continue;
        distance width = start + hyphenated_width(search->troff, search->items, index, kept);
        if (offer(search, (struct breakpoint){index, true, kept, width, false}))
            return true;
    }
    return false;
}

/* A very long run of text is searched only as far as its first break beyond twice the room, so
 * that breaking all of it takes linear time. Returns the number of items, and sets their width. */
static size_t items_in_reach(const struct item *items, size_t count, units room, distance *width)
{
    enum { SHORT_ENOUGH = 2000 };
    if (count <= SHORT_ENOUGH)
        return count;
    distance reached = 0;
    for (size_t i = 0; i < count; i++) {
        reached += items[i].width;
        if (reached > 2 * (distance)room &&
            (is_breaking_space(items, i) || (items[i].flags & ITEM_HAS_HYPHEN))) {
            *width = reached;
            return i + 1;
        }
    }
    return count;
}

bool breaker_choose(struct troff *troff, const struct item *items, size_t count, distance width,
                    units room, struct breakpoint *chosen)
{
    struct search search = {.troff = troff, .items = items, .room = room};
    size_t reach = items_in_reach(items, count, room, &width), index = reach;
    for (bool is_final = false; !is_final && index-- > 0;) {
        const struct item *item = &items[index];
        width -= item->width;
        if (is_breaking_space(items, index))
            is_final = offer(&search, (struct breakpoint){.index = index, .width = width});
        else if ((item->flags & ITEM_HAS_HYPHEN) || (item->kind == ITEM_GLYPH && item->variant))
            is_final = offer_hyphens(&search, index, width);
    }
    count_work(troff, (int64_t)(reach - index));
    *chosen = search.best;
    return search.has_best;
}
