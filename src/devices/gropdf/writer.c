#include "writer.h"

#include "base/limit.h"
#include "base/output.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

/* The types are those of a cross-reference stream. */
struct place {
    enum { PLACE_FREE, PLACE_FILE, PLACE_BUNDLE } type;
    int index;       /* within the bundle */
    long long where; /* an offset, or the bundle's number */
};

enum { BUNDLE_OBJECTS = 250, COMPRESSION_LEVEL = 2, USUAL_STRUCTURE = 100000000 };

static void emit(struct writer *writer, struct span bytes)
{
    if (bytes.length)
        output_bytes(output_standard(), bytes.data, bytes.length);
    writer->offset += (long long)bytes.length;
}

static void emit_text(struct writer *writer, struct buffer *text)
{
    emit(writer, span_in(text));
    text->length = 0;
}

void writer_start(struct writer *writer)
{
    writer->compresses &= compressor_works();
    writer->packs_objects &= writer->compresses;
    writer->structure_limit = limit_value("pdf-structure", USUAL_STRUCTURE, LLONG_MAX);
    writer->compressor.level = COMPRESSION_LEVEL;
    emit(writer, span_of(writer->packs_objects ? "%PDF-1.7\n" : "%PDF-1.4\n"));
    emit(writer, span_of("%\xC3\xA7\xC2\xB6\n")); /* marks the file as binary */
}

void writer_count_structure(struct writer *writer, size_t bytes)
{
    writer->structure += (long long)bytes;
    if (writer->structure > writer->structure_limit)
        limit_stop(NULL, "links, page settings and pauses take too much room", "pdf-structure",
                   writer->structure_limit);
}

int writer_reserve(struct writer *writer)
{
    ARRAY_RESERVE(writer->places, writer->capacity, writer->last_object + 2);
    return ++writer->last_object;
}

static void begin_object(struct writer *writer, int object)
{
    char line[32];
    writer->places[object] = (struct place){PLACE_FILE, 0, writer->offset};
    snprintf(line, sizeof line, "%d 0 obj\n", object);
    emit(writer, span_of(line));
}

void writer_raw_stream(struct writer *writer, int object, struct buffer *entries, struct span data)
{
    begin_object(writer, object);
    buffer_format(entries, "/Length %zu>>\nstream\n", data.length);
    emit(writer, span_of("<<"));
    emit_text(writer, entries);
    emit(writer, data);
    emit(writer, span_of("\nendstream\nendobj\n"));
}

void writer_stream(struct writer *writer, int object, struct buffer *entries, struct span data)
{
    if (writer->compresses && compressor_run(&writer->compressor, data, &writer->packed)) {
        buffer_add_string(entries, "/Filter/FlateDecode");
        data = span_in(&writer->packed);
    }
    writer_raw_stream(writer, object, entries, data);
}

static void finish_bundle(struct writer *writer)
{
    if (!writer->bundle_count)
        return;
    struct buffer entries = {0}, *data = &writer->bundle_index;
    buffer_format(&entries, "/Type/ObjStm/N %d/First %zu", writer->bundle_count, data->length);
    buffer_add(data, writer->bundle.data, writer->bundle.length);
    writer_stream(writer, writer->bundle_object, &entries, span_in(data));
    buffer_free(&entries);
    data->length = writer->bundle.length = 0;
    writer->bundle_count = 0;
}

static void write_between(struct writer *writer, int object, const char *opening,
                          struct buffer *text, const char *closing)
{
    buffer_add_string(text, closing);
    writer_count_structure(writer, text->length);
    if (!writer->packs_objects) {
        begin_object(writer, object);
        emit(writer, span_of(opening));
        emit_text(writer, text);
        emit(writer, span_of("endobj\n"));
        return;
    }
    if (!writer->bundle_count)
        writer->bundle_object = writer_reserve(writer);
    writer->places[object] =
        (struct place){PLACE_BUNDLE, writer->bundle_count++, writer->bundle_object};
    put_thousandths(&writer->bundle_index, object * 1000LL);
    put_thousandths(&writer->bundle_index, (long long)writer->bundle.length * 1000);
    buffer_add_string(&writer->bundle, opening);
    buffer_add(&writer->bundle, text->data, text->length);
    text->length = 0;
    if (writer->bundle_count == BUNDLE_OBJECTS)
        finish_bundle(writer);
}

void writer_value(struct writer *writer, int object, struct buffer *value)
{
    write_between(writer, object, "", value, "\n");
}

void writer_dictionary(struct writer *writer, int object, struct buffer *entries)
{
    write_between(writer, object, "<<", entries, ">>\n");
}

static void write_index_stream(struct writer *writer, struct buffer *trailer)
{
    struct buffer rows = {0};
    int object = writer_reserve(writer), width = 4;
    writer->places[object] = (struct place){PLACE_FILE, 0, writer->offset};
    while (writer->offset >> 8 * width)
        width++;
    for (const struct place *place = writer->places; place <= writer->places + object; place++) {
        buffer_add_byte(&rows, (int)place->type);
        for (int i = width; i-- > 0;)
            buffer_add_byte(&rows, (int)(place->where >> 8 * i & 255));
        buffer_add_byte(&rows, place->index);
    }
    buffer_format(trailer, "/Type/XRef/Size %d/W[1 %d 1]", object + 1, width);
    writer_stream(writer, object, trailer, span_in(&rows));
    buffer_free(&rows);
}

static void write_index_table(struct writer *writer, struct buffer *trailer)
{
    struct buffer table = {0};
    buffer_format(&table, "xref\n0 %d\n", writer->last_object + 1);
    for (int i = 0; i <= writer->last_object; i++)
        buffer_format(&table, "%010lld %s \n", writer->places[i].where,
                      writer->places[i].type == PLACE_FREE ? "65535 f" : "00000 n");
    buffer_format(&table, "trailer\n<</Size %d%s>>\n", writer->last_object + 1,
                  buffer_string(trailer));
    trailer->length = 0;
    emit_text(writer, &table);
    buffer_free(&table);
}

void writer_finish(struct writer *writer, int catalog, int information, const char *comment)
{
    struct buffer text = {0};
    finish_bundle(writer);
    long long start = writer->offset;
    put_reference(&text, "/Root", catalog);
    put_reference(&text, "/Info", information);
    if (writer->packs_objects)
        write_index_stream(writer, &text);
    else
        write_index_table(writer, &text);
    buffer_format(&text, "startxref\n%lld\n%%%%EOF\n", start);
    if (comment)
        buffer_format(&text, "%% %s\n", comment);
    emit_text(writer, &text);
    buffer_free(&text);
}

void writer_free(struct writer *writer)
{
    compressor_free(&writer->compressor);
    buffer_free(&writer->packed);
    buffer_free(&writer->bundle_index);
    buffer_free(&writer->bundle);
    free(writer->places);
}
