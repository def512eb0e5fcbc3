/* Links and notes. */
#include "pdf.h"

#include "phrase.h"

#include <math.h>
#include <stdlib.h>

struct annotation *annotation_add(struct pdf *pdf, const struct annotation *model)
{
    struct page *page = pdf->pages.current;
    struct annotation *annotation = arena_allocate(&pdf->arena, sizeof *annotation);
    *annotation = *model;
    annotation->next = page->annotations;
    return page->annotations = annotation;
}

static void open_hotspot(struct pdf *pdf, const struct annotation *model, double margin)
{
    pdf->hotspot = (struct hotspot){.is_open = true, .model = *model, .margin = margin};
    pdf->hotspot.model.is_from_top = true;
}

static double read_units(const struct pdf *pdf, const char **arguments)
{
    return fmax(-1e9, fmin(1e9, strtod(control_word(arguments).data, NULL))) * pdf->points_per_unit;
}

/* pdf: markstart height depth margin entries. The glyphs give the height and depth anyway. */
void hotspot_start(struct pdf *pdf, const char *arguments)
{
    struct annotation model;
    double margin = 0;
    for (int i = 0; i < 3 && !span_starts_with(control_rest(arguments), "/"); i++)
        margin = read_units(pdf, &arguments);
    if (pdfmark_read_annotation(pdf, control_rest(arguments), &model))
        open_hotspot(pdf, &model, margin);
}

/* Read three numbers. */
static void put_triple(struct buffer *entries, const char *key, const char **arguments)
{
    buffer_format(entries, "%s[", key);
    for (int i = 0; i < 3; i++)
        put_number(entries, strtod(control_word(arguments).data, NULL));
    buffer_add_byte(entries, ']');
}

/* pdf: link margin border(3) colour(3) {uri address | place name | file name path} */
void hotspot_start_link(struct pdf *pdf, const char *arguments)
{
    struct annotation model = {0};
    struct buffer entries = {0};
    double margin = read_units(pdf, &arguments);
    put_triple(&entries, "/Subtype/Link/Border", &arguments);
    put_triple(&entries, "/C", &arguments);
    struct span kind = control_word(&arguments);
    if (span_equals(kind, "uri")) {
        buffer_add_string(&entries, "/A<</S/URI/URI");
        put_address(&entries, control_rest(arguments));
        buffer_add_string(&entries, ">>");
    } else if (span_equals(kind, "file")) {
        buffer_add_string(&entries, "/A<</S/GoToR/D");
        put_phrase(&entries, control_word(&arguments));
        buffer_add_string(&entries, "/F");
        put_phrase(&entries, control_rest(arguments));
        buffer_add_string(&entries, ">>");
    } else {
        model.destination = destination_named(pdf, control_rest(arguments));
    }
    model.entries = document_keep(pdf, &entries);
    open_hotspot(pdf, &model, margin);
}

void hotspot_end(struct pdf *pdf, const char *arguments)
{
    (void)arguments;
    pdf->hotspot.is_open = false;
}

void hotspot_suspend(struct pdf *pdf, const char *arguments)
{
    (void)arguments;
    pdf->hotspot.is_suspended = true;
}

void hotspot_resume(struct pdf *pdf, const char *arguments)
{
    (void)arguments;
    pdf->hotspot.is_suspended = false;
}

/* Few packages suspend a link while they set footnotes and running heads. Those are known by their
 * colour: a further line belongs to the link only if it goes on in the colour of the last. */
void hotspot_extend(struct pdf *pdf, const struct placed_glyph *first,
                    const struct placed_glyph *last)
{
    struct hotspot *hotspot = &pdf->hotspot;
    const struct driver *driver = &pdf->driver;
    double size = (double)driver->size / driver->device->size_scale, y = -pdf_position(pdf).y;
    bool is_new_line = !hotspot->piece || fabs(y - hotspot->baseline) > size * 0.75;
    if (hotspot->is_suspended ||
        (is_new_line && hotspot->has_color && !color_equals(&hotspot->color, &driver->stroke)))
        return;
    hotspot->has_color = true;
    hotspot->color = driver->stroke;
    double box[4] = {first->x * pdf->points_per_unit - hotspot->margin,
                     y - size * 0.2 - hotspot->margin,
                     ((double)last->x + last->width) * pdf->points_per_unit + hotspot->margin,
                     y + size * 0.7 + hotspot->margin};
    if (is_new_line) {
        hotspot->piece = annotation_add(pdf, &hotspot->model);
        hotspot->baseline = y;
        memcpy(hotspot->piece->box, box, sizeof box);
    }
    for (int i = 0; i < 4; i++)
        hotspot->piece->box[i] = (i < 2 ? fmin : fmax)(hotspot->piece->box[i], box[i]);
}

/* pdf: note width height colour(3) opacity [title|]text */
void annotations_add_note(struct pdf *pdf, const char *arguments)
{
    struct point at = pdf_position(pdf);
    double width = read_units(pdf, &arguments), height = read_units(pdf, &arguments);
    struct annotation note = {.box = {at.x, -at.y, at.x + width, height - at.y},
                              .is_from_top = true};
    struct buffer entries = {0};
    put_triple(&entries, "/Subtype/Text/C", &arguments);
    buffer_add_string(&entries, "/CA ");
    put_number(&entries, strtod(control_word(&arguments).data, NULL));
    const char *bar = strchr(arguments, '|');
    arguments += strspn(arguments, " ");
    if (bar && bar != arguments) {
        buffer_add_string(&entries, "/T");
        put_phrase(&entries, (struct span){arguments, (size_t)(bar - arguments)});
    }
    buffer_add_string(&entries, "/Contents");
    put_phrase(&entries, control_rest(bar ? bar + 1 : arguments));
    note.entries = document_keep(pdf, &entries);
    annotation_add(pdf, &note);
}

/* Returns the object, or 0 if the annotation is a link that leads nowhere. */
static int write_annotation(struct pdf *pdf, const struct page *page,
                            const struct annotation *annotation)
{
    struct buffer entries = {0};
    int object = 0;
    buffer_format(&entries, "/Type/Annot%s/Rect[", annotation->entries);
    for (int i = 0; i < 4; i++)
        put_number(&entries,
                   annotation->box[i] + (i % 2 && annotation->is_from_top ? page->size.y : 0));
    buffer_add_byte(&entries, ']');
    if (!annotation->destination || put_destination(pdf, &entries, annotation->destination)) {
        object = writer_reserve(&pdf->writer);
        writer_dictionary(&pdf->writer, object, &entries);
    }
    buffer_free(&entries);
    return object;
}

/* The list has the latest first, and readers step through links in the order of the array. */
void annotations_write(struct pdf *pdf, const struct page *page, struct buffer *entries)
{
    int *objects = NULL;
    size_t count = 0, capacity = 0;
    for (const struct annotation *next = page->annotations; next; next = next->next) {
        ARRAY_RESERVE(objects, capacity, count + 1);
        objects[count] = write_annotation(pdf, page, next);
        count += objects[count] != 0;
    }
    if (count) {
        buffer_add_string(entries, "/Annots[");
        while (count)
            put_reference(entries, "", objects[--count]);
        buffer_add_byte(entries, ']');
    }
    free(objects);
}
