/* Numeric expressions: operators apply strictly from left to right, and spaces are allowed only
 * inside parentheses. */
#include "input/read.h"
#include "layout/line.h"

#include <stdlib.h>
#include <string.h>

struct parser {
    struct troff *troff;
    int unit;
    bool is_strict;
    bool is_parenthesized;
};

enum { AT_MOST = 256, AT_LEAST, MINIMUM, MAXIMUM };

static bool parse_expression(const struct parser *parser, units *result);

static bool is_unit(int code)
{
    static const bool letters[TOKEN_END + 1] = {
        ['c'] = true, ['f'] = true, ['i'] = true, ['m'] = true, ['M'] = true, ['n'] = true,
        ['p'] = true, ['P'] = true, ['s'] = true, ['u'] = true, ['v'] = true, ['z'] = true};
    return letters[code];
}

static RARELY_CALLED bool overflow(struct troff *troff, distance value, units *result)
{
    if (!troff->edition->saturates_arithmetic) {
        diagnose(troff, MSG_OVERFLOW);
        return false;
    }
    *result = units_clamp(value);
    diagnose(troff, MSG_SATURATED, *result);
    return true;
}

static bool store(struct troff *troff, distance value, units *result)
{
    if (value > INT32_MAX || value < INT32_MIN)
        return overflow(troff, value, result);
    *result = (units)value;
    return true;
}

/* An em, or a fraction of one, in whole quanta and never nothing. */
static distance part_of_em(const struct troff *troff, int divisor)
{
    units width = round_horizontal(troff, environment_em(troff) / divisor);
    return width ? width : troff->horizontal_quantum;
}

/* Convert `digits / divisor` of a unit to basic units. */
static distance apply_unit(const struct troff *troff, int unit, distance digits, distance divisor)
{
    distance inch = troff->device->resolution;
    switch (unit) {
    case 'i':
        return digits * inch / divisor;
    case 'c':
        return digits * inch * 50 / (divisor * 127);
    case 'p':
        return digits * inch / (divisor * POINTS_PER_INCH);
    case 'P':
        return digits * inch / (divisor * 6);
    case 'm':
        return digits * part_of_em(troff, 1) / divisor;
    case 'M':
        return digits * part_of_em(troff, 1) / (divisor * 100);
    case 'n':
        return digits * part_of_em(troff, 2) / divisor;
    case 'v':
        return digits * troff->environment->settings.vertical_spacing.now / divisor;
    case 's':
        return digits * inch / (divisor * troff->device->size_scale * POINTS_PER_INCH);
    case 'z':
        return digits * troff->device->size_scale / divisor;
    case 'f':
        return digits * 65536 / divisor;
    default:
        return divisor == 1 ? digits : digits / divisor;
    }
}

/* The unit of the number just read. Type sizes and lengths do not take each other's units. */
static int parse_unit(const struct parser *parser)
{
    struct troff *troff = parser->troff;
    int given = troff->token.code;
    if (!is_unit(given))
        return parser->unit;
    int unit = given;
    if (parser->unit == 'z' && (given == 'p' || given == 's')) {
        unit = given == 'p' ? 'z' : 'u';
    } else if (parser->unit == NO_UNIT ||
               (parser->unit != 'u' && given != 'u' && (given == 'z') != (parser->unit == 'z'))) {
        diagnose(troff, MSG_UNIT_IGNORED, given);
        unit = parser->unit;
    }
    return unit;
}

/* Read the digits before any point, or enough of them to overflow. */
static inline distance parse_digits(struct troff *troff)
{
    distance digits = 0;
    const struct frame *frame = troff->input.top;
    /* The value of a register need not be read back from its text. */
    if (frame->kind == FRAME_NUMBER && is_digit(troff->token.code) && frame->number > INT32_MIN &&
        (const char *)frame->next == frame->digits + 1 + (frame->number < 0)) {
        digits = abs(frame->number);
        input_pop_number(&troff->input);
        token_next(troff);
    }
    for (; is_digit(troff->token.code); token_next(troff)) {
        digits = digits * 10 + (troff->token.code - '0');
        if (digits > INT32_MAX)
            break;
    }
    return digits;
}

/* What follows the digits of a number: a fraction and a unit, both optional. */
static NEVER_INLINE bool finish_literal(const struct parser *parser, distance digits, units *result)
{
    enum { FINEST_DIVISOR = 1000000 };
    struct troff *troff = parser->troff;
    distance divisor = 1;
    if (digits > INT32_MAX && !troff->edition->saturates_arithmetic)
        return store(troff, digits, result);
    while (is_digit(troff->token.code))
        token_next(troff);
    if (troff->token.code == '.') {
        for (token_next(troff); is_digit(troff->token.code); token_next(troff)) {
            if (divisor < FINEST_DIVISOR && digits <= (INT32_MAX - 9) / 10) {
                digits = digits * 10 + (troff->token.code - '0');
                divisor *= 10;
            }
        }
    }
    distance value = apply_unit(troff, parse_unit(parser), digits, divisor);
    if (!store(troff, value, result))
        *result = units_clamp(value);
    /* Only now, since what follows may change the size of an em. */
    if (is_unit(troff->token.code))
        token_next(troff);
    return true;
}

static inline bool parse_literal(const struct parser *parser, units *result)
{
    struct troff *troff = parser->troff;
    distance digits = parse_digits(troff);
    int code = troff->token.code;
    bool is_bare =
        code != '.' && !is_unit(code) && (parser->unit == 'u' || parser->unit == NO_UNIT);
    if (digits > INT32_MAX || !(is_bare || (code == 'u' && parser->unit != NO_UNIT)))
        return finish_literal(parser, digits, result);
    *result = (units)digits;
    if (code == 'u')
        token_next(troff);
    return true;
}

static bool missing_operand(const struct parser *parser, units *result)
{
    if (parser->is_strict)
        return false;
    diagnose(parser->troff, MSG_MISSING_OPERAND, token_description(parser->troff));
    *result = 0;
    return true;
}

/* (expression) or (unit;expression) */
static bool parse_group(const struct parser *parser, units *result)
{
    struct troff *troff = parser->troff;
    struct parser inner = *parser;
    inner.is_parenthesized = true;
    token_next(troff);
    if (troff->token.code == ')') {
        bool is_allowed = missing_operand(parser, result);
        token_next(troff);
        return is_allowed;
    }
    if (is_unit(troff->token.code)) {
        inner.unit = troff->token.code;
        token_next(troff);
        if (troff->token.code != ';') {
            diagnose(troff, MSG_EXPECTED, "';' after the unit", token_description(troff));
            return false;
        }
        token_next(troff);
    } else if (troff->token.code == ';') {
        inner.unit = NO_UNIT;
        token_next(troff);
    }
    if (!parse_expression(&inner, result))
        return false;
    if (troff->token.code == ')')
        token_next(troff);
    else if (parser->is_strict)
        return false;
    else
        diagnose(troff, MSG_MISSING_PARENTHESIS, token_description(troff));
    return true;
}

static bool parse_term(const struct parser *parser, units *result);

/* |term: the distance from here to that position. */
static bool parse_absolute(const struct parser *parser, units *result)
{
    struct troff *troff = parser->troff;
    token_next(troff);
    if (!parse_term(parser, result))
        return false;
    if (parser->unit == 'v')
        paragraph_settle(troff);
    distance here =
        parser->unit == 'v' ? troff->diversion->position : line_input_position(troff->environment);
    return store(troff, *result - here, result);
}

static bool parse_unsigned_term(const struct parser *parser, units *result)
{
    struct troff *troff = parser->troff;
    int code = troff->token.code;
    if (is_digit(code) || code == '.')
        return parse_literal(parser, result);
    if (code == '(' || code == '|') {
        limits_enter(troff);
        bool is_valid = code == '(' ? parse_group(parser, result) : parse_absolute(parser, result);
        limits_leave(troff);
        return is_valid;
    }
    if (code < TOKEN_UNICODE && strchr("/*%:&<>=", code))
        return missing_operand(parser, result);
    if (!parser->is_strict)
        diagnose(troff, MSG_NOT_A_NUMBER, token_description(troff));
    return false;
}

static NEVER_INLINE bool parse_term(const struct parser *parser, units *result)
{
    struct troff *troff = parser->troff;
    bool is_negative = false;
    for (;; token_next(troff)) {
        int code = troff->token.code;
        if (code == '-')
            is_negative = !is_negative;
        else if (code != '+' && !(code == ' ' && parser->is_parenthesized))
            break;
    }
    return parse_unsigned_term(parser, result) &&
           (!is_negative || store(troff, -(distance)*result, result));
}

/* The operator at the current token, or 0. */
static int parse_operator(struct troff *troff)
{
    int first = troff->token.code;
    switch (first) {
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
    case '&':
    case ':':
        token_next(troff);
        return first;
    case '<':
    case '>':
    case '=':
        break;
    default:
        return 0;
    }
    token_next(troff);
    int second = troff->token.code;
    if (second != '=' && (second != '?' || first == '='))
        return first;
    token_next(troff);
    if (first == '=')
        return first;
    if (second == '=')
        return first == '<' ? AT_MOST : AT_LEAST;
    return first == '<' ? MINIMUM : MAXIMUM;
}

static distance apply_operator(int operation, distance left, distance right)
{
    switch (operation) {
    case '+':
        return left + right;
    case '-':
        return left - right;
    case '*':
        return left * right;
    case '/':
        return left / right;
    case '%':
        return left % right;
    case '&':
        return left > 0 && right > 0;
    case ':':
        return left > 0 || right > 0;
    case '<':
        return left < right;
    case '>':
        return left > right;
    case AT_MOST:
        return left <= right;
    case AT_LEAST:
        return left >= right;
    case MINIMUM:
        return distance_min(left, right);
    case MAXIMUM:
        return distance_max(left, right);
    default:
        return left == right;
    }
}

static bool parse_expression(const struct parser *parser, units *result)
{
    struct troff *troff = parser->troff;
    for (int operation = 0;;) {
        units term;
        if (!(is_digit(troff->token.code) ? parse_literal(parser, &term)
                                          : parse_term(parser, &term)))
            return false;
        if (!operation) {
            *result = term;
        } else if (term == 0 && (operation == '/' || operation == '%')) {
            diagnose(troff, MSG_DIVISION_BY_ZERO);
            return false;
        } else if (!store(troff, apply_operator(operation, *result, term), result)) {
            return false;
        }
        if (parser->is_parenthesized)
            skip_spaces(troff);
        if (troff->token.code <= ' ' || !(operation = parse_operator(troff)))
            return true;
    }
}

static RARELY_CALLED void report_no_number(struct troff *troff)
{
    if (troff->token.code == '\n')
        diagnose(troff, MSG_MISSING, "number");
    else if (troff->token.code == '\t')
        diagnose(troff, MSG_TAB_FOR_NUMBER);
    else
        diagnose(troff, MSG_BRACE_FOR_NUMBER);
}

static inline bool find_number(struct troff *troff)
{
    skip_spaces(troff);
    int code = troff->token.code;
    if (code != '\n' && code != '\t' && code != TOKEN_RIGHT_BRACE)
        return true;
    report_no_number(troff);
    return false;
}

bool read_number(struct troff *troff, int unit, units *result)
{
    units value;
    if (!find_number(troff) ||
        !parse_expression(&(struct parser){.troff = troff, .unit = unit}, &value))
        return false;
    *result = value;
    return true;
}

bool read_strict_number(struct troff *troff)
{
    units value;
    skip_spaces(troff);
    return parse_expression(&(struct parser){.troff = troff, .unit = 'u', .is_strict = true},
                            &value);
}

static bool read_rounded_change(struct troff *troff, int unit, units quantum, units *value)
{
    if (!find_number(troff))
        return false;
    int sign = troff->token.code == '+' ? 1 : troff->token.code == '-' ? -1 : 0;
    if (sign)
        token_next(troff);
    units amount;
    if (!parse_expression(&(struct parser){.troff = troff, .unit = unit}, &amount))
        return false;
    if (quantum > 1)
        amount = units_round(amount, quantum);
    *value = sign ? units_add(*value, (distance)sign * amount) : amount;
    return true;
}

bool read_change(struct troff *troff, int unit, units *value)
{
    return read_rounded_change(troff, unit, 1, value);
}

bool read_horizontal_change(struct troff *troff, int unit, units *value)
{
    return read_rounded_change(troff, unit, troff->horizontal_quantum, value);
}

bool read_vertical_change(struct troff *troff, int unit, units *value)
{
    return read_rounded_change(troff, unit, troff->vertical_quantum, value);
}

bool read_horizontal(struct troff *troff, int unit, units *result)
{
    if (!read_number(troff, unit, result))
        return false;
    *result = round_horizontal(troff, *result);
    return true;
}

bool read_vertical(struct troff *troff, int unit, units *result)
{
    if (!read_number(troff, unit, result))
        return false;
    *result = round_vertical(troff, *result);
    return true;
}
