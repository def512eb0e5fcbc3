/* Breaking the collected text into lines, and adjusting them. */
#include "input/lexer.h"
#include "layout/breaker.h"
#include "layout/hyphenation.h"
#include "layout/line.h"
#include "layout/tabs.h"

#include <stdlib.h>
#include <string.h>

size_t items_spread(struct item *items, size_t count, distance extra, bool favors_left,
                    units quantum)
{
    enum { USUAL_COUNT = 256 };
    struct item *usual[USUAL_COUNT];
    struct item **spaces =
        count <= USUAL_COUNT ? usual : memory_resize(NULL, count, sizeof *spaces);
    size_t found = 0;
    for (struct item *item = items; item != items + count; item++) {
        spaces[found] = item;
        found += item_is_space(item);
    }
    size_t all = found;
    found = 0;
    for (size_t i = 0; i < all; i++)
        if (item_stretches(spaces[i]))
            spaces[found++] = spaces[i];
    distance share = found ? units_divide(extra, (distance)found, quantum) : 0;
    distance odd = extra - share * (distance)found, step = odd < 0 ? -quantum : quantum;
    for (size_t i = 0; i < found; i++) {
        struct item *space = spaces[favors_left ? i : found - 1 - i];
        distance more = llabs(odd) < quantum ? odd : step;
        space->width = units_add(space->width, share + more);
        space->flags |= ITEM_IS_SET;
        odd -= more;
    }
    if (spaces != usual)
        free(spaces);
    return found;
}

/* Where the line about to be output will stand, for a warning. */
static const char *place_on_page(struct troff *troff)
{
    struct buffer *text = &troff->diagnostics.phrase;
    int unit = troff->environments.warning_unit;
    double per_inch = unit == 'u'   ? troff->device->resolution
                      : unit == 'c' ? 2.54
                      : unit == 'p' ? POINTS_PER_INCH
                      : unit == 'P' ? 6
                                    : 1;
    double scale = per_inch / troff->device->resolution;
    text->length = 0;
    buffer_format(text, "page %d, %.1f%c", troff->page.number, troff->page.top.position * scale,
                  unit);
    if (troff->diversion->name)
        buffer_format(text, ", diversion '%s', %.1f%c", name_text(troff->diversion->name),
                      troff->diversion->position * scale, unit);
    return buffer_string(text);
}

static void check_spreading(struct troff *troff, distance extra, size_t spaces)
{
    const struct environments *all = &troff->environments;
    double ems = (double)extra / (double)spaces / (double)distance_max(environment_em(troff), 1);
    if (extra > 0 && ems * 1000 > all->spread_limit)
        diagnose(troff, MSG_WIDE_SPACES, ems, place_on_page(troff));
}

/* Move a line of this width to the centre or the right, if the mode says so. */
static void align(struct troff *troff, distance width)
{
    struct line *line = &troff->environment->line;
    int adjustment = troff->environment->settings.adjustment;
    if (troff->device->reflows) {
        line->is_centered = adjustment == ADJUST_CENTER;
        line->is_flush_right = adjustment == ADJUST_RIGHT;
    } else if (adjustment == ADJUST_CENTER || adjustment == ADJUST_RIGHT)
        line->indent = units_add(line->indent, units_divide(line->room - width,
                                                            adjustment == ADJUST_CENTER ? 2 : 1,
                                                            troff->horizontal_quantum));
}

/* Adjust a line that has been broken off; return its new width. */
static distance adjust(struct troff *troff, struct item *items, size_t count, distance width)
{
    const struct line *line = &troff->environment->line;
    struct environments *all = &troff->environments;
    bool justifies = troff->environment->settings.adjustment == ADJUST_BOTH;
    distance extra = justifies ? line->room - width : 0;
    if (extra && troff->scripts.shaper)
        scripts_loosen(items, count);
    size_t spaces =
        items_spread(items, count, extra, !all->spreads_from_left, troff->horizontal_quantum);
    if ((spaces && extra) || !troff->edition->alternates_only_when_stretched)
        all->spreads_from_left = !all->spreads_from_left;
    if (!justifies)
        align(troff, width);
    else if (spaces && all->warns_of_spreading)
        check_spreading(troff, extra, spaces);
    else if (!spaces && width > 0 && width < line->room && !troff->fitting.is_on)
        diagnose(troff, MSG_CANNOT_ADJUST, place_on_page(troff));
    return spaces ? width + extra : width;
}

size_t line_output_to_break(struct troff *troff, size_t first, const struct breakpoint *at)
{
    struct environment *environment = troff->environment;
    struct line *line = &environment->line;
    size_t end = first + at->index, rest = end + 1;
    if (!at->fits && !(troff->fitting.is_on && fitting_make_room(troff, at->width)))
        diagnose(troff, MSG_CANNOT_BREAK, place_on_page(troff));
    if (at->has_hyphen) {
        rest = end = hyphenation_split(troff, line, &first, end, at->letters);
        line->width -= at->width;
    } else {
        line->width -= at->width + line->items.data[end].width;
    }
    struct item *items = line->items.data;
    distance width = adjust(troff, items + first, end - first, at->width);
    line->input_start -= width;
    environment->hyphenated_lines = at->has_hyphen ? environment->hyphenated_lines + 1 : 0;
    for (; rest < line->items.count && item_stretches(&items[rest]); rest++) {
        line->input_start -= items[rest].width;
        line->width -= items[rest].width;
    }
    line->drops_spaces = rest == line->items.count;
    /* The document may end with this line, but only if nothing is left over. */
    if (line->drops_spaces) {
        line->items.count = rest = 0;
        line->width = 0;
    }
    line_output(troff, items + first, end - first, width);
    if (!line->drops_spaces)
        line_take_indent(environment);
    return rest;
}

void line_remove_items(struct line *line, size_t count)
{
    if (count == 0)
        return;
    line->items.count -= count;
    memmove(line->items.data, line->items.data + count, line->items.count * sizeof(struct item));
}

void line_fill(struct troff *troff, int manner, distance last_width)
{
    const struct environment *environment = troff->environment;
    struct line *line = &troff->environment->line;
    if (!environment->settings.fills || environment->is_scratch || line->tab.alignment ||
        line->field.is_open)
        return;
    if (troff->device->reflows) {
        if (manner & SPREADS) {
            line_drop_trailing_spaces(line);
            line_output_all(troff);
        }
        return;
    }
    if ((troff->paragraphs.are_everywhere || environment->settings.fills_paragraphs) &&
        paragraph_fill(troff, manner, last_width))
        return;
    /* Items before `first` have gone. They are removed at the end, in one move. */
    size_t first = 0;
    while (first < line->items.count &&
           ((manner & SPREADS) || line->width - last_width > line->room)) {
        /* What is left of a word is hyphenated afresh for each line, once its end is in sight. */
        enum { IN_SIGHT = 2000 };
        if (first == 0 || line->items.count - first <= IN_SIGHT)
            hyphenate_last_word(troff, line, first, manner & INSIDE_WORD);
        struct breakpoint at;
        if (!breaker_choose(troff, line->items.data + first, line->items.count - first, line->width,
                            line->room, &at))
            break;
        first = line_output_to_break(troff, first, &at);
    }
    line_remove_items(line, first);
}

static void break_line(struct troff *troff, int manner)
{
    struct environment *environment = troff->environment;
    struct line *line = &environment->line;
    if (page_is_due(troff)) {
        page_begin(troff, 0);
        return;
    }
    line_finish_tab(troff);
    if (line->items.count) {
        /* Something must end the last word, so that it can be hyphenated. */
        if (!item_stretches(items_last(&line->items)))
            items_add(&line->items, (struct item){.kind = ITEM_BREAK_POINT,
                                                  .paint = environment->settings.paint});
        line_fill(troff, manner | ENDS_PARAGRAPH, items_last(&line->items)->width);
    }
    line_drop_trailing_spaces(line);
    if (line->items.count && environment->settings.fills)
        align(troff, line->width);
    line_output_all(troff);
    line->input_start = 0;
    line->drops_spaces = line->was_interrupted = line->was_interrupted_at_end = false;
    line->field.is_open = line->follows_break = false;
}

void line_break(struct troff *troff)
{
    break_line(troff, AFTER_SPACE);
}

void line_break_and_spread(struct troff *troff)
{
    break_line(troff, SPREADS);
}

void line_break_if_asked(struct troff *troff)
{
    skip_to_line_end(troff);
    if (troff->control.breaks)
        line_break(troff);
}

/* An end macro that finishes with \c asks for one more page, so the line must not seem empty. */
void line_break_at_end(struct troff *troff)
{
    bool continues = troff->environment->line.was_interrupted_at_end;
    line_break(troff);
    if (continues)
        line_add_item(troff, (struct item){.kind = ITEM_TRANSPARENT_DUMMY});
}
