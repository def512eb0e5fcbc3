#include "statement.h"

#include "attribute.h"
#include "base/sandbox.h"
#include "control.h"
#include "expression.h"
#include "function.h"
#include "input.h"
#include "layout.h"
#include "lexer.h"
#include "scope.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct place run_statement(struct pic *pic);

static bool ends_statement(const struct token *token)
{
    return token->kind == TOKEN_SEPARATOR || token->kind == TOKEN_END || token->kind == '}' ||
           token->kind == ']';
}

/* Returns the place of the first. */
static struct place run_statements(struct pic *pic, int closer, const char *wanted)
{
    struct place first = {.point = pic->cursor.here};
    size_t count = 0;
    while (!accept(pic, closer)) {
        if (accept(pic, TOKEN_SEPARATOR))
            continue;
        if (ends_statement(peek(pic)))
            fail_expecting(pic, wanted);
        struct place place = run_statement(pic);
        if (count++ == 0)
            first = place;
        if (!ends_statement(peek(pic)))
            fail_expecting(pic, "';' or a new line");
    }
    return first;
}

void run_source(struct pic *pic)
{
    struct token pending = pic->token;
    pic->token.kind = TOKEN_NONE;
    run_statements(pic, TOKEN_END, "a statement");
    input_pop(pic);
    pic->token = pending;
}

static struct object *new_object(struct pic *pic, enum object_kind kind)
{
    struct object *object = allocate(pic, 1, sizeof *object);
    object->kind = kind;
    object->location = pic->location;
    return object;
}

static struct object *run_block(struct pic *pic)
{
    struct cursor outside = pic->cursor;
    size_t first = pic->object_count;
    if (pic->block_depth == 0)
        pic->outer_object_count = first;
    pic->cursor.here = (struct point){0, 0};
    scope_enter_block(pic);
    run_statements(pic, ']', "']'");

    struct object *block = new_object(pic, OBJECT_BLOCK);
    block->child_count = pic->object_count - first;
    block->children = allocate(pic, block->child_count, sizeof *block->children);
    for (size_t i = 0; i < block->child_count; i++)
        block->children[i] = pic->objects[first + i];
    pic->object_count = first;
    scope_leave_block(pic, block);
    pic->cursor = outside;
    return block;
}

/* A new object with what comes before its attributes, or NULL if none starts here. */
static struct object *parse_object_start(struct pic *pic)
{
    if (peek(pic)->kind == TOKEN_OBJECT)
        return new_object(pic, take(pic).detail);
    if (starts_text(peek(pic))) {
        pic->location = peek(pic)->location;
        return new_object(pic, OBJECT_TEXT);
    }
    if (accept(pic, '['))
        return run_block(pic);
    if (!accept(pic, TOKEN_PLOT))
        return NULL;
    double number = parse_number(pic);
    const char *format = starts_text(peek(pic)) ? parse_text(pic) : "%g";
    struct object *text = new_object(pic, OBJECT_TEXT);
    object_add_text(pic, text, format_numbers(pic, format, &number, 1));
    return text;
}

static bool names_position(const struct token *token)
{
    bool is_word = token->kind == TOKEN_LABEL || token->kind == TOKEN_VARIABLE;
    if (is_word && (token->next_character == ':' || token->next_character == '='))
        return false;
    return starts_expression(token);
}

static struct place run_labelled(struct pic *pic)
{
    if (peek(pic)->next_character != ':' && !peek(pic)->name->binding.is_set)
        fail_expecting(pic, "a statement");
    struct name *label = take(pic).name;
    expect(pic, ':', "':' after the label");
    while (accept(pic, TOKEN_SEPARATOR))
        continue;
    struct place place = names_position(peek(pic)) ? parse_position(pic) : run_statement(pic);
    scope_set_label(pic, label, place);
    return place;
}

static void run_assignment(struct pic *pic)
{
    if (peek(pic)->next_character != '=' && !peek(pic)->name->binding.is_set) {
        if (peek(pic)->next_character == ':')
            scope_look_up(pic);
        fail_at_token(pic, scope_similar_name(pic), "'%s' is not a statement or a macro",
                      peek(pic)->name->key.text);
    }
    struct name *name = take(pic).name;
    if (accept(pic, TOKEN_UPDATE)) {
        name->binding.number = parse_number(pic);
        return;
    }
    expect(pic, '=', "'='");
    scope_set_variable(pic, name, parse_number(pic));
}

/* The arguments of `print` or `command`, joined. */
static const char *parse_message(struct pic *pic)
{
    enum { WORK_PER_NUMBER = 100 };
    const char *message = "";
    do {
        bool is_text = starts_text(peek(pic));
        const char *text = is_text ? parse_text(pic) : "";
        struct value value = is_text ? (struct value){0} : parse_value(pic);
        struct buffer *joined = &pic->scratch;
        joined->length = 0;
        buffer_add_string(joined, message);
        buffer_add_string(joined, text);
        spend(pic, LIMIT_WORK, WORK_PER_NUMBER);
        if (value.is_position)
            buffer_format(joined, "%g, %g", place_point(value.place).x, place_point(value.place).y);
        else if (!is_text)
            buffer_format(joined, "%g", value.number);
        message = keep_text(pic, (struct span){joined->data, joined->length});
    } while (!ends_statement(peek(pic)));
    return message;
}

/* Control characters are shown, not sent to the terminal. */
static void print_message(struct pic *pic, const char *message)
{
    spend(pic, LIMIT_MESSAGES, 1);
    struct buffer *line = &pic->scratch;
    line->length = 0;
    for (const unsigned char *at = (const unsigned char *)message; *at; at++) {
        if (at[0] == 0xC2 && at[1] >= 0x80 && at[1] < 0xA0)
            buffer_format(line, "\\x%02X", *++at);
        else if ((*at < ' ' && *at != '\t') || *at == 0x7F)
            buffer_format(line, "\\x%02X", *at);
        else
            buffer_add_byte(line, *at);
    }
    fprintf(stderr, "%s\n", buffer_string(line));
}

static void add_command(struct pic *pic, const char *text)
{
    struct object *command = new_object(pic, OBJECT_COMMAND);
    object_add_text(pic, command, text);
    layout_add(pic, command);
}

static void run_reset(struct pic *pic)
{
    if (peek(pic)->kind != TOKEN_VARIABLE)
        settings_reset(pic, NULL);
    while (peek(pic)->kind == TOKEN_VARIABLE) {
        settings_reset(pic, take(pic).name);
        accept(pic, ',');
    }
}

static void run_shell(struct pic *pic)
{
    const char *command = read_body(pic).text;
    if (sandbox_is_on())
        complain(pic, "'sh' is not allowed in the sandbox");
    else if (!pic->is_unsafe)
        complain(pic, "'sh' is not run without the option -U");
    else if (system(command) == -1)
        complain(pic, "cannot start a shell for 'sh'");
    input_release(pic);
}

static void run_figname(struct pic *pic)
{
    expect(pic, '=', "'='");
    int kind = peek(pic)->kind == TOKEN_LABEL ? TOKEN_LABEL : TOKEN_VARIABLE;
    pic->figure_name = expect(pic, kind, "a name").name->key.text;
}

static struct place run_group(struct pic *pic)
{
    struct cursor before = pic->cursor;
    struct place place = run_statements(pic, '}', "'}'");
    pic->cursor = before;
    if (!ends_statement(peek(pic)))
        run_statement(pic);
    return place;
}

/* A statement that leaves nothing for a label to name. */
static void run_placeless(struct pic *pic)
{
    if (peek(pic)->kind == TOKEN_VARIABLE)
        run_assignment(pic);
    else if (peek(pic)->kind == TOKEN_DIRECTION)
        pic->cursor.direction = take(pic).detail;
    else if (peek(pic)->kind == TOKEN_COMMAND_LINE)
        add_command(pic, take(pic).text);
    else if (accept(pic, TOKEN_IF))
        run_if(pic);
    else if (accept(pic, TOKEN_FOR))
        run_for(pic);
    else if (accept(pic, TOKEN_COPY))
        run_copy(pic);
    else if (accept(pic, TOKEN_COMMAND))
        add_command(pic, parse_message(pic));
    else if (accept(pic, TOKEN_PRINT))
        print_message(pic, parse_message(pic));
    else if (accept(pic, TOKEN_RESET))
        run_reset(pic);
    else if (accept(pic, TOKEN_SH))
        run_shell(pic);
    else if (accept(pic, TOKEN_FIGNAME))
        run_figname(pic);
    else
        fail_expecting(pic, "a statement");
}

/* Returns what a label before the statement would stand for. */
static struct place run_statement(struct pic *pic)
{
    spend(pic, LIMIT_NESTING, 1);
    struct place place = {.point = pic->cursor.here};
    if (peek(pic)->kind == TOKEN_LABEL)
        place = run_labelled(pic);
    else if (accept(pic, '{'))
        place = run_group(pic);
    else if ((place.object = parse_object_start(pic)))
        parse_attributes(pic, place.object);
    else
        run_placeless(pic);
    spend(pic, LIMIT_NESTING, -1);
    return place;
}
