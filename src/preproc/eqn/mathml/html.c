/* The device controls that carry MathML. */
#include "html.h"

#include "../escape.h"
#include "../terminal/terminal.h"
#include "mathml.h"
#include "token.h"

#include <string.h>

/* But for the strings of numbers, nothing is left that troff could take for an escape, a quote or
 * the end of an argument. */
static void add_percent_encoded(struct box *box, const char *text)
{
    for (bool is_string = false; *text; text++) {
        if (*text == *MATHML_STRING_MARK)
            is_string = !is_string;
        else if (is_string || is_ascii_letter(*text) || is_ascii_digit(*text) ||
                 strchr("<>/=", *text))
            buffer_add_byte(&box->text, *text);
        else
            box_format(box, "%%%02X", (unsigned char)*text);
    }
}

/* The text between the controls gives the equation a width, without which a macro package would
 * take it for empty. The space is escaped so that it cannot split a macro argument. */
struct box html_box(struct code *code, const struct equation *equation)
{
    struct buffer mathml = {0};
    mathml_write(&mathml, equation);
    struct line line = {.code = code};
    line_add(&line, equation->root, terminal_style(code));

    struct box box = box_empty();
    box_format(&box, "\\X'html:math\\ ");
    add_percent_encoded(&box, buffer_string(&mathml));
    box_format(&box, "'%s\\X'html:math-end'", buffer_string(&line.text));
    buffer_free(&mathml);
    buffer_free(&line.text);
    return box;
}
