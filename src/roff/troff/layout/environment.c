#include "layout/environment.h"

#include "input/read.h"
#include "layout/line.h"
#include "layout/tabs.h"
#include "modules.h"
#include "type/measure.h"

static struct restorable both(units value)
{
    return (struct restorable){value, value};
}

static struct environment *create(struct troff *troff, struct name *name)
{
    const struct device *device = troff->device;
    limits_count_memory(sizeof(struct environment));
    struct environment *environment = memory_zeroed(1, sizeof *environment);
    struct name *family = troff->mounts.default_family;
    struct type_size size = {.requested = units_scale(10, device->size_scale, 1)};
    size.actual = mounts_nearest_size(&troff->mounts, size.requested);
    units length = round_horizontal(troff, units_scale(device->resolution, 13, 2));
    environment->name = name;
    environment->settings = (struct settings){
        .type = {.position = 1,
                 .previous_position = 1,
                 .family = family,
                 .previous_family = family,
                 .size = size,
                 .previous_size = size},
        .previous_colors = {&troff->colors.standard, &troff->colors.standard},
        .line_length = both(length),
        .title_length = both(length),
        .vertical_spacing = both(round_vertical(troff, device->resolution / 6)),
        .line_spacing = both(1),
        .space_size = 12,
        .sentence_space_size = 12,
        .adjustment = ADJUST_BOTH,
        .fills = true,
        .control_character = '.',
        .no_break_character = '\'',
        .tabs = tab_stops_every(round_horizontal(troff, device->resolution / 2)),
        .leader_fill = &troff->characters.ascii['.'],
        .hyphenation_mode = 1,
        .default_hyphenation_mode = 1,
        .hyphenated_lines_limit = -1,
        .number_multiple = 1,
        .number_gap = 1,
        .margin_distance =
            round_horizontal(troff, units_scale(device->resolution, 10, POINTS_PER_INCH)),
    };
    mount_resolve(troff, mount_at(&troff->mounts, 1), family);
    return name->environment = environment;
}

void environments_start(struct troff *troff)
{
    troff->environments.spread_limit = 3000;
    troff->environments.warning_unit = 'i';
    troff->environment = create(troff, name_of_ascii(&troff->dictionary, '0'));
}

struct environment *environment_enter_scratch(struct troff *troff, const struct settings *settings)
{
    limits_enter(troff);
    struct environment *scratch = troff->environments.spare;
    if (scratch)
        troff->environments.spare = scratch->outer;
    else
        scratch = memory_zeroed(1, sizeof *scratch);
    /* No request runs in a scratch environment, so it can borrow the tab stops, and nothing but
     * its settings and its line ever changes. */
    scratch->name = troff->environment->name;
    scratch->is_scratch = true;
    scratch->outer = troff->environment;
    scratch->settings = *settings;
    scratch->line = (struct line){.items = scratch->line.items};
    scratch->previous_width = troff->environment->previous_width;
    return troff->environment = scratch;
}

void environment_leave_scratch(struct troff *troff)
{
    struct environment *scratch = troff->environment;
    items_truncate(&scratch->line.items, 0);
    troff->environment = scratch->outer;
    scratch->outer = troff->environments.spare;
    troff->environments.spare = scratch;
    limits_leave(troff);
}

/* A name, or a number, which may be an expression. */
static struct name *read_environment_name(struct troff *troff)
{
    units number;
    skip_spaces(troff);
    if (token_can_delimit(troff))
        return read_word(troff, "environment");
    if (!read_number(troff, NO_UNIT, &number))
        return NULL;
    char digits[INTEGER_TEXT_SIZE], *end = digits + sizeof digits;
    const char *start = integer_text(number, end);
    return name_of_text(&troff->dictionary, start, (size_t)(end - start));
}

/* .ev [name]. A name that cannot be read counts as none. */
static void switch_environment(struct troff *troff)
{
    struct environments *all = &troff->environments;
    bool is_bare = !has_argument(troff);
    struct name *name = is_bare ? NULL : read_environment_name(troff);
    if (name) {
        if (all->depth == all->capacity)
            limits_count_memory((ptrdiff_t)(all->capacity * sizeof *all->stack));
        ARRAY_RESERVE(all->stack, all->capacity, all->depth + 1);
        all->stack[all->depth++] = troff->environment;
        troff->environment = name->environment ? name->environment : create(troff, name);
    } else if (all->depth) {
        troff->environment = all->stack[--all->depth];
    } else if (is_bare) {
        diagnose(troff, MSG_NO_ENVIRONMENT_BELOW);
    }
}

/* .evc name */
static void copy_environment(struct troff *troff)
{
    struct name *name = read_environment_name(troff);
    if (!name)
        return;
    const struct environment *from = name->environment;
    if (!from) {
        diagnose(troff, MSG_NO_SUCH_ENVIRONMENT, name->key.text);
        return;
    }
    struct environment *to = troff->environment;
    struct item margin_character = item_copy(&from->margin_character);
    item_release(&to->margin_character);
    to->margin_character = margin_character;
    to->margin_is_on = from->margin_is_on;
    to->margin_is_due = from->margin_is_due;
    from->settings.tabs->references++;
    tab_stops_release(to->settings.tabs);
    to->settings = from->settings;
    to->previous_width = from->previous_width;
    to->unnumbered_lines = from->unnumbered_lines;
    items_truncate(&to->line.items, 0);
    to->line = (struct line){.items = to->line.items};
    items_truncate(&to->digits, 0);
    to->has_temporary_indent = to->underlines_spaces = false;
    to->centered_lines = to->right_aligned_lines = to->hyphenated_lines = 0;
    to->underlined_lines = to->input_trap_lines = 0;
}

const struct request environment_requests[] = {
    {"ev", switch_environment},
    {"evc", copy_environment},
    {0},
};

static const struct item *last_character(const struct troff *troff)
{
    return items_last_character(&troff->environment->line.items);
}

static units last_width(struct troff *troff)
{
    const struct item *last = last_character(troff);
    return !last ? 0 : last->kind == ITEM_GLYPH ? last->glyph->width : last->width;
}

static units last_height(struct troff *troff)
{
    const struct item *last = last_character(troff);
    return last ? units_clamp(-item_extent(last).top) : 0;
}

static units last_depth(struct troff *troff)
{
    const struct item *last = last_character(troff);
    return last ? units_clamp(item_extent(last).bottom) : 0;
}

static units last_skew(struct troff *troff)
{
    const struct item *last = last_character(troff);
    return last ? item_skew(last) : 0;
}

static units pending_indent(struct troff *troff)
{
    const struct environment *environment = troff->environment;
    return environment->line.items.count       ? environment->line.indent
           : environment->has_temporary_indent ? environment->temporary_indent
                                               : environment->settings.indent.now;
}

static units pending_length(struct troff *troff)
{
    const struct line *line = &troff->environment->line;
    return line->items.count ? units_add(line->indent, line->room)
                             : troff->environment->settings.line_length.now;
}

static units adjustment(struct troff *troff)
{
    const struct settings *settings = &troff->environment->settings;
    return settings->adjustment + (settings->fills_paragraphs ? ADJUST_PARAGRAPHS : 0);
}

static units text_width(struct troff *troff)
{
    return units_clamp(troff->environment->line.width);
}

static units input_position(struct troff *troff)
{
    return units_clamp(line_input_position(troff->environment));
}

static void set_input_position(struct troff *troff, units position)
{
    struct line *line = &troff->environment->line;
    line->input_start = line->width - round_horizontal(troff, position);
}

static units is_numbering(struct troff *troff)
{
    return troff->environment->digits.count > 0;
}

static void spell_name(struct troff *troff, struct buffer *text)
{
    buffer_add_string(text, name_text(troff->environment->name));
}

static void spell_input_trap(struct troff *troff, struct buffer *text)
{
    if (troff->environment->input_trap_lines)
        buffer_add_string(text, name_text(troff->environment->input_trap));
}

static void spell_language(struct troff *troff, struct buffer *text)
{
    const struct language *language = troff->hyphenation.language;
    buffer_add_string(text, language ? name_text(language->name) : "");
}

const struct builtin environment_registers[] = {
    {".cdp", .get = last_depth},
    {".ce", ENVIRONMENT_FIELD(centered_lines)},
    {".cht", .get = last_height},
    {".csk", .get = last_skew},
    {".ev", .spell = spell_name},
    {".hla", .spell = spell_language},
    {".hlc", ENVIRONMENT_FIELD(hyphenated_lines)},
    {".hlm", ENVIRONMENT_FIELD(settings.hyphenated_lines_limit)},
    {".hy", ENVIRONMENT_FIELD(settings.hyphenation_mode)},
    {".hydefault", ENVIRONMENT_FIELD(settings.default_hyphenation_mode)},
    {".hym", ENVIRONMENT_FIELD(settings.hyphenation_margin)},
    {".hys", ENVIRONMENT_FIELD(settings.hyphenation_space)},
    {".i", ENVIRONMENT_FIELD(settings.indent.now)},
    {".in", .get = pending_indent},
    {".int", ENVIRONMENT_FIELD(line.was_interrupted)},
    {".it", ENVIRONMENT_FIELD(input_trap_lines)},
    {".itc", ENVIRONMENT_FIELD(input_trap_skips_continued)},
    {".itm", .spell = spell_input_trap},
    {".j", .get = adjustment},
    {".k", .get = text_width},
    {".l", ENVIRONMENT_FIELD(settings.line_length.now)},
    {".L", ENVIRONMENT_FIELD(settings.line_spacing.now)},
    {".linetabs", ENVIRONMENT_FIELD(settings.uses_line_tabs)},
    {".ll", .get = pending_length},
    {".lt", ENVIRONMENT_FIELD(settings.title_length.now)},
    {".n", ENVIRONMENT_FIELD(previous_width)},
    {".nm", .get = is_numbering},
    {".nn", ENVIRONMENT_FIELD(unnumbered_lines)},
    {".pvs", ENVIRONMENT_FIELD(settings.post_spacing.now)},
    {".rj", ENVIRONMENT_FIELD(right_aligned_lines)},
    {".ss", ENVIRONMENT_FIELD(settings.space_size)},
    {".sss", ENVIRONMENT_FIELD(settings.sentence_space_size)},
    {".tabs", .spell = tab_stops_spell},
    {".u", ENVIRONMENT_FIELD(settings.fills)},
    {".v", ENVIRONMENT_FIELD(settings.vertical_spacing.now)},
    {".w", .get = last_width},
    {"hp", .get = input_position, .set = set_input_position},
    {"ln", TROFF_FIELD(environments.next_line_number), .is_writable = true},
    {0},
};
