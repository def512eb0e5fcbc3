/* Coloured pages, and boxes behind text that may go on for several pages. A box is drawn once its
 * end is known, under everything else on the page. */
#include "pdf.h"

static void draw_box(struct buffer *out, const struct background *box, double left, double top,
                     double right, double bottom)
{
    if ((box->is_filled || box->is_outlined) && bottom > top) {
        buffer_add_string(out, "q\n");
        graphics_put_color(out, &box->fill, false);
        graphics_put_color(out, &box->stroke, true);
        put_number(out, box->weight);
        buffer_add_string(out, "w ");
        put_numbers(out, (double[]){left, -bottom, right - left, bottom - top}, 4);
        buffer_format(out, "re %c Q\n", !box->is_outlined ? 'f' : box->is_filled ? 'B' : 'S');
    }
    if (box->inner.length)
        buffer_add(out, box->inner.data, box->inner.length);
}

void backgrounds_draw(const struct pdf *pdf, struct buffer *out)
{
    const struct backgrounds *backgrounds = &pdf->backgrounds;
    draw_box(out, &backgrounds->page, 0, 0, pdf->pages.size.x, pdf->pages.size.y);
    for (const struct background *box = backgrounds->open;
         box < backgrounds->open + backgrounds->depth; box++)
        draw_box(out, box, box->left, box->start, box->right, box->end);
}

void backgrounds_turn_page(struct backgrounds *backgrounds)
{
    backgrounds->page.inner.length = 0;
    for (struct background *box = backgrounds->open; box < backgrounds->open + backgrounds->depth;
         box++) {
        box->start = box->top;
        box->end = box->bottom;
        box->inner.length = 0;
    }
}

void backgrounds_free(struct backgrounds *backgrounds)
{
    buffer_free(&backgrounds->page.inner);
    while (backgrounds->depth)
        buffer_free(&backgrounds->open[--backgrounds->depth].inner);
}

static void close_box(struct pdf *pdf)
{
    struct backgrounds *backgrounds = &pdf->backgrounds;
    if (!backgrounds->depth) {
        backgrounds->page.is_filled = backgrounds->page.is_outlined = false;
        return;
    }
    struct background *box = &backgrounds->open[--backgrounds->depth];
    struct background *outer = backgrounds->depth ? box - 1 : &backgrounds->page;
    draw_box(&outer->inner, box, box->left, box->start, box->right, pdf_position(pdf).y);
    buffer_free(&box->inner);
}

static double from_top(const struct pdf *pdf, double place)
{
    return place < 0 ? pdf->pages.size.y + place : place;
}

static void leave_room_for_footnotes(struct pdf *pdf, const char *arguments)
{
    double bottom;
    if (!control_length(pdf, &arguments, &bottom))
        PDF_WARN(pdf, "'pdf: background footnote' needs a position");
    else
        for (size_t i = 0; i < pdf->backgrounds.depth; i++)
            pdf->backgrounds.open[i].end = from_top(pdf, bottom);
}

static void open_box(struct pdf *pdf, struct span command, const char *arguments)
{
    struct backgrounds *backgrounds = &pdf->backgrounds;
    struct background box = {.is_filled = span_search(command, "fill"),
                             .is_outlined = span_search(command, "box"),
                             .stroke = pdf->driver.stroke,
                             .fill = pdf->driver.fill};
    bool is_placed =
        control_length(pdf, &arguments, &box.left) && control_length(pdf, &arguments, &box.top) &&
        control_length(pdf, &arguments, &box.right) && control_length(pdf, &arguments, &box.bottom);
    if (!control_length(pdf, &arguments, &box.weight))
        box.weight = driver_line_width(&pdf->driver) * pdf->points_per_unit;
    box.is_outlined &= box.weight > 0;
    box.start = pdf_position(pdf).y;
    box.end = box.bottom = from_top(pdf, box.bottom);
    if (span_search(command, "page")) {
        box.inner = backgrounds->page.inner;
        backgrounds->page = box;
    } else if (!is_placed) {
        PDF_WARN(pdf, "'pdf: background' needs the left, top, right and bottom of the box");
    } else if (backgrounds->depth == BACKGROUNDS_MAX) {
        PDF_WARN(pdf, "no more than %d backgrounds can be open", BACKGROUNDS_MAX);
    } else {
        backgrounds->open[backgrounds->depth++] = box;
    }
}

/* pdf: background command [left top right bottom weight] */
void backgrounds_obey(struct pdf *pdf, const char *arguments)
{
    struct span command = control_word(&arguments);
    if (span_equals(command, "off"))
        close_box(pdf);
    else if (span_equals(command, "footnote"))
        leave_room_for_footnotes(pdf, arguments);
    else
        open_box(pdf, command, arguments);
}
