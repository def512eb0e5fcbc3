/* Commands for the output driver, which travel with the text of a line. */
#include "font/unicode.h"
#include "input/copy.h"
#include "input/interpolate.h"
#include "input/read.h"
#include "language/escapes.h"
#include "language/macros.h"
#include "layout/line.h"
#include "modules.h"

#include <stdio.h>

void spell_character(struct troff *troff, const struct character *character, struct text *text)
{
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = character_codes(character, codes);
    if (count == 0)
        diagnose(troff, MSG_NOT_FOR_DEVICE, character_description(troff, character));
    for (size_t i = 0; i < count; i++) {
        char escape[sizeof "\\[u10FFFF]"];
        bool is_hyphen = codes[i] == 0x2010 || codes[i] == 0x2212;
        snprintf(escape, sizeof escape, "\\[u%04X]", (unsigned)codes[i] & 0x1FFFFF);
        if (codes[i] < 0x80 || is_hyphen)
            text_add_byte(text, is_hyphen ? '-' : (int)codes[i]);
        else
            text_add_string(text, escape);
    }
}

static void spell_token(struct troff *troff, struct text *text)
{
    const struct token *token = &troff->token;
    const struct character *character =
        token->code == TOKEN_ITEM ? item_character(&token->item) : token_character(troff);
    if (token->code < TOKEN_UNICODE)
        text_add_byte(text, token->code);
    else if (token->code == TOKEN_UNICODE)
        text_add_character(text, token->code_point);
    else if (character)
        spell_character(troff, character, text);
    else if (token->code == TOKEN_FIXED_SPACE || token->code == TOKEN_UNBREAKABLE_SPACE ||
             (token->code == TOKEN_ITEM && token->item.kind == ITEM_WORD_SPACE))
        text_add_byte(text, ' ');
}

/* \X'text' */
bool escape_device_control(struct troff *troff, int letter)
{
    (void)letter;
    struct delimiter delimiter = escape_open_text(troff);
    struct text *text = text_new();
    while (token_next_within(troff, &delimiter))
        spell_token(troff, text);
    return escape_yield(troff, device_control_item(troff, text));
}

static struct text *contents_of(struct troff *troff, struct name *name)
{
    const struct macro *macro = name ? macro_named(troff, name) : NULL;
    return macro ? text_retain(macro->text) : NULL;
}

/* \Y[macro] */
bool escape_device_macro(struct troff *troff, int letter)
{
    (void)letter;
    struct text *text = contents_of(troff, read_escape_name(troff, false));
    return text && escape_yield(troff, device_control_item(troff, text));
}

/* \On: 0 and 1 turn output off and on; 3 and 4 bracket a part in which those do nothing. */
bool escape_suppression(struct troff *troff, int letter)
{
    (void)letter;
    const struct name *name = read_escape_name(troff, false);
    if (!name)
        return false;
    int *depth = &troff->writer.suppression_depth;
    int code = (unsigned char)name->key.text[0];
    if (code >= '0' && code <= '2' && *depth == 0)
        return escape_yield(troff, (struct item){.kind = ITEM_SUPPRESSION, .amount = code - '0'});
    if (code == '3' || code == '4')
        *depth = units_add(*depth, code == '3' ? 1 : -1);
    else if (code < '0' || code > '5')
        diagnose(troff, MSG_BAD_CHOICE, name->key.text, "an argument of '\\O' (0 to 5)");
    return escape_changed_setting(troff);
}

/* .device text */
static void add_control(struct troff *troff)
{
    if (token_ends_line(troff))
        return;
    struct text *text = text_new();
    text_add_text(text, copy_rest_of_line(troff, true));
    line_add_item(troff, device_control_item(troff, text));
}

/* .devicem macro */
static void add_control_macro(struct troff *troff)
{
    struct text *text = contents_of(troff, read_name(troff));
    if (text)
        line_add_item(troff, device_control_item(troff, text));
}

/* groff's macro packages mark structure for its HTML driver with these. A mark takes a place on the
 * line, even one of .taga's, which other devices never see. */
static void add_mark(struct troff *troff, bool is_shown)
{
    if (token_ends_line(troff))
        return;
    const struct text *mark = copy_rest_of_line(troff, true);
    struct item item = {
        .kind = ITEM_DEVICE_CONTROL, .variant = CONTROL_TAG, .box = box_new(NULL, 0)};
    item.box->text = text_new();
    if (is_shown)
        text_add_text(item.box->text, mark);
    if (page_is_due(troff))
        page_begin(troff, 0);
    line_add_item(troff, item);
}

/* .tag text */
static void add_tag(struct troff *troff)
{
    add_mark(troff, true);
}

/* .taga text */
static void add_late_tag(struct troff *troff)
{
    add_mark(troff, false);
}

const struct request device_requests[] = {
    {"device", add_control},
    {"devicem", add_control_macro},
    {"tag", add_tag},
    {"taga", add_late_tag},
    {0},
};
