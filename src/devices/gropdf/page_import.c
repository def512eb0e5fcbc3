/* Copying a page of another PDF file, with every object that it needs. */
#include "pdf.h"

#include "pdf/file.h"

#include <stdlib.h>

struct copier {
    struct writer *writer;
    struct pdf_file *file;
    const struct pdf_object **due; /* numbered, but not yet written */
    size_t count, capacity;
};

static bool put_copied_reference(void *context, struct buffer *out, const struct pdf_value *value)
{
    struct copier *copier = context;
    struct pdf_object *object = pdf_object(&copier->file->objects, value);
    if (!object || pdf_is_name(pdf_entry(object->value, "Type"), "Page"))
        return false;
    if (!object->copy) {
        object->copy = writer_reserve(copier->writer);
        ARRAY_RESERVE(copier->due, copier->capacity, copier->count + 1);
        copier->due[copier->count++] = object;
    }
    put_reference(out, "", object->copy);
    return true;
}

static void copy_entry(struct copier *copier, struct buffer *out, const char *key,
                       const struct pdf_value *value)
{
    if (value) {
        buffer_add_string(out, key);
        put_value(out, value, put_copied_reference, copier);
    }
}

static void copy_object(struct copier *copier, const struct pdf_object *object, struct buffer *text)
{
    const struct pdf_value *value = object->value;
    if (!value->stream.data) {
        put_value(text, value, put_copied_reference, copier);
        writer_value(copier->writer, object->copy, text);
        return;
    }
    for (const struct pdf_value *key = value->first; key; key = key->next->next)
        if (!span_equals(key->text, "Length")) {
            put_value(text, key, put_copied_reference, copier);
            put_value(text, key->next, put_copied_reference, copier);
        }
    writer_raw_stream(copier->writer, object->copy, text, value->stream);
}

/* Mark the objects that an array of layers refers to. */
static void switch_layers(struct pdf_objects *objects, const struct pdf_value *array, bool is_off)
{
    for (const struct pdf_value *layer = pdf_first(array); layer; layer = layer->next) {
        struct pdf_object *object = pdf_object(objects, layer);
        if (object)
            object->is_marked = is_off;
    }
}

/* A layer is hidden only if the document's catalog lists it (ISO 32000-1, 8.11.4). */
static void copy_layers(struct copier *copier, struct layers *layers)
{
    struct pdf_objects *objects = &copier->file->objects;
    const struct pdf_value *all = pdf_lookup(objects, copier->file->layers, "OCGs");
    const struct pdf_value *states = pdf_lookup(objects, copier->file->layers, "D");
    switch_layers(objects, all, pdf_is_name(pdf_lookup(objects, states, "BaseState"), "OFF"));
    switch_layers(objects, pdf_lookup(objects, states, "ON"), false);
    switch_layers(objects, pdf_lookup(objects, states, "OFF"), true);
    for (const struct pdf_value *layer = pdf_first(all); layer; layer = layer->next)
        if (put_copied_reference(copier, &layers->all, layer) &&
            pdf_object(objects, layer)->is_marked)
            put_copied_reference(copier, &layers->hidden, layer);
}

const char *page_import(struct pdf *pdf, struct pdf_file *file, int *form)
{
    struct buffer contents = {0}, entries = {0};
    struct copier copier = {.writer = &pdf->writer, .file = file};
    /* A form inherits the state of the page that shows it; a page starts with these. */
    buffer_add_string(&contents, "0 g 0 G 1 w 0 J 0 j 0 Tw\n");
    const char *fault = pdf_file_page_contents(file, &contents);
    if (!fault) {
        const double *box = file->box, width = box[2] - box[0], height = box[3] - box[1];
        buffer_add_string(&entries, "/Type/XObject/Subtype/Form/BBox[");
        put_numbers(&entries, box, 4);
        buffer_format(&entries, "]/Matrix[%.10f 0 0 %.10f %.10f %.10f]", 1 / width, 1 / height,
                      0 - box[0] / width, 0 - box[1] / height);
        copy_entry(&copier, &entries, "/Resources", file->resources);
        copy_entry(&copier, &entries, "/Group", pdf_entry(file->page, "Group"));
        *form = writer_reserve(&pdf->writer);
        writer_stream(&pdf->writer, *form, &entries, span_in(&contents));
        copy_layers(&copier, &pdf->layers);
    }
    while (copier.count)
        copy_object(&copier, copier.due[--copier.count], &entries);
    free(copier.due);
    buffer_free(&contents);
    buffer_free(&entries);
    return !fault && file->objects.has_damage ? "part of the PDF file is damaged" : fault;
}
