/* When the lines of a paragraph wait, and how they are output. */
#include "layout/paragraph.h"

#include "base/memory.h"
#include "layout/breaker.h"
#include "layout/hanging.h"
#include "layout/hyphenation.h"
#include "layout/line.h"
#include "layout/plan.h"

/* Where no trap ends the wait, these do, so that an endless paragraph needs little memory. */
enum { MOST_LINES_WAITING = 200, MOST_WIDTH_WAITING = UNITS_MAX / 2 };

/* Widen the line into the margins. */
static void hang(struct troff *troff, units left, units right)
{
    struct line *line = &troff->environment->line;
    line->indent = units_add(line->indent, -left);
    line->room = units_add(line->room, (distance)left + right);
}

/* Output the items from `first` to a break, of which the width is not yet known. Returns the index
 * of the first item left. */
static size_t output_line(struct troff *troff, size_t first, struct breakpoint at)
{
    struct line *line = &troff->environment->line;
    const struct item *items = line->items.data + first;
    for (size_t i = 0; i < at.index; i++)
        at.width += items[i].width;
    if (at.has_hyphen)
        at.width += hyphenated_width(troff, items, at.index, at.letters);
    hang(troff, hanging_left(troff, items, at.index),
         at.has_hyphen ? hanging_hyphen(troff, &items[at.index])
                       : hanging_right(troff, items, at.index));
    return line_output_to_break(troff, first, &at);
}

/* Output the lines up to a node, and stop waiting. What follows it stays in the line. */
static void output_to_node(struct troff *troff, size_t last)
{
    struct plan *plan = troff->paragraphs.plan;
    struct line *line = &troff->environment->line;
    distance input_position = line_input_position(troff->environment);
    troff->paragraphs.waiting = NULL;
    line->room = plan->first_room;
    plan_link(plan, last);

    /* Hyphens add items, so a node is found by its distance from the end. */
    size_t first = 0, planned_count = line->items.count;
    for (size_t next = plan->nodes[0].next; next; next = plan->nodes[next].next) {
        const struct node *node = &plan->nodes[next];
        size_t index = line->items.count - (planned_count - node->index);
        first = output_line(troff, first,
                            (struct breakpoint){.index = index - first,
                                                .has_hyphen = node->has_hyphen,
                                                .letters = node->letters,
                                                .fits = node->fits});
    }
    line_remove_items(line, first);
    line->input_start = line->width - input_position;
}

/* Prepare the last line of a paragraph, which is too long by `excess` if that is positive. */
static void finish_last_line(struct troff *troff, distance excess)
{
    struct line *line = &troff->environment->line;
    line_drop_trailing_spaces(line);
    struct item *items = line->items.data;
    size_t count = line->items.count;
    hang(troff, hanging_left(troff, items, count), hanging_right(troff, items, count));
    if (excess > 0 && line->width > line->room && items_count_stretching(items, count)) {
        items_spread(items, count, line->room - line->width, false, troff->horizontal_quantum);
        line->width = line->room;
    }
}

static void spread_last_line(struct troff *troff)
{
    struct line *line = &troff->environment->line;
    size_t end = items_before_trailing_spaces(&line->items);
    line_remove_items(line, output_line(troff, 0, (struct breakpoint){.index = end, .fits = true}));
}

static bool can_wait(const struct troff *troff, const struct node *last)
{
    const struct environment *environment = troff->environment;
    return last->depth < troff->paragraphs.plan->trap && last->lines < MOST_LINES_WAITING &&
           (!last->lines || environment->line.width < MOST_WIDTH_WAITING) &&
           !troff->traps.has_sprung && !environment->held_count &&
           !environment->has_temporary_indent && !page_is_due(troff);
}

static void begin_waiting(struct troff *troff)
{
    struct paragraphs *paragraphs = &troff->paragraphs;
    if (!paragraphs->plan)
        paragraphs->plan = memory_zeroed(1, sizeof *paragraphs->plan);
    plan_begin(troff, paragraphs->plan);
    paragraphs->waiting = troff->environment;
}

bool paragraph_fill(struct troff *troff, int manner, distance last_width)
{
    struct environment *environment = troff->environment;
    struct line *line = &environment->line;
    if (!line->items.count || !item_is_space(items_last(&line->items)))
        return true;
    if (!troff->paragraphs.waiting) {
        if (environment->centered_lines || environment->right_aligned_lines ||
            !items_before_trailing_spaces(&line->items))
            return false;
        if (!(manner & SPREADS) && line->width - last_width <= line->room) {
            if (manner & ENDS_PARAGRAPH)
                finish_last_line(troff, 0);
            return true;
        }
        begin_waiting(troff);
    }
    struct plan *plan = troff->paragraphs.plan;
    plan_extend(troff, plan);
    struct last_line last = plan_end(troff, plan, INT64_MAX, manner & SPREADS);
    const struct node *node = &plan->nodes[last.node];
    if (last.fits && !(manner & (SPREADS | ENDS_PARAGRAPH)) && can_wait(troff, node)) {
        /* Look again when the last line overflows, or has shrunk a quarter more than it has. */
        line->room = units_add(node->start.width + distance_max(last.excess, 0) * 5 / 4,
                               plan_room_after(plan, last.node));
        return true;
    }
    /* A pending .ti gives the last line a room that the plan did not foresee. */
    bool is_foreseen = !last.node || !environment->has_temporary_indent;
    output_to_node(troff, last.node);
    if (!last.fits || !is_foreseen)
        return false;
    if (manner & SPREADS) {
        spread_last_line(troff);
        return false;
    }
    if (manner & ENDS_PARAGRAPH)
        finish_last_line(troff, last.excess);
    return true;
}

/* A register may be read in the scratch environment of \w, so this switches back for the time. */
void paragraph_settle(struct troff *troff)
{
    if (!troff->paragraphs.waiting)
        return;
    struct environment *current = troff->environment;
    struct plan *plan = troff->paragraphs.plan;
    troff->environment = troff->paragraphs.waiting;
    plan_extend(troff, plan);
    output_to_node(troff, plan_end(troff, plan, plan->trap, false).node);
    troff->environment = current;
}

void paragraph_hyphenate(struct troff *troff)
{
    plan_extend(troff, troff->paragraphs.plan);
}
