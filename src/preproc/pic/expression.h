/* Numbers, positions and strings, evaluated as they are parsed. */
#ifndef CROFF_PIC_EXPRESSION_H
#define CROFF_PIC_EXPRESSION_H

#include "pic.h"

/* Until its first operand has been read, a position cannot be told from a number. */
struct value {
    bool is_position;
    double number;
    struct place place;
};

bool starts_expression(const struct token *token);
bool starts_text(const struct token *token);

double parse_number(struct pic *pic);
/* A number with no operator outside parentheses. */
double parse_operand(struct pic *pic);
struct place parse_position(struct pic *pic);
struct point parse_point(struct pic *pic);
struct value parse_value(struct pic *pic);
/* A string or a call of sprintf. */
const char *parse_text(struct pic *pic);

#endif
