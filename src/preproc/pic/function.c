#include "function.h"

#include <stdlib.h>
#include <string.h>

static double checked(struct pic *pic, double number)
{
    if (!isfinite(number))
        fail(pic, "the result of the calculation is too large");
    return number;
}

double apply_operator(struct pic *pic, int symbol, double left, double right)
{
    switch (symbol) {
    case '+':
        return checked(pic, left + right);
    case '-':
        return checked(pic, left - right);
    case '*':
        return checked(pic, left * right);
    case '/':
    case '%':
        if (right == 0)
            fail(pic, "division by zero in '%c'", symbol);
        return checked(pic, symbol == '/' ? left / right : fmod(left, right));
    case '^':
        if (left < 0 && right != floor(right))
            fail(pic, "'^' cannot raise %g to the power %g", left, right);
        return checked(pic, pow(left, right));
    case '<':
        return left < right;
    case '>':
        return left > right;
    case TOKEN_AT_MOST:
        return left <= right;
    case TOKEN_AT_LEAST:
        return left >= right;
    case TOKEN_EQUAL:
        return left == right;
    case TOKEN_UNEQUAL:
        return left != right;
    case TOKEN_BOTH:
        return left != 0 && right != 0;
    default:
        return left != 0 || right != 0;
    }
}

double next_random(void)
{
    enum { RANGE = 1 << 15 };
    return (double)(random() % RANGE) / RANGE;
}

double apply_function(struct pic *pic, enum function function, double first, double second)
{
    switch (function) {
    case FUNCTION_SIN:
        return sin(first);
    case FUNCTION_COS:
        return cos(first);
    case FUNCTION_LOG:
        if (first <= 0)
            fail(pic, "'log' needs a positive number, not %g", first);
        return log10(first);
    case FUNCTION_EXP:
        return checked(pic, pow(10, first));
    case FUNCTION_SQRT:
        if (first < 0)
            fail(pic, "'sqrt' cannot take the negative number %g", first);
        return sqrt(first);
    case FUNCTION_INT:
        return trunc(first);
    case FUNCTION_RAND:
        return 1 + floor(next_random() * first);
    case FUNCTION_SRAND:
        srandom((unsigned)(long long)fmod(first, ldexp(1, 32)));
        return 0;
    case FUNCTION_ATAN2:
        return atan2(first, second);
    case FUNCTION_MAX:
        return fmax(first, second);
    default:
        return fmin(first, second);
    }
}

/* The length of the conversion at `text`, or 0 if it is not one that takes a double. */
static size_t conversion_length(const char *text)
{
    enum { MOST_DIGITS = 3 };
    size_t length = 1 + strspn(text + 1, "#-+ 0");
    size_t width = strspn(text + length, "0123456789"), precision = 0;
    length += width;
    if (text[length] == '.') {
        precision = strspn(text + length + 1, "0123456789");
        length += 1 + precision;
    }
    if (width > MOST_DIGITS || precision > MOST_DIGITS || !text[length] ||
        !strchr("eEfgG", text[length]))
        return 0;
    return length + 1;
}

const char *format_numbers(struct pic *pic, const char *format, const double *numbers, size_t count)
{
    enum { WORK_PER_CONVERSION = 200 };
    struct buffer *text = &pic->scratch;
    text->length = 0;
    size_t used = 0;
    for (const char *at = format; *at;) {
        size_t length = 0;
        if (at[0] == '%' && at[1] == '%') {
            at++;
        } else if (*at == '%' && !(length = conversion_length(at))) {
            complain(pic, "the format '%s' can use only %%e, %%f, %%g and %%%%", format);
        } else if (length && used == count) {
            complain(pic, "the format '%s' needs more arguments", format);
            length = 0;
        }
        if (length == 0) {
            buffer_add_byte(text, *at++);
            continue;
        }
        spend(pic, LIMIT_WORK, WORK_PER_CONVERSION);
        buffer_format(text, keep_text(pic, (struct span){at, length}), numbers[used++]);
        at += length;
    }
    return keep_text(pic, (struct span){text->data, text->length});
}
