#include "pdf/objects.h"

#include "pdf/filter.h"

#include <ctype.h>
#include <limits.h>

enum { UNPACKED_MAX = 16 << 20, DEPTH_MAX = 16 };

int pdf_count(const struct pdf_value *value)
{
    bool is_numeric = pdf_is(value, PDF_NUMBER) || pdf_is(value, PDF_REFERENCE);
    return is_numeric && value->number >= 0 && value->number <= INT_MAX ? (int)value->number : -1;
}

struct pdf_object *pdf_objects_list(struct pdf_objects *objects, int number)
{
    return name_intern(&objects->table, (const char *)&number, sizeof number);
}

/* The file's parsers share one count of values. */
struct pdf_value *pdf_objects_parse(struct pdf_objects *objects, struct pdf_parser *parser)
{
    parser->arena = &objects->arena;
    parser->value_count = objects->value_count;
    struct pdf_value *value = pdf_parse(parser);
    objects->value_count = parser->value_count;
    return value;
}

int pdf_objects_parse_head(struct pdf_parser *parser)
{
    long long number = pdf_parse_whole(parser);
    bool is_head = pdf_parse_whole(parser) >= 0 && pdf_accept(parser, "obj");
    return is_head && number <= INT_MAX ? (int)number : -1;
}

static struct span rest_of(const struct pdf_parser *parser)
{
    return (struct span){parser->next, (size_t)(parser->end - parser->next)};
}

static bool ends_stream(struct pdf_parser parser, int length)
{
    if (length < 0 || length > parser.end - parser.next)
        return false;
    parser.next += length;
    for (int i = 0; i < 4 && parser.next < parser.end && isspace((unsigned char)*parser.next); i++)
        parser.next++;
    return span_starts_with(rest_of(&parser), "endstream");
}

/* Where the length is wrong, or in an object that a scan has yet to meet, the end is found by
 * looking. */
static void read_stream(struct pdf_objects *objects, struct pdf_parser *parser,
                        struct pdf_value *value)
{
    parser->next += span_starts_with(rest_of(parser), "\r");
    parser->next += span_starts_with(rest_of(parser), "\n");
    int length = pdf_count(pdf_lookup(objects, value, "Length"));
    const char *end = ends_stream(*parser, length) ? parser->next + length
                                                   : span_search(rest_of(parser), "endstream");
    if (end)
        value->stream = (struct span){parser->next, (size_t)(end - parser->next)};
    parser->next = end ? end : parser->end;
}

const struct pdf_value *pdf_objects_parse_body(struct pdf_objects *objects,
                                               struct pdf_parser *parser)
{
    struct pdf_value *value = pdf_objects_parse(objects, parser);
    if (pdf_is(value, PDF_DICTIONARY) && pdf_accept(parser, "stream"))
        read_stream(objects, parser, value);
    return value;
}

/* The bytes in a row of a stream that has PNG's filters, 0 if it has none, or -1 if it is encoded
 * in a way that only images need. */
static int predicted_row(struct pdf_objects *objects, const struct pdf_value *stream)
{
    const struct pdf_value *details = pdf_lookup(objects, stream, "DecodeParms");
    if (pdf_is(details, PDF_ARRAY)) {
        for (details = details->first; details && details->next;)
            details = details->next;
        details = pdf_resolve(objects, details);
    }
    int predictor = pdf_count(pdf_lookup(objects, details, "Predictor"));
    int columns = pdf_count(pdf_lookup(objects, details, "Columns"));
    int bits = pdf_count(pdf_lookup(objects, details, "BitsPerComponent"));
    if (predictor <= 1)
        return 0;
    if (predictor < 10 || pdf_count(pdf_lookup(objects, details, "Colors")) > 1 ||
        (bits >= 0 && bits != 8))
        return -1;
    return columns > 0 ? columns : 1;
}

bool pdf_can_unpack(struct pdf_objects *objects, const struct pdf_value *stream)
{
    return pdf_can_decode(pdf_lookup(objects, stream, "Filter")) &&
           predicted_row(objects, stream) >= 0;
}

bool pdf_unpack(struct pdf_objects *objects, const struct pdf_value *stream, struct buffer *plain,
                size_t *budget)
{
    size_t start = plain->length;
    int row = predicted_row(objects, stream);
    return stream && stream->stream.data && row >= 0 &&
           pdf_decode(stream->stream, pdf_lookup(objects, stream, "Filter"), plain, budget) &&
           (!row || pdf_undo_prediction(plain, start, (size_t)row));
}

/* A later object replaces an earlier one, which is how files are updated. */
static void define(struct pdf_objects *objects, struct pdf_object *object,
                   const struct pdf_value *value)
{
    objects->has_second_copy |= object->state == OBJECT_READ;
    object->state = OBJECT_READ;
    object->value = value;
}

/* The stream starts with the number and offset of each of its objects. Some may be out of date. */
static void unpack_objects(struct pdf_objects *objects, const struct pdf_value *stream,
                           size_t stream_number)
{
    struct buffer plain = {0};
    int first = pdf_count(pdf_lookup(objects, stream, "First"));
    if (pdf_unpack(objects, stream, &plain, &objects->budget) && first > 0 &&
        (size_t)first < plain.length) {
        const char *text = arena_copy_text(&objects->arena, plain.data, plain.length);
        struct pdf_parser index = {.next = text, .end = text + first};
        struct pdf_parser body = {.next = text + first, .end = text + plain.length};
        for (long long number, offset; (number = pdf_parse_whole(&index)) >= 0 &&
                                       (offset = pdf_parse_whole(&index)) >= 0 &&
                                       number <= INT_MAX && offset < body.end - index.end &&
                                       objects->value_count < PDF_VALUES_MAX;) {
            /* Offsets must rise, so that no text is read twice. */
            body.next = index.end + offset > body.next ? index.end + offset : body.next;
            const struct pdf_value *value = pdf_objects_parse(objects, &body);
            if (!value)
                break;
            struct pdf_object *object = pdf_objects_list(objects, (int)number);
            if (objects->is_scanned ||
                (object->state == OBJECT_IN_STREAM && object->place == stream_number))
                define(objects, object, value);
        }
    }
    buffer_free(&plain);
}

static struct pdf_object *load(struct pdf_objects *objects, int number);

static void read_object(struct pdf_objects *objects, struct pdf_object *object)
{
    if (object->state == OBJECT_AT_OFFSET) {
        struct pdf_parser parser = pdf_parser_at(objects->contents, object->place);
        object->state = OBJECT_READ;
        pdf_objects_parse_head(&parser);
        object->value = pdf_objects_parse_body(objects, &parser);
        return;
    }
    struct pdf_object *stream = load(objects, (int)object->place);
    if (stream && !stream->is_unpacked) {
        stream->is_unpacked = true;
        unpack_objects(objects, stream->value, object->place);
    }
    object->state = OBJECT_READ;
}

static struct pdf_object *load(struct pdf_objects *objects, int number)
{
    struct pdf_object *object = name_find(&objects->table, (const char *)&number, sizeof number);
    if (object && object->state > OBJECT_READ && objects->depth < DEPTH_MAX) {
        objects->depth++;
        read_object(objects, object);
        objects->depth--;
        objects->has_damage |= !object->value;
    }
    return object && object->value ? object : NULL;
}

struct pdf_object *pdf_object(struct pdf_objects *objects, const struct pdf_value *value)
{
    return pdf_is(value, PDF_REFERENCE) ? load(objects, pdf_count(value)) : NULL;
}

const struct pdf_value *pdf_resolve(struct pdf_objects *objects, const struct pdf_value *value)
{
    if (!pdf_is(value, PDF_REFERENCE))
        return value;
    const struct pdf_object *object = pdf_object(objects, value);
    return object ? object->value : NULL;
}

const struct pdf_value *pdf_lookup(struct pdf_objects *objects, const struct pdf_value *dictionary,
                                   const char *key)
{
    return pdf_resolve(objects, pdf_entry(dictionary, key));
}

/* Now that every length is known, drop the line ends that looking took for data. */
static void trim_streams(struct pdf_objects *objects)
{
    for (size_t i = 0; i < objects->table.capacity; i++) {
        const struct pdf_object *object = (const struct pdf_object *)objects->table.slots[i];
        struct pdf_value *value = object ? (struct pdf_value *)object->value : NULL;
        if (!value || !value->stream.data)
            continue;
        int length = pdf_count(pdf_lookup(objects, value, "Length"));
        if (length >= 0 && value->stream.length - (size_t)length <= 2)
            value->stream.length = (size_t)length;
    }
}

static void scan(struct pdf_objects *objects)
{
    struct pdf_parser parser = pdf_parser_at(objects->contents, 0);
    while (objects->value_count < PDF_VALUES_MAX && pdf_skip_space(&parser)) {
        const char *start = parser.next;
        int number = pdf_objects_parse_head(&parser);
        parser.next = number < 0 ? start : parser.next;
        const struct pdf_value *value = pdf_objects_parse_body(objects, &parser);
        parser.next += parser.next == start;
        if (value && number >= 0)
            define(objects, pdf_objects_list(objects, number), value);
        if (pdf_is_name(pdf_entry(value, "Type"), "ObjStm"))
            unpack_objects(objects, value, 0);
        if (pdf_entry(value, "Root")) {
            objects->root = pdf_entry(value, "Root");
            objects->is_encrypted |= pdf_entry(value, "Encrypt") != NULL;
        }
    }
    trim_streams(objects);
}

static void start(struct pdf_objects *objects, struct span contents, bool is_scanned)
{
    *objects = (struct pdf_objects){.contents = contents,
                                    .table.entry_size = sizeof(struct pdf_object),
                                    .budget = UNPACKED_MAX,
                                    .is_scanned = is_scanned};
}

void pdf_objects_open(struct pdf_objects *objects, struct span contents)
{
    start(objects, contents, false);
    if (pdf_tables_read(objects))
        return;
    pdf_objects_close(objects);
    start(objects, contents, true);
    scan(objects);
}

void pdf_objects_close(struct pdf_objects *objects)
{
    name_table_free(&objects->table);
    arena_free(&objects->arena);
}
