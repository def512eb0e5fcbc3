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
    struct pdf_object *object = pdf_file_object(copier->file, value);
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

int page_import(struct writer *writer, struct pdf_file *file)
{
    struct buffer contents = {0}, entries = {0};
    struct copier copier = {.writer = writer, .file = file};
    int form = 0;
    /* A form inherits the state of the page that shows it; a page starts with these. */
    buffer_add_string(&contents, "0 g 0 G 1 w 0 J 0 j 0 Tw\n");
    if (pdf_file_page_contents(file, &contents)) {
        const double *box = file->box, width = box[2] - box[0], height = box[3] - box[1];
        buffer_add_string(&entries, "/Type/XObject/Subtype/Form/BBox[");
        put_numbers(&entries, box, 4);
        buffer_format(&entries, "]/Matrix[%.10f 0 0 %.10f %.10f %.10f]", 1 / width, 1 / height,
                      0 - box[0] / width, 0 - box[1] / height);
        copy_entry(&copier, &entries, "/Resources", file->resources);
        copy_entry(&copier, &entries, "/Group", pdf_entry(file->page, "Group"));
        form = writer_reserve(writer);
        writer_stream(writer, form, &entries, span_in(&contents));
    }
    while (copier.count)
        copy_object(&copier, copier.due[--copier.count], &entries);
    free(copier.due);
    buffer_free(&contents);
    buffer_free(&entries);
    return form;
}
