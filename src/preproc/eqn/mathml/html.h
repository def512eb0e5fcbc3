/* MathML on its way through troff to the HTML driver. eqn(1) describes the form. */
#ifndef CROFF_EQN_HTML_H
#define CROFF_EQN_HTML_H

#include "../code.h"

struct box html_box(struct code *code, const struct equation *equation);

#endif
