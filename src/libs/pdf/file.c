#include "pdf/file.h"

#include "pdf/filter.h"

#include <ctype.h>
#include <limits.h>

enum { TREE_DEPTH_MAX = 100, UNPACKED_MAX = 16 << 20, CONTENTS_MAX = 128 << 20 };

/* Negative unless `value` is a number or reference that fits. */
static int count_of(const struct pdf_value *value)
{
    bool is_numeric = pdf_is(value, PDF_NUMBER) || pdf_is(value, PDF_REFERENCE);
    return is_numeric && value->number >= 0 && value->number <= INT_MAX ? (int)value->number : -1;
}

struct pdf_object *pdf_file_object(const struct pdf_file *file, const struct pdf_value *value)
{
    int number = count_of(value);
    if (!pdf_is(value, PDF_REFERENCE))
        return NULL;
    return name_find(&file->objects, (const char *)&number, sizeof number);
}

static const struct pdf_value *resolve(const struct pdf_file *file, const struct pdf_value *value)
{
    if (!pdf_is(value, PDF_REFERENCE))
        return value;
    const struct pdf_object *object = pdf_file_object(file, value);
    return object ? object->value : NULL;
}

const struct pdf_value *pdf_file_entry(const struct pdf_file *file,
                                       const struct pdf_value *dictionary, const char *key)
{
    return resolve(file, pdf_entry(dictionary, key));
}

/* A later object replaces an earlier one, which is how files are updated. */
static void define(struct pdf_file *file, int number, const struct pdf_value *value)
{
    struct pdf_object *object = name_intern(&file->objects, (const char *)&number, sizeof number);
    object->value = value;
}

static struct span rest_of(const struct pdf_parser *parser)
{
    return (struct span){parser->next, (size_t)(parser->end - parser->next)};
}

/* The file's parsers share one count of values. */
static struct pdf_value *parse(struct pdf_file *file, struct pdf_parser *parser)
{
    parser->arena = &file->arena;
    parser->value_count = file->value_count;
    struct pdf_value *value = pdf_parse(parser);
    file->value_count = parser->value_count;
    return value;
}

/* The objects of a stream follow each other in the order of its index. */
static void unpack_objects(struct pdf_file *file, const struct pdf_value *stream)
{
    struct buffer plain = {0};
    int first = count_of(pdf_file_entry(file, stream, "First"));
    if (pdf_decode(stream->stream, pdf_file_entry(file, stream, "Filter"), &plain, &file->budget) &&
        first > 0 && (size_t)first < plain.length) {
        const char *text = arena_copy_text(&file->arena, plain.data, plain.length);
        struct pdf_parser index = {.next = text, .end = text + first};
        struct pdf_parser body = {.next = text + first, .end = text + plain.length};
        const struct pdf_value *number, *value;
        while ((number = parse(file, &index)) && parse(file, &index) &&
               (value = parse(file, &body)))
            define(file, count_of(number), value);
    }
    buffer_free(&plain);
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

/* The length is often in an object still to come. The end is then found by looking. */
static void read_stream(struct pdf_file *file, struct pdf_parser *parser, struct pdf_value *value)
{
    parser->next += span_starts_with(rest_of(parser), "\r");
    parser->next += span_starts_with(rest_of(parser), "\n");
    int length = count_of(pdf_file_entry(file, value, "Length"));
    const char *end = ends_stream(*parser, length) ? parser->next + length
                                                   : span_search(rest_of(parser), "endstream");
    if (end)
        value->stream = (struct span){parser->next, (size_t)(end - parser->next)};
    parser->next = end ? end : parser->end;
    if (end && pdf_is_name(pdf_entry(value, "Type"), "ObjStm"))
        unpack_objects(file, value);
}

/* Now that every length is known, drop the line ends that looking took for data. */
static void trim_streams(struct pdf_file *file)
{
    for (size_t i = 0; i < file->objects.capacity; i++) {
        const struct pdf_object *object = (const struct pdf_object *)file->objects.slots[i];
        struct pdf_value *value = object ? (struct pdf_value *)object->value : NULL;
        if (!value || !value->stream.data)
            continue;
        int length = count_of(pdf_file_entry(file, value, "Length"));
        if (length >= 0 && value->stream.length - (size_t)length <= 2)
            value->stream.length = (size_t)length;
    }
}

static void read_objects(struct pdf_file *file, struct span contents)
{
    struct pdf_parser parser = {.next = contents.data, .end = contents.data + contents.length};
    struct pdf_value *before[3] = {0}; /* the latest first */
    while (pdf_skip_space(&parser)) {
        const char *start = parser.next;
        struct pdf_value *value = parse(file, &parser);
        parser.next += parser.next == start;
        if (value && pdf_is_word(before[0], "obj") && pdf_is(before[2], PDF_NUMBER))
            define(file, count_of(before[2]), value);
        else if (pdf_is_word(value, "stream") && pdf_is(before[0], PDF_DICTIONARY))
            read_stream(file, &parser, before[0]);
        if (pdf_entry(value, "Root")) {
            file->root = pdf_entry(value, "Root");
            file->is_encrypted |= pdf_entry(value, "Encrypt") != NULL;
        }
        before[2] = before[1];
        before[1] = before[0];
        before[0] = value;
    }
    trim_streams(file);
}

/* A page takes what it lacks from the nodes above it. */
static const struct pdf_value *inherited(const struct pdf_file *file, const char *key)
{
    const struct pdf_value *node = file->page, *value = NULL;
    for (int depth = 0; node && !value && depth < TREE_DEPTH_MAX; depth++) {
        value = pdf_file_entry(file, node, key);
        node = pdf_file_entry(file, node, "Parent");
    }
    return value;
}

static bool read_box(struct pdf_file *file, const char *key)
{
    const struct pdf_value *array = inherited(file, key);
    const struct pdf_value *element = pdf_is(array, PDF_ARRAY) ? array->first : NULL;
    double *box = file->box;
    for (int i = 0; i < 4; i++, element = element->next) {
        const struct pdf_value *number = resolve(file, element);
        if (!pdf_is(number, PDF_NUMBER) || number->number < -1e6 || number->number > 1e6)
            return false;
        box[i] = number->number;
        if (i >= 2 && box[i] < box[i - 2]) {
            box[i] = box[i - 2];
            box[i - 2] = number->number;
        }
    }
    return box[2] - box[0] >= 0.5 && box[3] - box[1] >= 0.5;
}

static const char *find_page(struct pdf_file *file)
{
    const struct pdf_value *node = pdf_file_entry(file, resolve(file, file->root), "Pages"), *kids;
    for (int depth = 0; pdf_is(kids = pdf_file_entry(file, node, "Kids"), PDF_ARRAY); depth++)
        node = depth < TREE_DEPTH_MAX ? resolve(file, kids->first) : NULL;
    if (!pdf_is(node, PDF_DICTIONARY))
        return "the PDF file is damaged or has no page";
    file->page = node;
    file->resources = inherited(file, "Resources");
    const struct pdf_value *angle = inherited(file, "Rotate");
    if (pdf_is(angle, PDF_NUMBER) && angle->number > -1e6 && angle->number < 1e6)
        file->quarter_turns = ((int)angle->number / 90 % 4 + 4) % 4;
    return read_box(file, "CropBox") || read_box(file, "MediaBox") ? NULL : "its page has no size";
}

const char *pdf_file_open(struct pdf_file *file, struct span contents)
{
    *file = (struct pdf_file){.objects = {.entry_size = sizeof(struct pdf_object)},
                              .budget = UNPACKED_MAX};
    read_objects(file, contents);
    if (file->value_count == PDF_VALUES_MAX)
        return "the PDF file has too many objects; extract the page that is wanted";
    return file->is_encrypted ? "the PDF file is encrypted" : find_page(file);
}

void pdf_file_close(struct pdf_file *file)
{
    name_table_free(&file->objects);
    arena_free(&file->arena);
}

bool pdf_file_page_contents(const struct pdf_file *file, struct buffer *contents)
{
    const struct pdf_value *part = pdf_entry(file->page, "Contents"), *list = resolve(file, part);
    bool is_list = pdf_is(list, PDF_ARRAY);
    size_t budget = CONTENTS_MAX;
    for (part = is_list ? list->first : part; part; part = is_list ? part->next : NULL) {
        const struct pdf_value *stream = resolve(file, part);
        if (!stream || !stream->stream.data ||
            !pdf_decode(stream->stream, pdf_file_entry(file, stream, "Filter"), contents, &budget))
            return false;
        buffer_add_byte(contents, '\n');
    }
    return true;
}
