/* Conditions, branches and loops. */
#include "input/copy.h"
#include "input/read.h"
#include "language/interpreter.h"
#include "layout/line.h"
#include "modules.h"
#include "type/glyph.h"

#include <string.h>

enum verdict { FAILS, HOLDS, IS_MALFORMED, IS_UNFINISHED };

/* Format up to the closing delimiter in a scratch environment, which the caller must leave. */
static bool format_comparand(struct troff *troff, const struct delimiter *delimiter)
{
    for (token_next(troff); !token_closes(troff, delimiter); token_next(troff)) {
        if (token_ends_line(troff)) {
            diagnose(troff, MSG_UNCLOSED_DELIMITER, token_description(troff));
            return false;
        }
        format_text(troff, delimiter->code);
    }
    return true;
}

/* 'one'other': whether the two would print alike. */
static enum verdict compare_output(struct troff *troff)
{
    struct delimiter delimiter = delimiter_here(troff);
    const struct settings *outer = &troff->environment->settings;
    const struct environment *first = environment_enter_scratch(troff, outer);
    bool is_finished = format_comparand(troff, &delimiter);
    const struct environment *second = environment_enter_scratch(troff, outer);
    is_finished = is_finished && format_comparand(troff, &delimiter);
    bool are_equal = items_equal(&first->line.items, &second->line.items);
    environment_leave_scratch(troff);
    environment_leave_scratch(troff);
    troff->control.line_has_input = false;
    if (!is_finished)
        return IS_UNFINISHED;
    token_next(troff);
    return are_equal;
}

static enum verdict test_name(struct troff *troff, int letter)
{
    token_next(troff);
    struct name *name =
        letter == 'd' || letter == 'r' ? read_name(troff) : read_word(troff, "name");
    if (!name)
        return IS_MALFORMED;
    switch (letter) {
    case 'd':
        return name->macro || forward_recall(troff, name);
    case 'r':
        return name->counter != NULL;
    case 'm':
        return color_named(troff, name) != NULL;
    case 'F':
        return font_is_available(troff, name);
    default:
        return style_is_mounted(troff, name);
    }
}

static enum verdict test_character(struct troff *troff)
{
    token_next(troff);
    skip_spaces(troff);
    struct character *character = token_character(troff);
    if (!character) {
        diagnose(troff, MSG_EXPECTED, "a character", token_description(troff));
        return IS_MALFORMED;
    }
    bool exists = character_is_available(troff, character);
    token_next(troff);
    return exists;
}

static bool begins_comparison(const struct troff *troff)
{
    int code = troff->token.code;
    if (troff->edition->operators_delimit_strings && code < 0x80 && !is_digit(code) &&
        strchr("/*%<>=&:)|", code))
        return code != '|';
    return token_can_delimit(troff);
}

static enum verdict test(struct troff *troff)
{
    int letter = troff->token.code;
    switch (letter) {
    case 'n':
    case 't':
    case 'v':
        token_next(troff);
        return letter == (troff->is_nroff ? 'n' : 't');
    case 'e':
    case 'o':
        token_next(troff);
        return (troff->page.number & 1) == (letter == 'o');
    case 'd':
    case 'r':
    case 'm':
    case 'F':
    case 'S':
        return test_name(troff, letter);
    case 'c':
        return test_character(troff);
    case ' ':
        return FAILS;
    default:
        break;
    }
    if (begins_comparison(troff))
        return compare_output(troff);
    units value;
    return read_number(troff, 'u', &value) ? value > 0 : IS_MALFORMED;
}

static void take_branch(struct troff *troff)
{
    while (troff->token.code == ' ' || troff->token.code == TOKEN_LEFT_BRACE)
        token_next(troff);
    troff->control.token_is_pending = true;
}

static enum verdict read_condition(struct troff *troff)
{
    bool is_negated = false;
    for (skip_spaces(troff); troff->token.code == '!'; token_next(troff))
        is_negated = !is_negated;
    enum verdict verdict = test(troff);
    return verdict > HOLDS ? verdict : (verdict == HOLDS) != is_negated;
}

static bool branch(struct troff *troff)
{
    enum verdict verdict = read_condition(troff);
    if (verdict == HOLDS)
        take_branch(troff);
    else if (verdict != IS_UNFINISHED)
        branch_skip(troff);
    return verdict == HOLDS;
}

/* .if condition anything */
static void run_if(struct troff *troff)
{
    branch(troff);
}

/* .ie condition anything */
static void run_if_else(struct troff *troff)
{
    bool held = branch(troff);
    buffer_add_byte(&troff->control.else_results, held);
}

/* .el anything */
static void run_else(struct troff *troff)
{
    struct buffer *results = &troff->control.else_results;
    if (results->length == 0)
        diagnose(troff, MSG_UNMATCHED_ELSE);
    if (results->length && !results->data[--results->length])
        take_branch(troff);
    else
        branch_skip(troff);
}

/* .nop anything */
static void run_anyway(struct troff *troff)
{
    skip_spaces(troff);
    troff->control.token_is_pending = true;
}

static void repeat(struct troff *troff, struct text *body)
{
    struct control *control = &troff->control;
    limits_enter(troff);
    control->loop_depth++;
    input_push_boundary(troff);
    do {
        input_push_text(troff, FRAME_LOOP, body, NULL);
        token_next(troff);
        if (read_condition(troff) != HOLDS)
            break;
        take_branch(troff);
        interpret(troff);
    } while (!control->loop_broken && !troff->input.top->has_returned);
    control->loop_broken = false;
    input_skip_to_boundary(troff);
    input_pop(troff);
    control->loop_depth--;
    limits_leave(troff);
}

/* .while condition anything */
static void run_while(struct troff *troff)
{
    if (token_ends_line(troff)) {
        diagnose(troff, MSG_MISSING, "condition");
        return;
    }
    struct text *body = text_new();
    if (is_ordinary(troff->token.code) || troff->token.code == '\t')
        text_add_byte(body, troff->token.code);
    if (branch_copy(troff, body))
        repeat(troff, body);
    else
        diagnose(troff, MSG_UNBALANCED_LOOP);
    text_release(body);
    troff->token.code = '\n';
}

static bool leave_body(struct troff *troff, const char *request)
{
    if (troff->control.loop_depth == 0) {
        diagnose(troff, MSG_OUTSIDE_LOOP, request);
        return false;
    }
    input_skip_to_boundary(troff);
    troff->token.code = '\n';
    return true;
}

/* .break */
static void break_loop(struct troff *troff)
{
    troff->control.loop_broken = leave_body(troff, "break");
}

/* .continue */
static void continue_loop(struct troff *troff)
{
    leave_body(troff, "continue");
}

const struct request condition_requests[] = {
    {"break", break_loop}, {"continue", continue_loop}, {"el", run_else},     {"ie", run_if_else},
    {"if", run_if},        {"nop", run_anyway},         {"while", run_while}, {0},
};
