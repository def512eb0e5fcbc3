#include "input/scan.h"

/* The lanes beyond `end` are zero, which ends a name. */
static inline lanes load_before(const unsigned char *bytes, const unsigned char *end)
{
    return end - bytes >= LANE_COUNT ? lanes_load(bytes)
                                     : lanes_load_few(bytes, (size_t)(end - bytes));
}

struct name *scan_any_name(struct troff *troff, const unsigned char *first, int closer,
                           int other_closer)
{
    struct frame *frame = troff->input.top;
    const unsigned char *end = first;
    lanes text, marks;
    uint32_t hash = 0;
    for (;; end += LANE_COUNT) {
        text = load_before(end, frame->end);
        marks = scan_name_ends(troff, text, closer);
        if (marks)
            break;
        hash = name_hash_add(hash, text);
    }
    end += lanes_first(marks);
    if (end == first || end == frame->end || (*end != closer && *end != other_closer))
        return NULL;
    frame->next = end + 1;
    size_t length = (size_t)(end - first);
    text = lanes_before(text, marks);
    struct name_key *key = *name_slot(&troff->dictionary.names, (const char *)first, length, text,
                                      name_hash_add(hash, text));
    return key ? (struct name *)key : name_of_text(&troff->dictionary, (const char *)first, length);
}

void scan_part_of_name(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    struct buffer *bytes = &troff->input.name_bytes;
    for (lanes marks = 0; !marks && frame->next != frame->end;) {
        lanes text = load_before(frame->next, frame->end);
        marks = scan_name_ends(troff, text, ']');
        size_t count = marks ? lanes_first(marks) : LANE_COUNT;
        if (bytes->capacity - bytes->length <= LANE_COUNT)
            buffer_reserve(bytes, LANE_COUNT);
        lanes_store(bytes->data + bytes->length, text);
        bytes->length += count;
        frame->next += count;
    }
}
