#include "layout/tabs.h"

#include "input/read.h"
#include "layout/breaker.h"
#include "layout/line.h"
#include "modules.h"
#include "type/glyph.h"

#include <stdlib.h>

static struct tab_stops *add_stop(struct tab_stops *tabs, struct tab_stop stop)
{
    size_t count = tabs->count + 1;
    if ((count & (count - 1)) == 0)
        tabs = memory_resize(tabs, 1, sizeof *tabs + 2 * count * sizeof stop);
    limits_count_memory(2 * sizeof stop);
    tabs->stops[tabs->count++] = stop;
    return tabs;
}

static struct tab_stops *no_stops(void)
{
    struct tab_stops *tabs = memory_zeroed(1, sizeof *tabs);
    tabs->references = 1;
    return tabs;
}

struct tab_stops *tab_stops_every(units interval)
{
    return add_stop(no_stops(), (struct tab_stop){interval, TAB_LEFT});
}

void tab_stops_release(struct tab_stops *tabs)
{
    if (--tabs->references)
        return;
    limits_count_memory(-(ptrdiff_t)(2 * tabs->count * sizeof *tabs->stops));
    free(tabs);
}

void tab_stops_spell(struct troff *troff, struct buffer *text)
{
    static const char *const suffixes[] = {[TAB_LEFT] = "", [TAB_CENTER] = "C", [TAB_RIGHT] = "R"};
    const struct tab_stops *tabs = troff->environment->settings.tabs;
    for (size_t i = 0; i < tabs->count; i++)
        buffer_format(text, "%s%du%s", i == tabs->fixed_count ? "T" : "", tabs->stops[i].position,
                      suffixes[tabs->stops[i].alignment]);
}

/* The first stop beyond `position`. Sets `*gap` to the distance to it. */
static enum alignment next_stop(const struct tab_stops *tabs, distance position, distance *gap)
{
    distance base = 0;
    for (size_t i = 0; i < tabs->count; i++) {
        if (i == tabs->fixed_count) {
            base = i ? tabs->stops[i - 1].position : 0;
            distance period = tabs->stops[tabs->count - 1].position;
            if (period > 0 && position > base)
                base += (position - base) / period * period;
        }
        *gap = base + tabs->stops[i].position - position;
        if (*gap > 0)
            return tabs->stops[i].alignment;
    }
    return NO_TAB;
}

static enum alignment next_stop_on_line(struct troff *troff, distance *gap)
{
    const struct environment *environment = troff->environment;
    if (!environment->is_scratch)
        paragraph_settle(troff);
    count_work(troff, (int64_t)environment->settings.tabs->count);
    return next_stop(environment->settings.tabs,
                     environment->settings.uses_line_tabs ? environment->line.width
                                                          : line_input_position(environment),
                     gap);
}

/* What a tab leaves on the line: a rule if `filled` is one, and otherwise a motion. */
static struct item gap_item(struct troff *troff, struct item filled, distance width)
{
    if (filled.kind == ITEM_RULE && width >= 0) {
        filled.width = filled.amount = units_clamp(width);
        return filled;
    }
    if (filled.kind == ITEM_RULE)
        diagnose(troff, MSG_BACKWARD_LEADER);
    item_release(&filled);
    struct item motion = motion_item(troff, units_clamp(width));
    motion.variant = MOTION_TAB;
    return motion;
}

static void close_tab(struct troff *troff, distance gap)
{
    struct line *line = &troff->environment->line;
    struct item *item = &line->items.data[line->tab.index];
    *item = gap_item(troff, *item, gap);
    line->width += item->width;
    line->tab.alignment = NO_TAB;
}

void line_finish_tab(struct troff *troff)
{
    struct line *line = &troff->environment->line;
    if (!line->tab.alignment)
        return;
    distance text = line->width - line->tab.start;
    distance gap = line->tab.gap - (line->tab.alignment == TAB_RIGHT
                                        ? text
                                        : units_divide(text, 2, troff->horizontal_quantum));
    close_tab(troff, gap);
    if (line->field.is_open) {
        line->field.start += line->field.follows_tab ? gap : 0;
        line->field.width -= gap;
        line->field.follows_tab = false;
    }
}

void line_add_tab(struct troff *troff, bool is_leader)
{
    struct environment *environment = troff->environment;
    struct line *line = &environment->line;
    line_finish_tab(troff);
    distance gap;
    enum alignment alignment = next_stop_on_line(troff, &gap);
    if (alignment == NO_TAB || line->is_interrupted)
        return;
    struct character *fill =
        is_leader ? environment->settings.leader_fill : environment->settings.tab_fill;
    struct item filled = fill ? rule_item(troff, false, 0, fill) : motion_item(troff, 0);
    line_add_item(troff, gap_item(troff, filled, alignment == TAB_LEFT ? gap : 0));
    if (alignment != TAB_LEFT)
        line->tab = (struct open_tab){alignment, line->items.count - 1, line->width, gap};
}

void line_add_padding(struct troff *troff)
{
    struct environment *environment = troff->environment;
    line_start(environment);
    items_add(&environment->line.items,
              (struct item){.kind = ITEM_BREAK_POINT, .paint = environment->settings.paint});
}

/* Spaces before a field are fixed, so its padding is all that stretches. */
static void open_field(struct troff *troff)
{
    struct line *line = &troff->environment->line;
    distance width;
    if (next_stop_on_line(troff, &width) == NO_TAB) {
        diagnose(troff, MSG_FIELD_WITHOUT_STOP);
        return;
    }
    count_work(troff, (int64_t)line->items.count);
    for (size_t i = 0; i < line->items.count; i++)
        if (item_is_space(&line->items.data[i]))
            line->items.data[i].flags |= ITEM_IS_SET;
    line->field = (struct field){true, line->tab.alignment != NO_TAB, line->width, width};
}

/* Padding before an open tab has pushed it to the right, perhaps past its stop. */
static void shift_open_tab(struct troff *troff, distance padding)
{
    const struct environment *environment = troff->environment;
    struct open_tab *tab = &troff->environment->line.tab;
    tab->start += padding;
    tab->gap -= padding;
    if (tab->gap > 0)
        return;
    enum alignment alignment = next_stop(environment->settings.tabs,
                                         tab->start - environment->line.input_start, &tab->gap);
    if (alignment == NO_TAB || alignment == TAB_LEFT)
        close_tab(troff, alignment == TAB_LEFT ? tab->gap : 0);
    else
        tab->alignment = alignment;
}

static void close_field(struct troff *troff)
{
    struct line *line = &troff->environment->line;
    units quantum = troff->horizontal_quantum;
    if (!line->tab.alignment && items_count_stretching(line->items.data, line->items.count) == 0)
        line_add_padding(troff);
    struct item *items = line->items.data;
    size_t split = line->tab.alignment ? line->tab.index : line->items.count;
    distance before = (distance)items_count_stretching(items, split);
    distance after = (distance)items_count_stretching(items + split, line->items.count - split);
    distance padding = line->field.width - (line->width - line->field.start);
    if (after) {
        distance share = units_divide(padding * after, before + after, quantum);
        items_spread(items + split, line->items.count - split, share, false, quantum);
        line->width += share;
        padding -= share;
    }
    if (before) {
        items_spread(items, split, padding, false, quantum);
        line->width += padding;
        if (line->tab.alignment)
            shift_open_tab(troff, padding);
    }
    line->field.is_open = false;
}

void line_toggle_field(struct troff *troff)
{
    if (troff->environment->line.field.is_open)
        close_field(troff);
    else
        open_field(troff);
}

static enum alignment read_alignment(struct troff *troff)
{
    int code = troff->token.code;
    if (code == 'L' || code == 'C' || code == 'R')
        token_next(troff);
    return code == 'C' ? TAB_CENTER : code == 'R' ? TAB_RIGHT : TAB_LEFT;
}

/* .ta [stop ...] [T stop ...] */
static void set_stops(struct troff *troff)
{
    struct tab_stops *tabs = no_stops();
    bool repeats = false;
    for (units last = 0; has_argument(troff);) {
        if (troff->token.code == 'T') {
            token_next(troff);
            repeats = true;
            last = 0;
        }
        units position = last;
        if (!read_horizontal_change(troff, 'm', &position))
            break;
        enum alignment alignment = read_alignment(troff);
        if (position <= last && tabs->count) {
            diagnose(troff, MSG_TABS_OUT_OF_ORDER);
            continue;
        }
        tabs = add_stop(tabs, (struct tab_stop){position, alignment});
        tabs->fixed_count += !repeats;
        last = position;
    }
    tab_stops_release(troff->environment->settings.tabs);
    troff->environment->settings.tabs = tabs;
}

/* .tc [character] */
static void set_tab_fill(struct troff *troff)
{
    troff->environment->settings.tab_fill = read_optional_character(troff);
}

/* .lc [character] */
static void set_leader_fill(struct troff *troff)
{
    troff->environment->settings.leader_fill = read_optional_character(troff);
}

/* .fc [delimiter [padding]] */
static void set_field_characters(struct troff *troff)
{
    troff->characters.field_delimiter = read_marker(troff);
    troff->characters.field_padding = read_marker(troff);
}

/* .linetabs [flag] */
static void set_line_tabs(struct troff *troff)
{
    troff->environment->settings.uses_line_tabs = read_switch(troff);
}

const struct request tab_requests[] = {
    {"fc", set_field_characters}, {"lc", set_leader_fill},
    {"linetabs", set_line_tabs},  {"ta", set_stops},
    {"tc", set_tab_fill},         {0},
};
