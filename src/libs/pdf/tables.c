/* Cross-reference tables and streams (ISO 32000-1, 7.5). They are read from the latest save back to
 * the first, so the first entry for an object counts. */
#include "pdf/objects.h"

#include <limits.h>

enum { SAVES_MAX = 1000, LISTED_MAX = 2000000, TAIL_SIZE = 1024 };
enum entry_type { ENTRY_FREE, ENTRY_AT_OFFSET, ENTRY_IN_STREAM };

/* False if the object is not where the entry says. */
static bool add_entry(struct pdf_objects *objects, long long number, long long type,
                      long long place)
{
    if (number < 0 || number > INT_MAX || place < 0 || objects->table.count == LISTED_MAX)
        return false;
    struct pdf_object *object = pdf_objects_list(objects, (int)number);
    if (object->state != OBJECT_UNLISTED)
        return true;
    object->place = (size_t)place;
    object->state = type == ENTRY_IN_STREAM            ? OBJECT_IN_STREAM
                    : type == ENTRY_AT_OFFSET && place ? OBJECT_AT_OFFSET
                                                       : OBJECT_READ;
    /* Only so much is looked at, since all the entries may point into one long comment. */
    struct pdf_parser head = pdf_parser_at(objects->contents, object->place);
    head.end = head.end - head.next > 64 ? head.next + 64 : head.end;
    return object->state != OBJECT_AT_OFFSET || pdf_objects_parse_head(&head) == number;
}

/* Take a number of `size` bytes off `rest`, which has them. */
static long long take_field(struct span *rest, int size)
{
    unsigned long long value = 0;
    for (; size--; rest->length--)
        value = value << 8 | (unsigned char)*rest->data++;
    return value > LLONG_MAX ? -1 : (long long)value;
}

static bool read_packed_run(struct pdf_objects *objects, struct span *rest, const int sizes[3],
                            long long first, int count)
{
    for (int i = 0; i < count; i++) {
        if (rest->length < (size_t)sizes[0] + (size_t)sizes[1] + (size_t)sizes[2])
            return false;
        long long type = sizes[0] ? take_field(rest, sizes[0]) : ENTRY_AT_OFFSET;
        if (!add_entry(objects, first + i, type, take_field(rest, sizes[1])))
            return false;
        take_field(rest, sizes[2]);
    }
    return count >= 0;
}

static bool read_field_sizes(const struct pdf_value *array, int sizes[3])
{
    const struct pdf_value *size = pdf_first(array);
    for (int i = 0; i < 3; i++, size = size->next)
        if (!size || (sizes[i] = pdf_count(size)) < (i == 1) || sizes[i] > 8)
            return false;
    return true;
}

/* These two return the trailer's dictionary, or NULL. */
static const struct pdf_value *read_stream(struct pdf_objects *objects, struct pdf_parser parser)
{
    const struct pdf_value *stream =
        pdf_objects_parse_head(&parser) < 0 ? NULL : pdf_objects_parse_body(objects, &parser);
    const struct pdf_value *runs = pdf_entry(stream, "Index");
    struct buffer plain = {0};
    int sizes[3];
    bool is_sound = read_field_sizes(pdf_entry(stream, "W"), sizes) &&
                    pdf_unpack(objects, stream, &plain, &objects->budget);
    struct span rest = span_in(&plain);
    if (is_sound && !runs)
        is_sound = read_packed_run(objects, &rest, sizes, 0, pdf_count(pdf_entry(stream, "Size")));
    for (const struct pdf_value *run = pdf_first(runs); is_sound && run && run->next;
         run = run->next->next)
        is_sound = read_packed_run(objects, &rest, sizes, pdf_count(run), pdf_count(run->next));
    buffer_free(&plain);
    return is_sound ? stream : NULL;
}

/* A table may list as free what the stream beside it has, so free entries are taken last. */
static const struct pdf_value *read_table(struct pdf_objects *objects, struct pdf_parser parser,
                                          bool takes_free)
{
    while (!pdf_accept(&parser, "trailer")) {
        long long number = pdf_parse_whole(&parser), count = pdf_parse_whole(&parser);
        if (count < 0)
            return NULL;
        for (; count--; number++) {
            long long offset = pdf_parse_whole(&parser);
            bool is_used = pdf_parse_whole(&parser) >= 0 && pdf_accept(&parser, "n");
            if (!is_used && !pdf_accept(&parser, "f"))
                return NULL;
            if ((is_used || takes_free) &&
                !add_entry(objects, number, is_used ? ENTRY_AT_OFFSET : ENTRY_FREE, offset))
                return NULL;
        }
    }
    return pdf_objects_parse(objects, &parser);
}

static const struct pdf_value *read_save(struct pdf_objects *objects, size_t offset)
{
    struct pdf_parser parser = pdf_parser_at(objects->contents, offset);
    if (!pdf_accept(&parser, "xref"))
        return read_stream(objects, parser);
    const struct pdf_value *trailer = read_table(objects, parser, false);
    int beside = pdf_count(pdf_entry(trailer, "XRefStm"));
    if (!trailer ||
        (beside >= 0 && !read_stream(objects, pdf_parser_at(objects->contents, (size_t)beside))))
        return NULL;
    return read_table(objects, parser, true);
}

static long long latest_offset(struct span contents)
{
    long long offset = -1;
    struct pdf_parser tail =
        pdf_parser_at(contents, contents.length > TAIL_SIZE ? contents.length - TAIL_SIZE : 0);
    while (tail.next < tail.end)
        if (*tail.next == 's' && pdf_accept(&tail, "startxref"))
            offset = pdf_parse_whole(&tail);
        else
            tail.next++;
    return offset;
}

bool pdf_tables_read(struct pdf_objects *objects)
{
    long long offset = latest_offset(objects->contents), visited[SAVES_MAX];
    for (int count = 0; offset >= 0; count++) {
        for (int i = 0; i < count; i++)
            if (visited[i] == offset)
                return false;
        const struct pdf_value *trailer =
            count < SAVES_MAX ? read_save(objects, (size_t)offset) : NULL;
        if (!trailer)
            return false;
        visited[count] = offset;
        if (!objects->root)
            objects->root = pdf_entry(trailer, "Root");
        objects->is_encrypted |= pdf_entry(trailer, "Encrypt") != NULL;
        offset = pdf_count(pdf_entry(trailer, "Prev"));
    }
    return objects->root != NULL;
}
