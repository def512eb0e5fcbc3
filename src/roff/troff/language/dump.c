#include "language/dump.h"

#include <stdio.h>

/* Writing a byte to standard error costs about this much work. */
enum { WORK_PER_BYTE = 100 };

void dump_string(const char *string)
{
    struct buffer json = {0};
    for (; *string; string++) {
        if (*string == '"' || *string == '\\')
            buffer_format(&json, "\\%c", *string);
        else if (*string == '\n')
            buffer_add_string(&json, "\\n");
        else if ((unsigned char)*string < ' ')
            buffer_format(&json, "\\u%04x", *string);
        else
            buffer_add_byte(&json, *string);
    }
    report_text("\"%s\"", buffer_string(&json));
    buffer_free(&json);
}

static void dump_text(struct troff *troff, const struct text *text)
{
    struct buffer spelling = {0};
    count_work(troff, (int64_t)text->length * WORK_PER_BYTE);
    text_spell(text, &spelling);
    dump_string(buffer_string(&spelling));
    buffer_free(&spelling);
}

static void dump_item(struct troff *troff, const struct item *item)
{
    static const char *const kinds[] = {
        [ITEM_GLYPH] = "glyph",
        [ITEM_WORD_SPACE] = "word space",
        [ITEM_UNBREAKABLE_SPACE] = "unbreakable space",
        [ITEM_BREAK_POINT] = "break point",
        [ITEM_MOTION] = "horizontal motion",
        [ITEM_VERTICAL_MOTION] = "vertical motion",
        [ITEM_DUMMY] = "dummy",
        [ITEM_TRANSPARENT_DUMMY] = "transparent dummy",
        [ITEM_LINE_START] = "line start",
        [ITEM_NO_HYPHENATION] = "hyphenation inhibitor",
        [ITEM_ITALIC_CORRECTION] = "italic correction",
        [ITEM_LEFT_CORRECTION] = "left italic correction",
        [ITEM_EXTRA_SPACING] = "extra spacing",
        [ITEM_LINE_SPACING] = "line spacing",
        [ITEM_DIVERTED_SPACE] = "diverted space",
        [ITEM_SUPPRESSION] = "suppression",
        [ITEM_DEFINED_CHARACTER] = "defined character",
        [ITEM_ZERO_WIDTH] = "zero width",
        [ITEM_OVERSTRIKE] = "overstrike",
        [ITEM_BRACKET] = "bracket",
        [ITEM_RULE] = "horizontal rule",
        [ITEM_VERTICAL_RULE] = "vertical rule",
        [ITEM_DRAWING] = "drawing",
        [ITEM_DEVICE_CONTROL] = "device control",
        [ITEM_PROTECTED_TEXT] = "protected text",
        [ITEM_COPIED_FILE] = "copied file",
        [ITEM_DIRECTION] = "direction",
    };
    count_work(troff, 40 * WORK_PER_BYTE);
    report_text("{\"type\": \"%s\", \"width\": %d", kinds[item->kind], item->width);
    if (item->amount && item->kind != ITEM_WORD_SPACE)
        report_text(", \"%s\": %d", item->kind == ITEM_GLYPH ? "kerning" : "amount", item->amount);
    const struct character *character = item_character(item);
    if (character && character->name) {
        fputs(", \"character\": ", stderr);
        dump_string(character->name);
    } else if (character) {
        report_text(", \"index\": %d", character->number);
    }
    if (item_has_box(item) && (item->box->text || item->box->items.count)) {
        fputs(", \"contents\": ", stderr);
        if (item->box->text)
            dump_text(troff, item->box->text);
        else
            dump_items(troff, &item->box->items);
    }
    fputc('}', stderr);
}

void dump_items(struct troff *troff, const struct items *items)
{
    fputc('[', stderr);
    for (size_t i = 0; i < items->count; i++) {
        fputs(i ? ", " : "", stderr);
        dump_item(troff, &items->data[i]);
    }
    fputc(']', stderr);
}

void dump_macro(struct troff *troff, const struct name *name, const struct text *text)
{
    fputs("{\"name\": ", stderr);
    dump_string(name->key.text);
    report_text(", \"length\": %zu, \"contents\": ", text->length);
    dump_text(troff, text);
    fputs(", \"node list\": ", stderr);
    dump_items(troff, &text->items);
    fputs("}\n", stderr);
}

void dump_character(struct troff *troff, const struct character *character)
{
    static const char *const translations[] = {
        [TO_SPACE] = "a space",
        [TO_UNBREAKABLE_SPACE] = "'\\~'",
        [TO_DUMMY] = "'\\&'",
        [TO_HYPHENATION_POINT] = "'\\%'",
    };
    static const char *const requests[] = {"char", "fchar", "schar"};
    count_work(troff, 40 * WORK_PER_BYTE);
    report_text("%s\n  flags: %u\n  hyphenation code: %u\n",
                character_description(troff, character), character->flags,
                (unsigned)character->hyphenation_code);
    if (character->translation)
        report_text("  translated to %s\n",
                    character->translation == TO_CHARACTER
                        ? character_description(troff, character->substitute)
                        : translations[character->translation]);
    if (character->definition) {
        report_text("  defined by .%s as ", requests[character->rank]);
        dump_text(troff, character->definition);
        fputc('\n', stderr);
    }
    const struct class *class = character->class;
    for (size_t i = 0; class && i < class->range_count; i++)
        report_text("  contains U+%04X to U+%04X\n", (unsigned)class->ranges[i].first,
                    (unsigned)class->ranges[i].last);
    for (size_t i = 0; class && i < class->member_count; i++)
        report_text("  contains %s\n", character_description(troff, class->members[i]));
}

void dump_environment(struct troff *troff, const struct environment *environment)
{
    const struct settings *settings = &environment->settings;
    const struct {
        const char *label;
        distance value;
        const char *unit;
    } rows[] = {
        {"font position", settings->type.position, ""},
        {"type size", settings->type.size.actual, "s"},
        {"line length", settings->line_length.now, "u"},
        {"title length", settings->title_length.now, "u"},
        {"indent", settings->indent.now, "u"},
        {"vertical spacing", settings->vertical_spacing.now, "u"},
        {"spacing after lines", settings_post_spacing(settings), "u"},
        {"word space", settings->space_size, "/12"},
        {"sentence space", settings->sentence_space_size, "/12"},
        {"filling", settings->fills, ""},
        {"adjustment mode", settings->adjustment, ""},
        {"hyphenation mode", settings->hyphenation_mode, ""},
        {"lines to center", environment->centered_lines, ""},
        {"lines to align right", environment->right_aligned_lines, ""},
        {"lines before input trap", environment->input_trap_lines, ""},
        {"width of pending line", environment->line.width, "u"},
    };
    count_work(troff, 400 * WORK_PER_BYTE);
    report_text("environment '%s'%s\n  family: %s\n", name_text(environment->name),
                environment == troff->environment ? " (current)" : "",
                name_text(settings->type.family));
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        report_text("  %s: %lld%s\n", rows[i].label, (long long)rows[i].value, rows[i].unit);
}
