#include "language/interpreter.h"

#include "input/read.h"
#include "input/scan.h"
#include "language/macros.h"
#include "language/registers.h"
#include "language/throughput.h"
#include "layout/line.h"
#include "layout/tabs.h"

static void add_plain(struct troff *troff, enum item_kind kind)
{
    line_add_item(troff, (struct item){.kind = kind});
}

static void add_spacing(struct troff *troff, int code)
{
    struct item item = {.paint = troff->environment->settings.paint};
    if (code == TOKEN_BREAK_POINT) {
        item.kind = ITEM_BREAK_POINT;
        item.variant = BREAK_POINT_TYPED;
        item.flags = ITEM_IS_SET;
    } else {
        item.kind = code == TOKEN_UNBREAKABLE_SPACE ? ITEM_UNBREAKABLE_SPACE : ITEM_MOTION;
        item.variant = code == TOKEN_FIXED_SPACE ? MOTION_FIXED_SPACE : 0;
        item.width = (code == '\b' ? -1 : 1) * environment_space_width(troff);
    }
    line_add_item(troff, item);
}

void format_token(struct troff *troff)
{
    struct token *token = &troff->token;
    switch (token->code) {
    case ' ':
        line_add_space(troff);
        break;
    case '\t':
    case TOKEN_LEADER:
        line_add_tab(troff, token->code == TOKEN_LEADER);
        break;
    case '\b':
    case TOKEN_BREAK_POINT:
    case TOKEN_FIXED_SPACE:
    case TOKEN_UNBREAKABLE_SPACE:
        add_spacing(troff, token->code);
        break;
    case TOKEN_ITEM:
    case TOKEN_MOTION:
        line_add_item(troff, item_copy(&token->item));
        break;
    case TOKEN_DUMMY:
        add_plain(troff, ITEM_DUMMY);
        break;
    case TOKEN_TRANSPARENT_DUMMY:
        add_plain(troff, ITEM_TRANSPARENT_DUMMY);
        break;
    case TOKEN_HYPHENATION_POINT:
        if (!troff->environment->is_scratch && !troff->environment->settings.hyphen_indicator)
            line_add_hyphenation_point(troff);
        break;
    case TOKEN_ITALIC_CORRECTION:
        line_add_italic_correction(troff);
        break;
    case TOKEN_CONTINUATION:
        line_interrupt(troff);
        break;
    case TOKEN_SPREAD:
        troff->environment->line.spreads = true;
        break;
    case TOKEN_MARK:
        register_set(troff, token->name, units_clamp(line_input_position(troff->environment)));
        break;
    default: {
        struct character *character = token_character(troff);
        if (character)
            line_add_character(troff, character);
    }
    }
}

void format_text(struct troff *troff, int stop)
{
    int code = troff->token.code;
    if (code < TOKEN_UNICODE && troff->characters.is_plain[code]) {
        if (token_is_last_byte(troff) && line_add_plain_token(troff, stop))
            return;
        line_add_character(troff, &troff->characters.ascii[code]);
    } else {
        format_token(troff);
    }
    if (troff->traps.has_sprung)
        return;
    if (troff->scripts.shaper)
        scripts_add_rest(troff, stop);
    line_add_plain_text(troff, stop);
}

/* The first text of a document begins the first page. The token is put back, to be read again
 * after any trap at the top of that page. */
static bool waits_for_page(struct troff *troff)
{
    if (!page_is_due(troff))
        return false;
    input_push_token(troff, &troff->token);
    page_begin(troff, 0);
    return true;
}

/* The name after a control character, or NULL. */
static struct name *read_command(struct troff *troff)
{
    struct name *name = troff->input.compatible ? NULL : scan_word(troff, troff->input.top->next);
    if (name)
        return name;
    do
        token_next(troff);
    while (troff->token.code == ' ' || troff->token.code == '\t');
    return troff->token.code == '\n' ? NULL : read_optional_name(troff);
}

static void run_control_line(struct troff *troff)
{
    struct control *control = &troff->control;
    control->breaks = troff->token.code == troff->environment->settings.control_character;
    struct name *name = read_command(troff);
    if (name)
        macro_invoke(troff, name);
    if (!control->token_is_pending) {
        skip_to_line_end(troff);
        control->line_has_input = false;
    }
}

static void run_blank_line(struct troff *troff)
{
    if (troff->control.blank_line_macro)
        trap_spring(troff, troff->control.blank_line_macro);
    else
        diversion_add_blank_line(troff);
}

static void run_newline(struct troff *troff)
{
    struct control *control = &troff->control;
    bool is_blank = control->at_line_start && !control->line_has_input &&
                    !troff->environment->line.was_interrupted;
    control->at_line_start = true;
    control->line_has_input = false;
    if (is_blank)
        run_blank_line(troff);
    else
        line_end_input(troff);
}

static void run_leading_spaces(struct troff *troff)
{
    units space_width = environment_space_width(troff);
    distance count = 0;
    for (; troff->token.code == ' '; token_next(troff))
        count++;
    if (troff->token.code == '\n') {
        troff->control.line_has_input = false;
        run_blank_line(troff);
        return;
    }
    input_push_token(troff, &troff->token);
    troff->control.at_line_start = false;
    troff->results.leading_spaces = units_clamp(count);
    troff->results.leading_width = units_clamp(count * space_width);
    if (troff->control.leading_space_macro) {
        trap_spring(troff, troff->control.leading_space_macro);
    } else {
        line_break(troff);
        struct item indent = motion_item(troff, troff->results.leading_width);
        indent.variant = MOTION_INDENT;
        line_add_item(troff, indent);
    }
}

/* An item from a diversion, or from an escape such as \v. */
static void run_item(struct troff *troff)
{
    const struct item *item = &troff->token.item;
    if (item->kind == ITEM_DIVERTED_SPACE) {
        troff->control.at_line_start = true;
        if (troff->environment->settings.fills)
            diversion_add_blank_line(troff);
        else
            diversion_space(troff, item->amount, false);
    } else if (item->kind == ITEM_COPIED_FILE) {
        troff->control.at_line_start = true;
        throughput_copy_file(troff, item);
    } else if (!(item->flags & ITEM_IS_UNFORMATTED)) {
        troff->control.at_line_start = false;
        line_add_diverted(troff, item);
    } else if (item->kind == ITEM_WORD_SPACE) {
        for (int i = 0; i < item->typed.count; i++)
            line_add_sized_space(troff, item->amount, item->typed.sentence_width);
    } else {
        line_add_tab(troff, false);
    }
}

static void run_text(struct troff *troff)
{
    struct control *control = &troff->control;
    int code = troff->token.code;
    if (code == TOKEN_THROUGHPUT && !control->at_line_start)
        return;
    if (waits_for_page(troff))
        return;
    if (code == ' ' && control->at_line_start && !troff->environment->line.was_interrupted) {
        run_leading_spaces(troff);
    } else if (code == TOKEN_ITEM || code == TOKEN_MOTION) {
        run_item(troff);
    } else if (code == TOKEN_THROUGHPUT) {
        throughput_line(troff);
    } else {
        control->at_line_start = false;
        format_text(troff, '\n');
    }
}

static bool is_control_character(const struct troff *troff)
{
    const struct settings *settings = &troff->environment->settings;
    int code = troff->token.code;
    return (code == settings->control_character || code == settings->no_break_character) &&
           !troff->control.line_has_input;
}

void interpret(struct troff *troff)
{
    struct control *control = &troff->control;
    size_t outer_floor = control->trap_floor;
    control->trap_floor = control->trap_line_starts.length;
    control->at_line_start = true;
    for (;;) {
        if (control->token_is_pending)
            control->token_is_pending = false;
        else
            token_next(troff);
        troff->traps.has_sprung = false;
        int code = troff->token.code;
        if (control->at_line_start && troff->input.depth == troff->input.file_depth)
            limits_begin_line(&troff->limits);
        if (control->at_line_start && is_control_character(troff))
            run_control_line(troff);
        else if (code == '\n')
            run_newline(troff);
        else if (code == TOKEN_ACTION)
            troff->token.action(troff);
        else if (code == TOKEN_END)
            break;
        else
            run_text(troff);
    }
    control->trap_line_starts.length = control->trap_floor;
    control->trap_floor = outer_floor;
    control->at_line_start = true;
}

void interpreter_begin_trap(struct troff *troff)
{
    struct control *control = &troff->control;
    buffer_add_byte(&control->trap_line_starts, control->at_line_start);
    control->at_line_start = true;
    control->line_has_input = false;
}

void interpreter_end_trap(struct troff *troff)
{
    struct control *control = &troff->control;
    struct buffer *starts = &control->trap_line_starts;
    if (starts->length > control->trap_floor)
        control->at_line_start = starts->data[--starts->length];
    control->line_has_input = false;
    if (starts->length == control->trap_floor)
        line_release_held(troff);
}
