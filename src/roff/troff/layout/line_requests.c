/* The requests that break lines, and those that set their length, spacing and adjustment. */
#include "input/read.h"
#include "layout/line.h"
#include "modules.h"

#include <string.h>

/* .brp */
static void break_and_spread(struct troff *troff)
{
    skip_to_line_end(troff);
    if (troff->control.breaks)
        line_break_and_spread(troff);
}

/* .fl */
static void flush(struct troff *troff)
{
    line_break_if_asked(troff);
    writer_flush(&troff->writer);
}

/* .fi */
static void start_filling(struct troff *troff)
{
    line_break_if_asked(troff);
    troff->environment->settings.fills = true;
}

/* .nf */
static void stop_filling(struct troff *troff)
{
    line_break_if_asked(troff);
    troff->environment->settings.fills = false;
}

/* .ad [[p]mode] */
static void start_adjusting(struct troff *troff)
{
    static const char letters[] = "lbncr";
    static const int modes[] = {ADJUST_LEFT, ADJUST_BOTH, ADJUST_BOTH, ADJUST_CENTER, ADJUST_RIGHT};
    int *adjustment = &troff->environment->settings.adjustment;
    *adjustment |= 1;
    if (!has_argument(troff))
        return;
    bool fills_paragraphs = troff->token.code == 'p';
    if (fills_paragraphs)
        token_next(troff);
    const char *letter = is_ordinary(troff->token.code) ? strchr(letters, troff->token.code) : NULL;
    int mode = letter             ? modes[letter - letters]
               : fills_paragraphs ? ADJUST_BOTH
                                  : read_integer_or(troff, *adjustment);
    if (mode >= ADJUST_PARAGRAPHS && mode <= ADJUST_PARAGRAPHS + ADJUST_RIGHT) {
        fills_paragraphs = true;
        mode -= ADJUST_PARAGRAPHS;
    }
    troff->environment->settings.fills_paragraphs = fills_paragraphs;
    if (mode < 0 || mode > ADJUST_RIGHT)
        diagnose(troff, MSG_IGNORED_VALUE, "the adjustment mode", mode);
    if (mode >= 0)
        *adjustment = (int)distance_min(mode, ADJUST_RIGHT);
}

/* .na */
static void stop_adjusting(struct troff *troff)
{
    troff->environment->settings.adjustment &= ~1;
}

static void align_lines(struct troff *troff, int *count, int *other_count)
{
    int lines = (int)distance_max(read_integer_or(troff, 1), 0);
    line_break_if_asked(troff);
    *other_count = 0;
    *count = lines;
}

/* .ce [lines] */
static void center(struct troff *troff)
{
    align_lines(troff, &troff->environment->centered_lines,
                &troff->environment->right_aligned_lines);
}

/* .rj [lines] */
static void align_right(struct troff *troff)
{
    align_lines(troff, &troff->environment->right_aligned_lines,
                &troff->environment->centered_lines);
}

/* The new value of a length: the argument, or else the previous value. */
static units read_length(struct troff *troff, const char *what, const struct restorable *length,
                         units least)
{
    units value = length->now;
    if (!has_argument(troff) || !read_horizontal_change(troff, 'm', &value))
        return length->previous;
    return at_least(troff, what, value, least);
}

static units shortest_line(const struct troff *troff)
{
    return troff->edition->lines_have_least_length ? troff->horizontal_quantum : 0;
}

static void restorable_set(struct restorable *setting, units value)
{
    *setting = (struct restorable){.now = value, .previous = setting->now};
}

/* .ll [length] */
static void set_line_length(struct troff *troff)
{
    struct restorable *length = &troff->environment->settings.line_length;
    restorable_set(length, read_length(troff, "the line length", length, shortest_line(troff)));
}

/* .lt [length] */
static void set_title_length(struct troff *troff)
{
    struct restorable *length = &troff->environment->settings.title_length;
    restorable_set(length, read_length(troff, "the title length", length, shortest_line(troff)));
}

/* .in [indent] */
static void set_indent(struct troff *troff)
{
    struct environment *environment = troff->environment;
    units indent = read_length(troff, "the indent", &environment->settings.indent, 0);
    line_break_if_asked(troff);
    environment->has_temporary_indent = false;
    restorable_set(&environment->settings.indent, indent);
}

/* .ti indent */
static void set_temporary_indent(struct troff *troff)
{
    struct environment *environment = troff->environment;
    units indent = environment->settings.indent.now;
    bool is_given = read_horizontal_change(troff, 'm', &indent);
    line_break_if_asked(troff);
    if (is_given) {
        environment->temporary_indent = at_least(troff, "the indent", indent, 0);
        environment->has_temporary_indent = true;
    }
}

static void set_spacing(struct troff *troff, struct restorable *spacing, units if_negative)
{
    units value = spacing->now;
    if (!has_argument(troff) || !read_vertical_change(troff, 'p', &value))
        value = spacing->previous;
    if (value < 0)
        value = at_least(troff, "vertical spacing", value, if_negative);
    restorable_set(spacing, value);
}

/* .vs [spacing] */
static void set_vertical_spacing(struct troff *troff)
{
    set_spacing(troff, &troff->environment->settings.vertical_spacing, troff->vertical_quantum);
}

/* .pvs [spacing] */
static void set_post_spacing(struct troff *troff)
{
    set_spacing(troff, &troff->environment->settings.post_spacing, 0);
}

/* .ls [lines] */
static void set_line_spacing(struct troff *troff)
{
    struct restorable *spacing = &troff->environment->settings.line_spacing;
    restorable_set(spacing,
                   at_least(troff, "line spacing", read_integer_or(troff, spacing->previous), 1));
}

/* .spreadwarn [limit] */
static void warn_of_spreading(struct troff *troff)
{
    struct environments *all = &troff->environments;
    units limit;
    if (!has_argument(troff) || !read_horizontal(troff, 'm', &limit)) {
        all->warns_of_spreading = !all->warns_of_spreading;
        return;
    }
    all->warns_of_spreading = true;
    all->spread_limit =
        units_scale(limit < 0 ? 0 : limit, 1000, distance_max(environment_em(troff), 1));
}

/* .warnscale unit */
static void set_warning_unit(struct troff *troff)
{
    if (!has_argument(troff))
        return;
    bool is_known = is_ordinary(troff->token.code) && strchr("uicpP", troff->token.code);
    if (!is_known)
        diagnose(troff, MSG_BAD_WARNING_UNIT, token_description(troff));
    troff->environments.warning_unit = is_known ? troff->token.code : 'i';
}

const struct request line_requests[] = {
    {"ad", start_adjusting},
    {"br", line_break_if_asked},
    {"brp", break_and_spread},
    {"ce", center},
    {"fi", start_filling},
    {"fl", flush},
    {"in", set_indent},
    {"ll", set_line_length},
    {"ls", set_line_spacing},
    {"lt", set_title_length},
    {"na", stop_adjusting},
    {"nf", stop_filling},
    {"pvs", set_post_spacing},
    {"rj", align_right},
    {"spreadwarn", warn_of_spreading},
    {"ti", set_temporary_indent},
    {"vs", set_vertical_spacing},
    {"warnscale", set_warning_unit},
    {0},
};
