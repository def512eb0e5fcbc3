/* What the operators and built-in functions compute. Every result is a finite number. */
#ifndef CROFF_PIC_FUNCTION_H
#define CROFF_PIC_FUNCTION_H

#include "pic.h"

double apply_operator(struct pic *pic, int symbol, double left, double right);
double apply_function(struct pic *pic, enum function function, double first, double second);
/* At least 0 and less than 1. */
double next_random(void);
/* `format` with its conversions replaced by `numbers`, as sprintf does. */
const char *format_numbers(struct pic *pic, const char *format, const double *numbers,
                           size_t count);

#endif
