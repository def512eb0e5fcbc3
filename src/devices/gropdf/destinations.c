/* Places in the document, and the names by which links reach them. */
#include "pdf.h"

#include "phrase.h"

#include <math.h>
#include <stdlib.h>

/* A bit for each of the numbers that is a y coordinate. */
static const struct view_kind {
    const char *name;
    int count, vertical;
} view_kinds[] = {{"Fit", 0, 0},  {"FitB", 0, 0},  {"FitH", 1, 1}, {"FitBH", 1, 1},
                  {"FitV", 1, 0}, {"FitBV", 1, 0}, {"XYZ", 3, 2},  {"FitR", 4, 10}};

struct destination *destination_named(struct pdf *pdf, struct span typed)
{
    struct buffer name = {0};
    phrase_decode(typed, &name);
    struct destination *destination =
        name_intern(&pdf->destinations, buffer_string(&name), name.length);
    buffer_free(&name);
    return destination;
}

void destination_define(struct pdf *pdf, struct destination *destination, const struct view *view)
{
    destination->page = pdf->pages.current;
    destination->view = *view;
}

bool read_coordinates(const struct pdf *pdf, const struct pdf_value *element, double numbers[4])
{
    bool is_from_top = false;
    for (int i = 0; i < 4; i++) {
        numbers[i] = pdf_is(element, PDF_NUMBER) ? element->number : NAN;
        element = element ? element->next : NULL;
        if (element && pdf_is_word(element, "u")) {
            numbers[i] *= pdf->points_per_unit;
            is_from_top = true;
            element = element->next;
        }
    }
    return is_from_top;
}

struct view view_of(const struct pdf *pdf, const struct pdf_value *array)
{
    struct view view = {.kind = view_kinds};
    const struct pdf_value *first = pdf_is(array, PDF_ARRAY) ? array->first : NULL;
    for (size_t i = 0; first && i < COUNT_OF(view_kinds); i++)
        if (pdf_is_name(first, view_kinds[i].name)) {
            view.kind = &view_kinds[i];
            view.is_from_top = read_coordinates(pdf, first->next, view.numbers);
        }
    return view;
}

struct view view_in_control(const struct pdf *pdf, const char **text)
{
    struct arena arena = {0};
    struct pdf_parser parser = {.next = *text, .end = *text + strlen(*text), .arena = &arena};
    struct view view = view_of(pdf, pdf_parse(&parser));
    *text = parser.next;
    arena_free(&arena);
    return view;
}

/* pdf: destination [view] name */
void destinations_mark(struct pdf *pdf, const char *arguments)
{
    struct view view = view_in_control(pdf, &arguments);
    destination_define(pdf, destination_named(pdf, control_rest(arguments)), &view);
}

void put_view(struct buffer *out, const struct page *page, const struct view *view)
{
    put_reference(out, "[", page->object);
    put_name(out, view->kind->name);
    buffer_add_byte(out, ' ');
    for (int i = 0; i < view->kind->count; i++)
        if (isnan(view->numbers[i]))
            buffer_add_string(out, "null ");
        else if (view->is_from_top && view->kind->vertical >> i & 1)
            put_number(out, page->size.y + fmin(0, view->numbers[i]));
        else
            put_number(out, view->numbers[i]);
    buffer_add_byte(out, ']');
}

static void put_destination_name(struct buffer *out, const struct destination *destination)
{
    put_string(out, (struct span){destination->key.text, destination->key.length});
}

bool put_destination(struct pdf *pdf, struct buffer *out, struct destination *destination)
{
    if (destination->page) {
        buffer_add_string(out, "/Dest");
        put_destination_name(out, destination);
    } else if (!destination->is_reported) {
        report_warning(NULL, "a link leads to '%s', but no place has that name",
                       destination->key.text);
        destination->is_reported = pdf->has_warned = true;
    }
    return destination->page != NULL;
}

static int compare_names(const void *a, const void *b)
{
    return strcmp((*(const struct destination *const *)a)->key.text,
                  (*(const struct destination *const *)b)->key.text);
}

void destinations_write(struct pdf *pdf, struct buffer *catalog)
{
    const struct name_table *table = &pdf->destinations;
    const struct destination **sorted = memory_zeroed(table->count + 1, sizeof *sorted);
    size_t count = 0;
    for (size_t i = 0; i < table->capacity; i++) {
        const struct destination *destination = (const struct destination *)table->slots[i];
        if (destination && destination->page)
            sorted[count++] = destination;
    }
    if (count) {
        struct buffer entries = {0};
        int object = writer_reserve(&pdf->writer);
        qsort(sorted, count, sizeof *sorted, compare_names);
        buffer_add_string(&entries, "/Names[\n");
        for (size_t i = 0; i < count; i++) {
            put_destination_name(&entries, sorted[i]);
            put_view(&entries, sorted[i]->page, &sorted[i]->view);
            buffer_add_byte(&entries, '\n');
        }
        buffer_add_byte(&entries, ']');
        writer_dictionary(&pdf->writer, object, &entries);
        buffer_format(catalog, "/Names<</Dests %d 0 R>>", object);
        buffer_free(&entries);
    }
    free(sorted);
}
