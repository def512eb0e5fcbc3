/* Device controls: finding what obeys each, and reading their arguments. */
#include "pdf.h"

#include <math.h>
#include <stdlib.h>

bool control_length(const struct pdf *pdf, const char **text, double *points)
{
    static const char units[] = "ipcPuz";
    const double sizes[] = {
        72, 1, 72 / 2.54, 12, pdf->points_per_unit, 1.0 / pdf->driver.device->size_scale};
    struct span word = control_word(text);
    char *end;
    double value = strtod(word.data, &end);
    const char *unit = end == *text ? units + 1 : end + 1 == *text ? strchr(units, *end) : NULL;
    bool is_length = end != word.data && unit && fabs(value) < 1e10;
    *points = is_length ? value * sizes[unit - units] : 0;
    return is_length;
}

struct span control_rest(const char *text)
{
    struct span rest = span_of(text + strspn(text, " \t\n"));
    while (rest.length && strchr(" \t\n", rest.data[rest.length - 1]))
        rest.length--;
    return rest;
}

static void begin_invisible(struct pdf *pdf, const char *arguments)
{
    (void)arguments;
    pdf->invisible_depth++;
}

static void end_invisible(struct pdf *pdf, const char *arguments)
{
    (void)arguments;
    if (pdf->invisible_depth)
        pdf->invisible_depth--;
    else
        PDF_WARN(pdf, "'ps: endinvis' has no 'ps: invis' before it");
}

static void reverse_glyphs(struct pdf *pdf, const char *arguments)
{
    (void)arguments;
    pdf->is_reversed = !pdf->is_reversed;
}

struct control {
    const char *name;
    control_handler *obey;
    bool needs_page;
};

static const struct control postscript_controls[] = {
    {"exec", postscript_execute, false}, {"file", postscript_refuse, false},
    {"import", pictures_import, true},   {"invis", begin_invisible, false},
    {"endinvis", end_invisible, false},  {0},
};

static const struct control pdf_controls[] = {
    {"background", backgrounds_obey, false},
    {"bookmark", bookmarks_mark, true},
    {"destination", destinations_mark, true},
    {"info", document_set_information, false},
    {"link", hotspot_start_link, false},
    {"markend", hotspot_end, false},
    {"markrestart", hotspot_resume, false},
    {"markstart", hotspot_start, false},
    {"marksuspend", hotspot_suspend, false},
    {"movepage", pages_move, true},
    {"note", annotations_add_note, true},
    {"pagename", pages_name, false},
    {"pagenumbering", pages_set_numbering, false},
    {"pdfpic", pictures_place, true},
    {"switchtopage", pages_switch, false},
    {"transition", slides_set_transition, false},
    {"xrev", reverse_glyphs, false},
    {0},
};

/* False if the table has no such control. */
static bool dispatch(struct pdf *pdf, const struct control *control, const char *text)
{
    struct span name = control_word(&text);
    while (control->name && !span_equals(name, control->name))
        control++;
    if (!control->name)
        return false;
    if (control->needs_page && !pdf->driver.in_page)
        PDF_WARN(pdf, "'%s' before the first page is left out", control->name);
    else
        control->obey(pdf, text);
    return true;
}

/* Controls for other devices are not this driver's concern, nor are grops's others. */
void controls_obey(struct driver *driver, const char *text)
{
    struct pdf *pdf = driver->context;
    if (control_tag(&text, "text:")) {
        clusters_begin(pdf, text);
    } else if (control_tag(&text, "ps:")) {
        dispatch(pdf, postscript_controls, text);
    } else if (control_tag(&text, "papersize=")) {
        pages_set_size(pdf, text);
    } else if (control_tag(&text, "pdf:") && !dispatch(pdf, pdf_controls, text)) {
        struct span name = control_word(&text);
        PDF_WARN(pdf, "unknown control 'pdf: %.*s'", (int)name.length, name.data);
    }
}
