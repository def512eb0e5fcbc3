#include "layout/traps.h"

#include "input/read.h"
#include "language/interpreter.h"
#include "language/macros.h"
#include "modules.h"

struct name *trap_next(struct troff *troff, units position, units *place)
{
    const struct traps *traps = &troff->traps;
    units length = troff->page.length;
    struct name *next = NULL;
    count_work(troff, (int64_t)traps->count);
    for (size_t i = 0; i < traps->count; i++) {
        const struct trap *trap = &traps->list[i];
        units at = trap->position < 0 ? units_add(length, trap->position) : trap->position;
        bool is_on_page = trap->position < 0 ? at > 0 : at < length;
        if (trap->macro && is_on_page && at > position && (!next || at < *place)) {
            next = trap->macro;
            *place = at;
        }
    }
    return next;
}

void trap_spring(struct troff *troff, struct name *macro)
{
    troff->traps.has_sprung = true;
    if (troff->traps.are_postponed) {
        troff->traps.postponed = macro;
        return;
    }
    input_push_action(troff, interpreter_end_trap);
    macro_push(troff, macro);
    input_push_action(troff, interpreter_begin_trap);
}

void traps_resume(struct troff *troff)
{
    struct name *macro = troff->traps.postponed;
    troff->traps.are_postponed = false;
    troff->traps.postponed = NULL;
    if (macro)
        trap_spring(troff, macro);
}

/* .wh position [macro] */
static void plant_trap(struct troff *troff)
{
    struct traps *traps = &troff->traps;
    units position;
    if (!read_vertical(troff, 'v', &position))
        return;
    struct name *macro = read_optional_name(troff);
    size_t slot = traps->count;
    count_work(troff, (int64_t)traps->count);
    for (size_t i = 0; i < traps->count; i++) {
        if (traps->list[i].macro && traps->list[i].position == position) {
            traps->list[i].macro = macro;
            return;
        }
        if (!traps->list[i].macro && slot == traps->count)
            slot = i;
    }
    if (!macro)
        return;
    ARRAY_RESERVE(traps->list, traps->capacity, slot + 1);
    traps->count += slot == traps->count;
    traps->list[slot] = (struct trap){macro, position};
}

/* .ch macro [position] */
static void move_trap(struct troff *troff)
{
    struct traps *traps = &troff->traps;
    const struct name *macro = read_name(troff);
    units position = 0;
    bool stays = macro && has_argument(troff) && read_vertical(troff, 'v', &position);
    count_work(troff, (int64_t)traps->count);
    for (size_t i = 0; macro && i < traps->count; i++) {
        if (traps->list[i].macro == macro) {
            traps->list[i] = (struct trap){stays ? traps->list[i].macro : NULL, position};
            return;
        }
    }
}

/* .dt [position macro] */
static void plant_diversion_trap(struct troff *troff)
{
    struct diversion *diversion = troff->diversion;
    if (!diversion->text) {
        diagnose(troff, MSG_TRAP_NEEDS_DIVERSION);
        return;
    }
    bool is_placed = has_argument(troff) && read_vertical(troff, 'v', &diversion->trap_position);
    diversion->trap = is_placed ? read_optional_name(troff) : NULL;
}

static void plant_input_trap(struct troff *troff, bool skips_continued)
{
    struct environment *environment = troff->environment;
    environment->input_trap_lines = 0;
    environment->input_trap_skips_continued = skips_continued;
    units lines;
    if (!has_argument(troff) || !read_number(troff, NO_UNIT, &lines))
        return;
    if (lines <= 0)
        diagnose(troff, MSG_IGNORED_VALUE, "the count of lines before a trap", lines);
    else if ((environment->input_trap = read_name(troff)))
        environment->input_trap_lines = lines;
}

/* .it [lines macro] */
static void trap_input(struct troff *troff)
{
    plant_input_trap(troff, false);
}

/* .itc [lines macro] */
static void trap_whole_input(struct troff *troff)
{
    plant_input_trap(troff, true);
}

/* .blm [macro] */
static void trap_blank_lines(struct troff *troff)
{
    troff->control.blank_line_macro = read_optional_name(troff);
}

/* .lsm [macro] */
static void trap_leading_spaces(struct troff *troff)
{
    troff->control.leading_space_macro = read_optional_name(troff);
}

/* .em [macro] */
static void trap_end(struct troff *troff)
{
    troff->control.end_macro = read_optional_name(troff);
}

/* .vpt [flag] */
static void enable_traps(struct troff *troff)
{
    troff->traps.are_enabled = read_switch(troff);
}

const struct request trap_requests[] = {
    {"blm", trap_blank_lines},    {"ch", move_trap},
    {"dt", plant_diversion_trap}, {"em", trap_end},
    {"it", trap_input},           {"itc", trap_whole_input},
    {"lsm", trap_leading_spaces}, {"vpt", enable_traps},
    {"wh", plant_trap},           {0},
};
