#include "layout/page.h"

#include "input/read.h"
#include "layout/line.h"
#include "modules.h"

#include <stdlib.h>

static units standard_length(const struct troff *troff)
{
    return round_vertical(troff, units_scale(troff->device->resolution, 11, 1));
}

void page_start(struct troff *troff)
{
    struct page *page = &troff->page;
    troff->diversion = &page->top;
    troff->traps.are_enabled = true;
    page->length = standard_length(troff);
    page->offset = page->previous_offset = round_horizontal(troff, troff->device->resolution);
    page->baseline = -1;
}

/*
 * After the input has ended, a page begins only for text that is still waiting: in the current
 * line, or wherever the end macro has it while the string croff:unfinished is defined.
 */
static bool document_is_over(struct troff *troff)
{
    struct ending *ending = &troff->page.ending;
    const struct environment *environment = troff->environment;
    if (!ending->has_begun)
        return false;
    bool has_text = environment->line.items.count || environment->held_count ||
                    name_of(&troff->dictionary, "croff:unfinished")->macro;
    bool is_over =
        troff->page.count == ending->last_page
            ? !has_text
            : ending->macro_is_done && (ending->ejector_was_seen || ending->macro_began_page);
    ending->macro_began_page |= !ending->macro_is_done;
    return is_over;
}

void page_begin(struct troff *troff, units overshoot)
{
    enum { WORK_PER_PAGE = 10000 };
    struct page *page = &troff->page;
    if (document_is_over(troff) || writer_has_last_page(&troff->writer, page->number))
        troff_exit(troff, EXIT_SUCCESS);
    if (++page->count > troff->limits.value[LIMIT_PAGES])
        limit_exceeded(troff, LIMIT_PAGES);
    count_work(troff, WORK_PER_PAGE);
    page->number = page->has_next_number         ? page->next_number
                   : page->state == PAGE_UNBEGUN ? 1
                                                 : units_add(page->number, 1);
    page->has_next_number = page->is_ejecting = false;
    page->top.position = page->top.high_water = page->baseline = 0;
    if (page->state != PAGE_REWOUND)
        writer_begin_page(troff);
    page->state = PAGE_BEGUN;
    units place;
    struct name *macro = trap_next(troff, -1, &place);
    if (macro && place == 0 && troff->traps.are_enabled) {
        troff->traps.truncated = overshoot;
        trap_spring(troff, macro);
    }
}

static void resume_request(struct troff *troff)
{
    void (*request)(struct troff *) = troff->control.deferred_request;
    troff->control.breaks = troff->control.deferred_breaks;
    token_next(troff);
    request(troff);
    skip_to_line_end(troff);
    troff->control.line_has_input = false;
}

bool page_defers_request(struct troff *troff, void (*request)(struct troff *troff))
{
    if (!page_is_due(troff))
        return false;
    troff->control.deferred_request = request;
    troff->control.deferred_breaks = troff->control.breaks;
    input_push_token(troff, &troff->token);
    input_push_action(troff, resume_request);
    troff->token.code = '\n';
    page_begin(troff, 0);
    return true;
}

static void move_to(struct page *page, units position)
{
    page->top.position = page->baseline = position;
}

/* Move down to `target`, or to the trap if that comes first. Returns whether it did. */
static bool stop_at_trap(struct troff *troff, distance target, struct name *macro, units place)
{
    if (!macro || target < place || !troff->traps.are_enabled)
        return false;
    move_to(&troff->page, place);
    troff->traps.truncated = units_clamp(target - place);
    trap_spring(troff, macro);
    return true;
}

static bool passes_foot(const struct troff *troff, distance position)
{
    return troff->traps.are_enabled && position >= troff->page.length;
}

void page_add_line(struct troff *troff, struct finished_line *line, struct leading leading)
{
    struct page *page = &troff->page;
    units place = 0;
    struct name *macro = trap_next(troff, page->top.position, &place);
    if (page->state != PAGE_BEGUN)
        page_begin(troff, 0);
    units above = units_add(leading.before, leading.extra_before);
    units position = units_add(page->top.position, above);
    writer_print_line(troff, &line->items, (struct point){page->offset, position}, above,
                      leading.extra_after);
    if (leading.has_boxes)
        items_truncate(&line->items, 0);
    line->items.count = 0;
    position = units_add(position, leading.extra_after);
    page->top.position = position;
    page->top.high_water = (units)distance_max(page->top.high_water, position);

    distance below = (distance)position + leading.after;
    if (passes_foot(troff, position)) {
        page_begin(troff, 0);
    } else if (stop_at_trap(troff, position, macro, place)) {
        /* A line cannot be cut short, but the space after it can. */
        move_to(page, position);
        troff->traps.truncated = leading.after;
    } else if (!stop_at_trap(troff, below, macro, place)) {
        if (passes_foot(troff, below))
            page_begin(troff, 0);
        else
            move_to(page, units_clamp(below));
    }
}

void page_space(struct troff *troff, units amount, bool is_forced)
{
    struct page *page = &troff->page;
    if (page->top.ignores_space && !is_forced)
        return;
    page->top.ignores_space = false;
    if (page->state != PAGE_BEGUN) {
        page_begin(troff, amount);
        return;
    }
    units place = 0;
    struct name *macro = trap_next(troff, page->top.position, &place);
    distance target = (distance)page->top.position + amount;
    if (stop_at_trap(troff, target, macro, place))
        return;
    if (target >= 0 && amount >= 0 && passes_foot(troff, target))
        page_begin(troff, units_clamp(target - page->length));
    else
        move_to(page, units_clamp(distance_max(target, 0)));
}

/* An ejection goes from trap to trap: this action comes back after each, until a page begins. */
static void continue_ejecting(struct troff *troff)
{
    if (!troff->page.is_ejecting)
        return;
    if (troff->diversion->outer) {
        diagnose(troff, MSG_CANNOT_EJECT, "a trap has left a diversion open");
    } else if (!troff->traps.are_enabled) {
        diagnose(troff, MSG_CANNOT_EJECT, "'.vpt 0' has turned traps off");
    } else {
        input_pop_spent(troff);
        input_push_action(troff, continue_ejecting);
        page_space(troff, troff->page.length, true);
    }
}

static void continue_last_ejection(struct troff *troff)
{
    troff->page.ending.ejector_was_seen = true;
    continue_ejecting(troff);
}

void page_eject_last(struct troff *troff)
{
    troff->page.is_ejecting = true;
    input_push_action(troff, continue_last_ejection);
    page_space(troff, troff->page.length, true);
}

static bool read_next_number(struct troff *troff, units *number)
{
    *number = troff->page.number;
    return has_argument(troff) && read_change(troff, NO_UNIT, number);
}

static void number_next_page(struct page *page, units number)
{
    page->has_next_number = true;
    page->next_number = number;
}

/* .bp [number] */
static void eject_page(struct troff *troff)
{
    struct page *page = &troff->page;
    units number;
    bool is_numbered = read_next_number(troff, &number);
    skip_to_line_end(troff);
    if (troff->diversion->outer)
        return;
    bool is_due = page_is_due(troff), breaks = troff->control.breaks;
    if (is_due && !breaks) {
        if (is_numbered)
            number_next_page(page, number);
        if (is_numbered || !page->top.ignores_space)
            page_begin(troff, 0);
        return;
    }
    input_push_action(troff, continue_ejecting);
    if (breaks)
        line_break(troff);
    if (is_numbered)
        number_next_page(page, number);
    if (is_numbered || !page->top.ignores_space)
        page->is_ejecting = true;
}

/* .pn number */
static void set_next_number(struct troff *troff)
{
    units number;
    if (read_next_number(troff, &number))
        number_next_page(&troff->page, number);
}

/* .pl [length] */
static void set_length(struct troff *troff)
{
    if (!has_argument(troff) || !read_vertical_change(troff, 'v', &troff->page.length))
        troff->page.length = standard_length(troff);
    if (troff->edition->pages_have_least_length)
        troff->page.length =
            at_least(troff, "the page length", troff->page.length, troff->vertical_quantum);
}

/* .po [offset] */
static void set_offset(struct troff *troff)
{
    struct page *page = &troff->page;
    units offset = page->offset;
    if (!has_argument(troff) || !read_horizontal_change(troff, 'm', &offset))
        offset = page->previous_offset;
    page->previous_offset = page->offset;
    page->offset = offset;
}

const struct request page_requests[] = {
    {"bp", eject_page}, {"pl", set_length}, {"pn", set_next_number}, {"po", set_offset}, {0},
};

static units position(struct troff *troff)
{
    return troff->diversion->outer || troff->page.state == PAGE_BEGUN ? troff->diversion->position
                                                                      : -1;
}

static units baseline(struct troff *troff)
{
    return troff->page.baseline;
}

static void set_baseline(struct troff *troff, units value)
{
    struct page *page = &troff->page;
    page->baseline = value;
    if (page->state != PAGE_UNBEGUN)
        page->state = value < 0 && page->top.position == 0 ? PAGE_REWOUND : PAGE_BEGUN;
}

static units next_number(struct troff *troff)
{
    const struct page *page = &troff->page;
    return page->has_next_number ? page->next_number : units_add(page->number, 1);
}

static void spell_diversion(struct troff *troff, struct buffer *text)
{
    buffer_add_string(text, name_text(troff->diversion->name));
}

static void spell_next_trap(struct troff *troff, struct buffer *text)
{
    const struct diversion *diversion = troff->diversion;
    units place;
    if (!diversion->outer)
        buffer_add_string(text, name_text(trap_next(troff, diversion->position, &place)));
    else if (diversion->trap_position > diversion->position)
        buffer_add_string(text, name_text(diversion->trap));
}

const struct builtin page_registers[] = {
    {"%", TROFF_FIELD(page.number), .is_writable = true},
    {".a", DIVERSION_FIELD(last_extra_space)},
    {".d", .get = position},
    {".h", DIVERSION_FIELD(high_water)},
    {".ne", TROFF_FIELD(traps.needed)},
    {".ns", DIVERSION_FIELD(ignores_space)},
    {".o", TROFF_FIELD(page.offset)},
    {".p", TROFF_FIELD(page.length)},
    {".P", TROFF_FIELD(writer.page_is_selected)},
    {".pe", TROFF_FIELD(page.is_ejecting)},
    {".pn", .get = next_number},
    {".t", .get = diversion_room},
    {".trap", .spell = spell_next_trap},
    {".trunc", TROFF_FIELD(traps.truncated)},
    {".vpt", TROFF_FIELD(traps.are_enabled)},
    {".z", .spell = spell_diversion},
    {"nl", .get = baseline, .set = set_baseline},
    {0},
};
