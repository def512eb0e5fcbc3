/* Defining strings, and editing the contents of strings, macros and diversions. */
#include "base/utf8.h"
#include "font/unicode.h"
#include "input/copy.h"
#include "input/read.h"
#include "language/macros.h"
#include "modules.h"

static const struct text *read_contents(struct troff *troff)
{
    int code = troff->token.code;
    if (code == ' ' || code == '\t' || token_ends_line(troff))
        return copy_string_contents(troff);
    diagnose(troff, MSG_EXPECTED, "a space after the name", token_description(troff));
    return NULL;
}

static void define(struct troff *troff, bool appends, bool is_modern)
{
    struct name *name = read_name(troff);
    int mode = definition_mode(troff, is_modern);
    const struct text *contents = name ? read_contents(troff) : NULL;
    if (!contents)
        return;
    struct text *text = macro_open(name, appends);
    if (mode)
        text_add_byte(text, mode);
    text_add_text(text, contents);
    if (mode)
        text_add_byte(text, CODE_RESTORE_MODE);
}

/* .ds name [contents], and its kin */
static void define_string(struct troff *troff)
{
    define(troff, false, false);
}

static void define_modern(struct troff *troff)
{
    define(troff, false, true);
}

static void append_string(struct troff *troff)
{
    define(troff, true, false);
}

static void append_modern(struct troff *troff)
{
    define(troff, true, true);
}

static bool starts_character(int byte)
{
    return (byte & 0xC0) != 0x80 && !code_is_mode(byte);
}

static distance count_characters(const struct text *text)
{
    distance count = 0;
    for (size_t i = 0; i < text->length; i++)
        count += starts_character(text->bytes[i]);
    return count;
}

/* .length register [contents] */
static void measure_length(struct troff *troff)
{
    struct name *name = read_name(troff);
    const struct text *contents = name ? read_contents(troff) : NULL;
    if (contents)
        register_set(troff, name, units_clamp(count_characters(contents)));
}

/* The name of a macro to edit, or NULL. Editing costs work in proportion to its length. */
static struct name *read_subject(struct troff *troff)
{
    struct name *name = read_name(troff);
    if (!name || !macro_named(troff, name))
        return NULL;
    count_work(troff, (int64_t)name->macro->text->length);
    return name;
}

static void keep_characters(struct name *name, distance first, distance last)
{
    const struct text *old = name->macro->text;
    struct text *text = text_new();
    distance index = -1;
    for (size_t i = 0, item = 0; i < old->length && index <= last; i++) {
        int byte = old->bytes[i];
        index += starts_character(byte);
        bool is_kept = index >= first && index <= last && !code_is_mode(byte);
        if (is_kept && byte == CODE_ITEM)
            text_add_item(text, item_copy(&old->items.data[item]));
        else if (is_kept)
            text_add_byte(text, byte);
        item += byte == CODE_ITEM;
    }
    macro_replace(name, text);
}

/* .substring name first [last] */
static void take_substring(struct troff *troff)
{
    struct name *name = read_subject(troff);
    units from, to = -1;
    if (!name || !read_number(troff, NO_UNIT, &from) ||
        (has_argument(troff) && !read_number(troff, NO_UNIT, &to)))
        return;
    distance length = count_characters(name->macro->text);
    distance a = from < 0 ? from + length : from, b = to < 0 ? to + length : to;
    distance first = distance_min(a, b), last = distance_max(a, b);
    if (first < 0 || last >= length)
        diagnose(troff, MSG_SUBSTRING_RANGE, name->key.text);
    keep_characters(name, first, last);
}

/* .chop name */
static void chop(struct troff *troff)
{
    struct name *name = read_name(troff);
    if (!name || !macro_named(troff, name))
        return;
    struct text *text = macro_open(name, true);
    size_t end = text->length;
    while (end && code_is_mode(text->bytes[end - 1]))
        end--;
    if (end == 0) {
        diagnose(troff, MSG_NOTHING_TO_CHOP, name->key.text);
        return;
    }
    bool restores_mode = end < text->length;
    /* Glyphs that are bound together go as one. */
    for (bool is_bound = true; is_bound && end;) {
        int byte = text->bytes[--end];
        is_bound = (byte & 0xC0) == 0x80;
        if (byte == CODE_ITEM) {
            is_bound = item_is_bound(items_last(&text->items));
            items_truncate(&text->items, text->items.count - 1);
        }
    }
    text->length = end;
    if (restores_mode)
        text_add_byte(text, CODE_RESTORE_MODE);
}

static void change_case(struct troff *troff, uint32_t (*convert)(uint32_t))
{
    struct name *name = read_subject(troff);
    if (!name)
        return;
    const struct text *old = name->macro->text;
    struct text *text = text_new();
    for (size_t i = 0, length; i < old->length; i += length ? length : 1) {
        uint32_t code;
        length = utf8_decode((const char *)old->bytes + i, old->length - i, &code);
        if (length)
            text_add_character(text, convert(code));
        else
            text_add_byte(text, old->bytes[i]);
    }
    items_add_copies(&text->items, old->items.data, old->items.count);
    macro_replace(name, text);
}

/* .stringup name */
static void raise_case(struct troff *troff)
{
    change_case(troff, unicode_uppercase);
}

/* .stringdown name */
static void lower_case(struct troff *troff)
{
    change_case(troff, unicode_lowercase);
}

/* A diversion being rebuilt. */
struct conversion {
    struct text *text;
    size_t line_start;
};

static void convert_items(struct troff *troff,
                          void (*convert)(const struct item *, const struct conversion *))
{
    struct name *name = read_subject(troff);
    if (!name)
        return;
    const struct text *old = name->macro->text;
    struct conversion conversion = {text_new(), 0};
    for (size_t i = 0, item = 0; i < old->length; i++) {
        if (old->bytes[i] == CODE_ITEM)
            convert(&old->items.data[item++], &conversion);
        else
            text_add_byte(conversion.text, old->bytes[i]);
        if (old->bytes[i] == '\n')
            conversion.line_start = conversion.text->length;
    }
    macro_replace(name, conversion.text);
}

static void unformat_item(const struct item *item, const struct conversion *conversion)
{
    if (item->kind == ITEM_LINE_SPACING || item->kind == ITEM_DIRECTION)
        return;
    struct item copy = item_copy(item);
    if (item->kind == ITEM_WORD_SPACE || (item->kind == ITEM_MOTION && item->variant == MOTION_TAB))
        copy.flags |= ITEM_IS_UNFORMATTED;
    text_add_item(conversion->text, copy);
}

static void asciify_character(const struct item *item, struct text *text)
{
    const struct character *character = item_character(item);
    if (item->flags & ITEM_IS_LIGATURE) {
        text_add_string(text, character->letters);
    } else if (character->typed_as) {
        text_add_character(text, character->typed_as);
    } else if (scripts_shaped_code(item)) {
        text_add_character(text, scripts_shaped_code(item));
    } else {
        struct item copy = item_copy(item);
        if (copy.kind == ITEM_GLYPH)
            copy = glyph_item(copy.glyph, copy.paint);
        text_add_item(text, copy);
    }
}

/* What a diverted `\ ` becomes. On a control line it is there to part the arguments. */
static int fixed_space_code(const struct conversion *conversion)
{
    const struct text *text = conversion->text;
    int first = conversion->line_start < text->length ? text->bytes[conversion->line_start] : 0;
    return first == '.' || first == '\'' ? ' ' : code_of_escape(' ');
}

static void asciify_item(const struct item *item, const struct conversion *conversion)
{
    struct text *text = conversion->text;
    if (item_character(item))
        asciify_character(item, text);
    else if (item->kind == ITEM_WORD_SPACE)
        for (int i = 0; i < item->typed.count; i++)
            text_add_byte(text, ' ');
    else if (item->kind == ITEM_UNBREAKABLE_SPACE)
        text_add_byte(text, code_of_escape('~'));
    else if (item->kind == ITEM_BREAK_POINT && item->variant == BREAK_POINT_TYPED)
        text_add_byte(text, CODE_BREAK_POINT);
    else if (item->kind == ITEM_MOTION && item->variant && item->variant != MOTION_INDENT)
        text_add_byte(text, item->variant == MOTION_TAB ? '\t' : fixed_space_code(conversion));
    else if (item->kind == ITEM_ITALIC_CORRECTION || item->kind == ITEM_LEFT_CORRECTION)
        text_add_bytes(
            text, (char[]){CODE_DEFERRED_ESCAPE, item->kind == ITEM_LEFT_CORRECTION ? ',' : '/'},
            2);
    else if (item->kind != ITEM_LINE_START && item->kind != ITEM_LINE_SPACING &&
             item->kind != ITEM_DIRECTION &&
             !(item->kind == ITEM_DEVICE_CONTROL && item->variant == CONTROL_DESCRIPTION))
        text_add_item(text, item_copy(item));
}

/* .unformat diversion */
static void unformat(struct troff *troff)
{
    convert_items(troff, unformat_item);
}

/* .asciify diversion */
static void asciify(struct troff *troff)
{
    convert_items(troff, asciify_item);
}

const struct request string_requests[] = {
    {"as", append_string},      {"as1", append_modern},
    {"asciify", asciify},       {"chop", chop},
    {"ds", define_string},      {"ds1", define_modern},
    {"length", measure_length}, {"stringdown", lower_case},
    {"stringup", raise_case},   {"substring", take_substring},
    {"unformat", unformat},     {0},
};
