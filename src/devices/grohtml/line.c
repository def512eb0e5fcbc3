#include "line.h"

#include "font/unicode.h"

#include <stdlib.h>
#include <string.h>

/* Keeps sums and differences of positions within an int. */
static int bounded(long long position)
{
    enum { FAR = 500 * 1000 * 1000 };
    return position < -FAR ? -FAR : position > FAR ? FAR : (int)position;
}

static struct piece *add_piece(struct line *line, struct piece piece)
{
    ARRAY_RESERVE(line->pieces, line->capacity, line->count + 1);
    line->pieces[line->count] = piece;
    return &line->pieces[line->count++];
}

/* Greys count as no colour: black or white ink would vanish on one kind of page or the other. */
static uint32_t ink(const struct color *color)
{
    if (color->space == COLOR_DEFAULT)
        return 0;
    struct color rgb = color_to_rgb(color);
    uint32_t red = (uint32_t)rgb.components[0] >> 8, green = (uint32_t)rgb.components[1] >> 8,
             blue = (uint32_t)rgb.components[2] >> 8;
    return red == green && green == blue ? 0 : red << 16 | green << 8 | blue;
}

/* A font's name is a letter for its family, and then its style. */
static struct style current_style(const struct driver *driver)
{
    const char *name = driver->font->font->name;
    return (struct style){.flags = (name[0] == 'C' ? STYLE_CODE : 0) |
                                   (strchr(name, 'B') ? STYLE_BOLD : 0) |
                                   (strchr(name, 'I') ? STYLE_ITALIC : 0),
                          .color = ink(&driver->stroke)};
}

enum { CARON = 0x2C7, DIAERESIS = 0xA8, DOT_ABOVE = 0x2D9 };

static uint32_t accented(uint32_t letter, uint32_t accent)
{
    static const uint32_t marks[][2] = {
        {'`', 0x300},   {'\'', 0x301},  {0xB4, 0x301},  {'^', 0x302},   {0x2C6, 0x302},
        {'~', 0x303},   {0x2DC, 0x303}, {0xAF, 0x304},  {0x2D8, 0x306}, {0x2D9, 0x307},
        {0xA8, 0x308},  {'"', 0x308},   {0x2DA, 0x30A}, {0xB0, 0x30A},  {0x2DD, 0x30B},
        {0x2C7, 0x30C}, {0xB8, 0x327},  {',', 0x327},   {0x2DB, 0x328},
    };
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (marks[i][0] == accent)
            return unicode_compose((uint32_t[]){letter, marks[i][1]}, 2);
    return 0;
}

/* Macros raise a small v for a caron, and full stops for a dot or a diaeresis. */
static bool take_raised_accent(struct piece *under, uint32_t sign)
{
    uint32_t letter = under->undotted ? under->undotted : under->code;
    uint32_t code = sign == 'v' ? accented(letter, CARON) : 0;
    if (sign == '.') {
        code = accented(letter, under->undotted ? DIAERESIS : DOT_ABOVE);
        /* The first of two dots may have nothing to show for it. */
        if (!code && accented(letter, DIAERESIS))
            code = letter;
        under->undotted = letter;
    }
    under->code = code ? code : under->code;
    return code;
}

/* Make one character of two that share a place: emboldened, underlined or accented. */
static bool overstrike(struct piece *under, const struct piece *over)
{
    if (over->code == '_' && over->x < under->x + under->width)
        return true;
    if (over->x != under->x || abs(over->y - under->y) > over->width)
        return false;
    if (over->y < under->y && take_raised_accent(under, over->code))
        return true;
    uint32_t code = accented(under->code, over->code);
    if (code || over->code == under->code) {
        under->code = code ? code : under->code;
        return true;
    }
    code = under->code == '_' ? over->code : accented(over->code, under->code);
    if (code) {
        under->code = code;
        under->y = over->y;
    }
    return code;
}

static void add_character(struct line *line, struct piece piece)
{
    piece.follows_space = line->owes_space;
    line->owes_space = false;
    if (line->glyph_count && piece.width && overstrike(&line->pieces[line->last_glyph], &piece))
        return;
    line->last_glyph = line->count;
    line->glyph_count++;
    add_piece(line, piece);
}

void line_add_glyph(struct line *line, const struct driver *driver,
                    const struct placed_glyph *placed)
{
    const struct glyph *glyph = placed->glyph;
    struct piece piece = {.x = bounded(placed->x),
                          .y = bounded(driver->y),
                          .width = bounded(placed->width),
                          .size = driver->size,
                          .code = (uint32_t)glyph->code,
                          .style = current_style(driver)};
    add_character(line, piece);

    /* The code is that of the bare letter if Unicode lacks the letter with its marks. */
    uint32_t codes[GLYPH_CODES_MAX];
    const char *name = glyph->name;
    size_t count = name && name[0] && name[1] ? glyph_name_codes(name, strlen(name), codes) : 0;
    piece.x += piece.width;
    piece.width = 0;
    for (size_t i = 1; i < count && codes[0] == (uint32_t)glyph->code; i++) {
        piece.code = codes[i];
        add_character(line, piece);
    }
}

/* A line that has been through diversions has a description from each, the outermost first. Only a
 * line that was passed on unfilled keeps the shape that it had. */
static struct voice read_voice(const char *text)
{
    static const char allowed[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-";
    struct voice voice = {.is_right_to_left = span_equals(control_word(&text), "rtl")};
    struct span tag = control_word(&text);
    if (tag.length < LANGUAGE_SIZE && strspn(tag.data, allowed) == tag.length)
        memcpy(voice.language, tag.data, tag.length);
    return voice;
}

static void describe(struct line *line, const struct driver *driver, const char *text)
{
    static const char *const manners[] = {"fill", "nofill", "center", "right", "title", "running"};
    if (line->glyph_count || (line->is_described && line->shape.manner != MANNER_NOFILL))
        return;
    struct span manner = control_word(&text);
    for (size_t i = 0; i < COUNT_OF(manners); i++)
        if (span_equals(manner, manners[i]))
            line->shape.manner = (enum manner)i;
    line->shape.start = bounded(driver->x);
    line->shape.margin = bounded(line->shape.start + bounded(strtoll(text, NULL, 10)));
    line->baseline = bounded(driver->y);
    control_word(&text);
    line->voice = read_voice(text);
    line->is_described = true;
}

void line_add_control(struct line *line, const struct driver *driver, const char *text)
{
    if (!control_tag(&text, "html:"))
        return;
    if (control_tag(&text, "line ")) {
        describe(line, driver, text);
        return;
    }
    struct piece *piece = add_piece(line, (struct piece){.kind = PIECE_CONTROL,
                                                         .follows_space = line->owes_space,
                                                         .x = bounded(driver->x),
                                                         .control = line->controls.length});
    line->owes_space = false;
    buffer_add(&line->controls, text, strlen(text) + 1);
    piece->source_line = driver->where.line;
    piece->source_file = line->controls.length;
    buffer_add(&line->controls, driver->where.file, strlen(driver->where.file) + 1);
}

void line_add_drawing(struct line *line, const struct driver *driver, const struct drawing *drawing)
{
    if (drawing->shape == SHAPE_LINE && drawing->offsets[0].y == 0 &&
        llabs(drawing->offsets[0].x) > driver->device->resolution)
        line->has_rule = true;
}

static bool is_stacked_on(const struct piece *upper, const struct piece *lower)
{
    return upper->kind == PIECE_GLYPH && lower->kind == PIECE_GLYPH && upper->x == lower->x &&
           lower->y - upper->y > lower->width;
}

/* \b piles characters from the bottom up. They are to be read from the top, along the baseline. */
static void unstack(struct line *line)
{
    enum { PILE_LEAST = 3 }; /* two are more often a subscript and a superscript */
    struct piece *pieces = line->pieces;
    for (size_t first = 0, end; first < line->count; first = end) {
        for (end = first + 1; end < line->count && is_stacked_on(&pieces[end], &pieces[end - 1]);)
            end++;
        if (end - first < PILE_LEAST)
            continue;
        for (size_t low = first, high = end - 1; low < high; low++, high--) {
            uint32_t code = pieces[low].code;
            pieces[low].code = pieces[high].code;
            pieces[high].code = code;
        }
        for (size_t i = first; i < end; i++) {
            pieces[i].y = line->baseline;
            pieces[i].follows_space |= i > first;
        }
    }
}

void line_finish(struct line *line, const struct driver *driver)
{
    /* In points: less than this only adjusts a glyph, and more puts small type on another line. */
    enum { SHIFT_LEAST = 2, SHIFT_MOST = 9 };
    if (!line->is_described)
        line->baseline = bounded(driver->y);
    line->end = bounded(driver->x);
    unstack(line);
    bool is_first = true;
    for (size_t i = 0; i < line->count; i++) {
        struct piece *piece = &line->pieces[i];
        if (piece->kind != PIECE_GLYPH)
            continue;
        if (is_first && piece->x < line->shape.start)
            line->shape.start = piece->x;
        is_first = false;
        long long drop = (piece->y - line->baseline) * 72LL / driver->device->resolution;
        bool is_adjusted = drop > 0 && piece->code < 0x80 && strchr("*~^_", (int)piece->code);
        if (llabs(drop) >= SHIFT_LEAST &&
            (llabs(drop) <= SHIFT_MOST || llabs(drop) < piece->size) && !is_adjusted)
            piece->style.flags |= drop < 0 ? STYLE_RAISED : STYLE_LOWERED;
    }
}

bool line_is_rule(const struct line *line)
{
    enum { RULE_LEAST = 10, OVERLINE = 0x203E };
    for (size_t i = 0; i < line->count; i++) {
        const struct piece *piece = &line->pieces[i];
        if (piece->kind != PIECE_GLYPH || (piece->code != '_' && piece->code != OVERLINE))
            return false;
    }
    return line->count ? line->count >= RULE_LEAST : line->has_rule;
}

size_t line_find_body(const struct line *line, int cell)
{
    if (line->shape.manner != MANNER_FILL || line->shape.start >= line->shape.margin)
        return 0;
    const struct piece *before = NULL;
    for (size_t i = 0; i < line->count; i++) {
        const struct piece *piece = &line->pieces[i];
        if (piece->kind != PIECE_GLYPH)
            continue;
        if (piece->x >= line->shape.margin) {
            int gap = before ? piece->x - before->x - before->width : 0;
            bool is_moved = gap > (piece->follows_space ? cell : 0);
            return is_moved && piece->x <= line->shape.margin + cell ? i : 0;
        }
        before = piece;
    }
    return 0;
}

struct title_part line_title_part(const struct line *line, size_t first, int cell)
{
    const struct piece *pieces = line->pieces;
    int right = pieces[first].x + pieces[first].width;
    size_t end = first + 1;
    for (; end < line->count && (pieces[end].follows_space || abs(pieces[end].x - right) <= cell);
         end++)
        right = pieces[end].x + pieces[end].width;
    int before = pieces[first].x - line->shape.start, after = line->end - right;
    if (before > cell && after <= cell)
        return (struct title_part){end, MANNER_RIGHT};
    return (struct title_part){end, before > cell ? MANNER_CENTER : MANNER_FILL};
}

void line_clear(struct line *line)
{
    *line = (struct line){
        .pieces = line->pieces, .capacity = line->capacity, .controls = line->controls};
    line->controls.length = 0;
}

void line_free(struct line *line)
{
    free(line->pieces);
    buffer_free(&line->controls);
}
