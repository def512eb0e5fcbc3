/* The start and end of the file: its catalog and its metadata. */
#include "pdf.h"

#include "base/clock.h"
#include "phrase.h"

#include <stdio.h>
#include <stdlib.h>

struct setting {
    struct name_key key;
    const char *value;
};

const char *document_keep(struct pdf *pdf, struct buffer *text)
{
    const char *copy = arena_copy_text(&pdf->arena, buffer_string(text), text->length);
    buffer_free(text);
    return copy;
}

void settings_put(struct settings *settings, struct span key, const char *value)
{
    struct setting *setting = name_intern(&settings->table, key.data, key.length);
    setting->value = value;
}

static void put_settings(struct buffer *entries, const struct settings *settings)
{
    for (size_t i = 0; i < settings->table.capacity; i++) {
        const struct setting *setting = (const struct setting *)settings->table.slots[i];
        if (setting) {
            put_name(entries, setting->key.text);
            buffer_add_string(entries, setting->value);
        }
    }
}

/* pdf: info /Key text */
void document_set_information(struct pdf *pdf, const char *arguments)
{
    if (!control_tag(&arguments, "/") || (unsigned char)*arguments <= ' ') {
        PDF_WARN(pdf, "metadata needs a key that starts with a slash, such as /Title");
        return;
    }
    struct span key = control_word(&arguments);
    struct buffer value = {0};
    put_phrase(&value, control_rest(arguments));
    settings_put(&pdf->information, key, document_keep(pdf, &value));
}

static void set_date(struct pdf *pdf)
{
    struct tm now = clock_date(ZONE_UTC);
    char date[64];
    size_t length = strftime(date, sizeof date, "(D:%Y%m%d%H%M%SZ)", &now);
    if (length)
        settings_put(&pdf->information, span_of("CreationDate"),
                     arena_copy_text(&pdf->arena, date, length));
}

void document_begin(struct driver *driver)
{
    struct pdf *pdf = driver->context;
    pdf->points_per_unit = 72.0 / driver->device->resolution;
    pdf->information.table.entry_size = pdf->catalog.table.entry_size = sizeof(struct setting);
    pdf->destinations.entry_size = sizeof(struct destination);
    settings_put(&pdf->information, span_of("Producer"), "(croff " PACKAGE_VERSION ")");
    set_date(pdf);
    writer_start(&pdf->writer);
    fonts_start(&pdf->fonts, driver, &pdf->writer);
    pages_start(pdf);
}

static int write_new_dictionary(struct pdf *pdf, struct buffer *entries)
{
    int object = writer_reserve(&pdf->writer);
    writer_dictionary(&pdf->writer, object, entries);
    return object;
}

void document_end(struct driver *driver)
{
    struct pdf *pdf = driver->context;
    struct buffer entries = {0};
    if (!pdf->pages.count) { /* Readers refuse a file without pages. */
        pages_begin(driver);
        pages_end(driver);
    }
    fonts_write(&pdf->fonts, &entries);
    buffer_format(&entries, "/XObject<<%s>>", buffer_string(&pdf->picture_resources));
    int resources = write_new_dictionary(pdf, &entries);

    buffer_add_string(&entries, "/Type/Catalog");
    pages_write(pdf, resources, &entries);
    bookmarks_write(pdf, &entries);
    destinations_write(pdf, &entries);
    if (pdf->layers.all.length)
        buffer_format(&entries, "/OCProperties<</OCGs[%s]/D<</OFF[%s]>>>>",
                      buffer_string(&pdf->layers.all), buffer_string(&pdf->layers.hidden));
    if (pdf->slides.has_paused)
        settings_put(&pdf->catalog, span_of("PageMode"), "/FullScreen");
    put_settings(&entries, &pdf->catalog);
    int catalog = write_new_dictionary(pdf, &entries);

    put_settings(&entries, &pdf->information);
    int information = write_new_dictionary(pdf, &entries);
    buffer_format(&entries, "Pages=%zu", pdf->pages.count);
    writer_finish(&pdf->writer, catalog, information,
                  pdf->prints_statistics ? buffer_string(&entries) : NULL);
    buffer_free(&entries);
}

void document_free(struct pdf *pdf)
{
    fonts_free(&pdf->fonts);
    writer_free(&pdf->writer);
    backgrounds_free(&pdf->backgrounds);
    buffer_free(&pdf->content);
    buffer_free(&pdf->text.run);
    buffer_free(&pdf->picture_resources);
    buffer_free(&pdf->layers.all);
    buffer_free(&pdf->layers.hidden);
    free(pdf->ancestors.children_due);
    name_table_free(&pdf->pages.names);
    name_table_free(&pdf->pictures);
    name_table_free(&pdf->destinations);
    name_table_free(&pdf->information.table);
    name_table_free(&pdf->catalog.table);
    free(pdf->bookmarks);
    arena_free(&pdf->arena);
}
