/* The requests that mount fonts and modify them, and the registers that show them. */
#include "input/copy.h"
#include "input/read.h"
#include "modules.h"

#include <stdlib.h>

/* A new position may lie this far beyond the last one in use. */
enum { POSITION_GAP_LIMIT = 1000, UNZOOMED = 1000 };

struct mount *read_font(struct troff *troff)
{
    struct mount *mount = NULL;
    units position;
    skip_spaces(troff);
    if (token_can_delimit(troff)) {
        struct name *name = read_name(troff);
        mount = name ? mount_named(troff, name) : NULL;
    } else if (read_number(troff, NO_UNIT, &position)) {
        mount = mount_at(&troff->mounts, position);
        if (!mount)
            diagnose(troff, MSG_BAD_VALUE, "the position of a mounted font", position);
    }
    mounts_changed(&troff->mounts);
    return mount_resolve(troff, mount, troff->environment->settings.type.family);
}

static struct name *read_position_and_name(struct troff *troff, units *position)
{
    if (!read_number(troff, NO_UNIT, position))
        return NULL;
    if (*position >= 0 && (size_t)*position < troff->mounts.count + POSITION_GAP_LIMIT) {
        struct name *name = read_name(troff);
        return name ? font_translated(name) : NULL;
    }
    diagnose(troff, MSG_BAD_VALUE, "a font position", *position);
    return NULL;
}

/* .fp position name [file] */
static void mount_font(struct troff *troff)
{
    units position;
    struct name *name = read_position_and_name(troff, &position);
    struct name *file = name ? read_optional_word(troff) : NULL;
    if (name)
        mount_place(troff, position, name, file ? font_translated(file) : name);
}

/* .sty position style */
static void mount_style(struct troff *troff)
{
    units position;
    struct name *name = read_position_and_name(troff, &position);
    if (name)
        mount_place(troff, position, name, NULL);
}

/* .ftr from [to] */
static void translate_font(struct troff *troff)
{
    struct name *from = read_name(troff);
    struct name *to = from ? read_optional_name(troff) : NULL;
    if (from)
        from->font_translation = to == from ? NULL : to;
}

static void read_positions(struct troff *troff, struct positions *positions)
{
    positions->count = 0;
    for (const struct mount *mount; has_argument(troff) && (mount = read_font(troff));) {
        ARRAY_RESERVE(positions->list, positions->capacity, positions->count + 1);
        positions->list[positions->count++] = mount->position;
    }
    mounts_changed(&troff->mounts);
}

/* .special [font ...] */
static void set_specials(struct troff *troff)
{
    read_positions(troff, &troff->mounts.specials);
}

/* .fspecial font [font ...] */
static void set_font_specials(struct troff *troff)
{
    struct mount *mount = read_font(troff);
    if (mount)
        read_positions(troff, &mount->specials);
}

static units read_bold_offset(struct troff *troff)
{
    units count;
    return has_argument(troff) && read_number(troff, 'u', &count) && count >= 1
               ? round_horizontal(troff, count - 1)
               : NOT_BOLD;
}

/* .bd font [offset], .bd special-font font [offset] */
static void embolden(struct troff *troff)
{
    struct mount *mount = read_font(troff);
    if (!mount)
        return;
    if (!has_argument(troff) || !token_can_delimit(troff)) {
        mount->bold_offset = read_bold_offset(troff);
        return;
    }
    const struct mount *selected = read_font(troff);
    if (!selected)
        return;
    size_t i = 0;
    while (i < mount->borrowed_count && mount->borrowed_bolds[i].position != selected->position)
        i++;
    units offset = read_bold_offset(troff);
    ARRAY_RESERVE(mount->borrowed_bolds, mount->borrowed_capacity, i + 1);
    mount->borrowed_count += i == mount->borrowed_count;
    mount->borrowed_bolds[i] = (struct borrowed_bold){selected->position, offset};
}

/* .cs font [36ths [size]] */
static void set_constant_spacing(struct troff *troff)
{
    struct mount *mount = read_font(troff);
    if (!mount)
        return;
    mount->constant_36ths = read_integer_or(troff, 0);
    if (!has_argument(troff) || !read_number(troff, 'z', &mount->constant_size))
        mount->constant_size = 0;
}

/* .tkf font [size amount size amount] */
static void set_tracking(struct troff *troff)
{
    struct mount *mount = read_font(troff);
    struct tracking tracking;
    if (!mount)
        return;
    bool is_given = has_argument(troff) && read_number(troff, 'z', &tracking.smallest) &&
                    read_horizontal(troff, 'p', &tracking.least) &&
                    read_number(troff, 'z', &tracking.largest) &&
                    read_horizontal(troff, 'p', &tracking.most);
    mount->tracking = is_given ? tracking : (struct tracking){0};
}

/* .fzoom font [thousandths] */
static void set_zoom(struct troff *troff)
{
    struct mount *mount = read_font(troff);
    int zoom = mount ? read_integer_or(troff, 0) : 0;
    if (zoom < 0)
        diagnose(troff, MSG_IGNORED_VALUE, "the zoom factor", zoom);
    else if (mount)
        mount->typeface->zoom = zoom == UNZOOMED ? 0 : zoom;
}

/* .uf font */
static void set_underline_font(struct troff *troff)
{
    const struct mount *mount = read_font(troff);
    if (mount)
        troff->mounts.underline_position = mount->position;
}

/* .lg [mode] */
static void set_ligatures(struct troff *troff)
{
    int mode = read_integer_or(troff, 1);
    troff->mounts.ligature_mode = mode >= 0 && mode <= 2 ? mode : 1;
    mounts_changed(&troff->mounts);
}

/* .kern [flag] */
static void set_kerning(struct troff *troff)
{
    troff->mounts.kerns = read_switch(troff);
    mounts_changed(&troff->mounts);
}

/* .sizes size-or-range ... [0] */
static void set_sizes(struct troff *troff)
{
    char *list = copy_rest_as_string(troff, true), *rest = list;
    struct size_range *sizes = NULL;
    size_t count = 0, capacity = 0;
    for (long smallest; (smallest = strtol(rest, &rest, 10)) > 0;) {
        long largest = *rest == '-' ? strtol(rest + 1, &rest, 10) : smallest;
        if (largest < smallest) {
            diagnose(troff, MSG_IGNORED_VALUE, "the end of a range of sizes", units_clamp(largest));
            continue;
        }
        ARRAY_RESERVE(sizes, capacity, count + 1);
        sizes[count++] = (struct size_range){units_clamp(smallest), units_clamp(largest)};
    }
    free(list);
    if (count == 0) {
        diagnose(troff, MSG_MISSING, "size");
        return;
    }
    free(troff->mounts.sizes);
    troff->mounts.sizes = sizes;
    troff->mounts.size_count = count;
}

const struct request font_requests[] = {
    {"bd", embolden},           {"cs", set_constant_spacing},
    {"fp", mount_font},         {"fspecial", set_font_specials},
    {"ftr", translate_font},    {"fzoom", set_zoom},
    {"kern", set_kerning},      {"lg", set_ligatures},
    {"sizes", set_sizes},       {"special", set_specials},
    {"sty", mount_style},       {"tkf", set_tracking},
    {"uf", set_underline_font}, {0},
};

static const struct mount *selected_mount(const struct troff *troff)
{
    return mount_at(&troff->mounts, troff->environment->settings.type.position);
}

static units bold_count(struct troff *troff)
{
    const struct mount *mount =
        troff->edition->reports_bold_of_style ? environment_mount(troff) : selected_mount(troff);
    return mount ? units_add(mount->bold_offset, 1) : 0;
}

static units free_position(struct troff *troff)
{
    return mounts_first_free(&troff->mounts);
}

static units zoom(struct troff *troff)
{
    const struct mount *mount = environment_mount(troff);
    return mount ? mount->typeface->zoom : 0;
}

static void spell_family(struct troff *troff, struct buffer *text)
{
    buffer_add_string(text, name_text(troff->environment->settings.type.family));
}

static void spell_style(struct troff *troff, struct buffer *text)
{
    const struct mount *mount = selected_mount(troff);
    if (mount && !mount->typeface)
        buffer_add_string(text, name_text(mount->name));
}

static void spell_font(struct troff *troff, struct buffer *text)
{
    const struct mount *mount = selected_mount(troff);
    if (mount && !mount->typeface)
        spell_family(troff, text);
    buffer_add_string(text, mount ? name_text(mount->name) : "");
}

/* In points, with as many decimals as it takes. */
static void spell_points(const struct troff *troff, units size, struct buffer *text)
{
    enum { DECIMALS_MAX = 6 };
    int scale = troff->device->size_scale;
    if (size >= scale || size <= 0)
        buffer_add_integer(text, size / scale);
    distance rest = size % scale;
    if (rest)
        buffer_add_byte(text, '.');
    for (int i = 0; rest && i < DECIMALS_MAX; i++, rest = rest * 10 % scale)
        buffer_add_byte(text, '0' + (int)(rest * 10 / scale));
}

static void spell_size(struct troff *troff, struct buffer *text)
{
    spell_points(troff, troff->environment->settings.type.size.actual, text);
}

static void spell_requested_size(struct troff *troff, struct buffer *text)
{
    spell_points(troff, troff->environment->settings.type.size.requested, text);
}

static void spell_color(const struct troff *troff, enum color_role role, struct buffer *text)
{
    const struct paint *paint = &troff->colors.paints[troff->environment->settings.paint];
    const struct name *name = paint->colors[role]->name;
    buffer_add_string(text,
                      !name && troff->edition->names_default_color ? "default" : name_text(name));
}

static void spell_stroke(struct troff *troff, struct buffer *text)
{
    spell_color(troff, STROKE, text);
}

static void spell_fill(struct troff *troff, struct buffer *text)
{
    spell_color(troff, FILL, text);
}

const struct builtin font_registers[] = {
    {".b", .get = bold_count},
    {".f", ENVIRONMENT_FIELD(settings.type.position)},
    {".fam", .spell = spell_family},
    {".fn", .spell = spell_font},
    {".fp", .get = free_position},
    {".height", ENVIRONMENT_FIELD(settings.type.height)},
    {".kern", TROFF_FIELD(mounts.kerns)},
    {".lg", TROFF_FIELD(mounts.ligature_mode)},
    {".m", .spell = spell_stroke},
    {".M", .spell = spell_fill},
    {".ps", ENVIRONMENT_FIELD(settings.type.size.actual)},
    {".psr", ENVIRONMENT_FIELD(settings.type.size.requested)},
    {".s", .spell = spell_size},
    {".slant", ENVIRONMENT_FIELD(settings.type.slant)},
    {".sr", .spell = spell_requested_size},
    {".sty", .spell = spell_style},
    {".zoom", .get = zoom},
    {0},
};
