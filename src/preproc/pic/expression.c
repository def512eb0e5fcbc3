#include "expression.h"

#include "function.h"
#include "lexer.h"
#include "place.h"
#include "scope.h"

#include <string.h>

enum precedence {
    BINDS_NOTHING,
    BINDS_EITHER,
    BINDS_BOTH,
    BINDS_EQUALITY,
    BINDS_ORDER,
    BINDS_SUM,
    BINDS_PRODUCT,
    BINDS_SIGN,
    BINDS_POWER,
};

static struct value parse_primary(struct pic *pic);

static struct value number_value(double number)
{
    return (struct value){.number = number};
}

static struct value point_value(struct point point)
{
    return (struct value){.is_position = true, .place.point = point};
}

bool starts_text(const struct token *token)
{
    return token->kind == TOKEN_STRING || token->kind == TOKEN_SPRINTF;
}

bool starts_expression(const struct token *token)
{
    switch (token->kind) {
    case TOKEN_NUMBER:
    case TOKEN_VARIABLE:
    case TOKEN_FUNCTION:
    case '(':
    case '-':
    case '+':
    case '!':
        return true;
    case TOKEN_DIRECTION:
        return token->precedes_of;
    default:
        return starts_place(token);
    }
}

static enum precedence precedence_of(int kind)
{
    switch (kind) {
    case TOKEN_EITHER:
        return BINDS_EITHER;
    case TOKEN_BOTH:
        return BINDS_BOTH;
    case TOKEN_EQUAL:
    case TOKEN_UNEQUAL:
        return BINDS_EQUALITY;
    case '<':
    case '>':
    case TOKEN_AT_MOST:
    case TOKEN_AT_LEAST:
        return BINDS_ORDER;
    case '+':
    case '-':
        return BINDS_SUM;
    case '*':
    case '/':
    case '%':
        return BINDS_PRODUCT;
    case '^':
        return BINDS_POWER;
    default:
        return BINDS_NOTHING;
    }
}

double parse_operand(struct pic *pic)
{
    struct value value = parse_primary(pic);
    if (value.is_position)
        fail_expecting(pic, "'.x' or '.y' to make a number of the position");
    return value.number;
}

/* Apply to `left` the operators that follow, while they bind at least as tightly as `least`. */
static double parse_operators(struct pic *pic, double left, enum precedence least)
{
    spend(pic, LIMIT_NESTING, 1);
    for (enum precedence precedence; (precedence = precedence_of(peek(pic)->kind)) >= least;) {
        int symbol = take(pic).kind;
        double right = parse_operand(pic);
        right = parse_operators(pic, right, symbol == '^' ? precedence : precedence + 1);
        left = apply_operator(pic, symbol, left, right);
    }
    spend(pic, LIMIT_NESTING, -1);
    return left;
}

double parse_number(struct pic *pic)
{
    return parse_operators(pic, parse_operand(pic), BINDS_EITHER);
}

static double parse_sum(struct pic *pic)
{
    return parse_operators(pic, parse_operand(pic), BINDS_SUM);
}

static double parse_call(struct pic *pic)
{
    enum function function = take(pic).detail;
    expect(pic, '(', "'('");
    if (function == FUNCTION_RAND && accept(pic, ')'))
        return next_random();
    double first = parse_number(pic), second = 0;
    if (function >= FUNCTION_ATAN2) {
        expect(pic, ',', "',' and a second argument");
        second = parse_number(pic);
    }
    expect(pic, ')', "')'");
    return apply_function(pic, function, first, second);
}

const char *parse_text(struct pic *pic)
{
    if (!accept(pic, TOKEN_SPRINTF))
        return expect(pic, TOKEN_STRING, "a string").text;
    expect(pic, '(', "'('");
    const char *format = expect(pic, TOKEN_STRING, "a format string").text;
    double *numbers = NULL;
    size_t count = 0;
    while (accept(pic, ',')) {
        numbers = extend(pic, numbers, count, sizeof *numbers);
        numbers[count++] = parse_number(pic);
    }
    expect(pic, ')', "')'");
    return format_numbers(pic, format, numbers, count);
}

static double parse_text_comparison(struct pic *pic)
{
    const char *left = parse_text(pic);
    bool wants_equal = accept(pic, TOKEN_EQUAL);
    if (!wants_equal)
        expect(pic, TOKEN_UNEQUAL, "'==' or '!=' after the string");
    return (strcmp(left, parse_text(pic)) == 0) == wants_equal;
}

/* (number), (position), or (position, position): the x of one and the y of the other. */
static struct value parse_parentheses(struct pic *pic)
{
    take(pic);
    struct value value = parse_value(pic);
    if (value.is_position && accept(pic, ','))
        value = point_value((struct point){place_point(value.place).x, parse_point(pic).y});
    expect(pic, ')', "')'");
    return value;
}

static struct value parse_unmeasured(struct pic *pic)
{
    const struct token *token = peek(pic);
    switch (token->kind) {
    case TOKEN_NUMBER:
        return number_value(take(pic).number);
    case TOKEN_VARIABLE: {
        double number = scope_look_up(pic)->number;
        take(pic);
        return number_value(number);
    }
    case TOKEN_FUNCTION:
        return number_value(parse_call(pic));
    case TOKEN_STRING:
    case TOKEN_SPRINTF:
        return number_value(parse_text_comparison(pic));
    case '(':
        return parse_parentheses(pic);
    case '-':
    case '+':
    case '!': {
        int sign = take(pic).kind;
        double number = parse_operators(pic, parse_operand(pic), BINDS_SIGN);
        return number_value(sign == '!' ? number == 0 : sign == '-' ? -number : number);
    }
    default:
        if (!starts_place(token))
            fail_expecting(pic, "a number or position");
        return (struct value){.is_position = true, .place = parse_place(pic)};
    }
}

static struct value parse_primary(struct pic *pic)
{
    spend(pic, LIMIT_NESTING, 1);
    struct value value = parse_unmeasured(pic);
    if (value.is_position && peek(pic)->kind == TOKEN_MEASURE)
        value = number_value(place_measure(value.place, take(pic).detail));
    spend(pic, LIMIT_NESTING, -1);
    return value;
}

/* What is added to a position: a pair of numbers, or another position. */
static struct point parse_offset(struct pic *pic)
{
    struct value value = parse_primary(pic);
    if (value.is_position)
        return place_point(value.place);
    double x = parse_operators(pic, value.number, BINDS_SUM);
    expect(pic, ',', "',' and a second coordinate");
    return (struct point){x, parse_sum(pic)};
}

static struct value parse_offsets(struct pic *pic, struct value position)
{
    while (precedence_of(peek(pic)->kind) == BINDS_SUM) {
        double sign = take(pic).kind == '-' ? -1 : 1;
        struct point offset = point_times(parse_offset(pic), sign);
        position = point_value(point_add(place_point(position.place), offset));
    }
    return position;
}

/* After `number <`: either two positions and `>`, or the rest of a comparison. */
static struct value parse_angle_bracket(struct pic *pic, double number)
{
    struct value first = parse_primary(pic);
    if (!first.is_position) {
        double right = parse_operators(pic, first.number, BINDS_SUM);
        if (!accept(pic, ','))
            return number_value(parse_operators(pic, number < right, BINDS_EITHER));
        first = point_value((struct point){right, parse_sum(pic)});
    }
    struct point from = place_point(parse_offsets(pic, first).place);
    expect(pic, ',', "',' and a second position");
    struct point to = parse_point(pic);
    expect(pic, '>', "'>'");
    return point_value(point_between(from, to, number));
}

/* Whatever follows a number: it may yet turn out to start a position. */
static struct value parse_after_number(struct pic *pic, double number)
{
    if (accept(pic, ','))
        return point_value((struct point){number, parse_sum(pic)});
    if (accept(pic, '<'))
        return parse_angle_bracket(pic, number);
    if (accept(pic, TOKEN_OF)) {
        expect(pic, TOKEN_THE, "'the way between'");
        expect(pic, TOKEN_WAY, "'way between'");
        expect(pic, TOKEN_BETWEEN, "'between'");
    } else if (!accept(pic, TOKEN_BETWEEN)) {
        return number_value(parse_operators(pic, number, BINDS_EITHER));
    }
    struct point from = parse_point(pic);
    expect(pic, TOKEN_AND, "'and'");
    return point_value(point_between(from, parse_point(pic), number));
}

struct value parse_value(struct pic *pic)
{
    struct value value = parse_primary(pic);
    spend(pic, LIMIT_NESTING, 1);
    if (!value.is_position)
        value = parse_after_number(pic, parse_operators(pic, value.number, BINDS_SUM));
    if (value.is_position)
        value = parse_offsets(pic, value);
    spend(pic, LIMIT_NESTING, -1);
    return value;
}

struct place parse_position(struct pic *pic)
{
    struct value value = parse_value(pic);
    if (!value.is_position)
        fail_expecting(pic, "',' and a second coordinate");
    return value.place;
}

struct point parse_point(struct pic *pic)
{
    return place_point(parse_position(pic));
}
