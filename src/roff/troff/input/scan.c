#include "input/scan.h"

struct name *scan_long_name(struct troff *troff, const unsigned char *first, int closer,
                            int other_closer)
{
    struct frame *frame = troff->input.top;
    const unsigned char *end = first;
    lanes text = lanes_load(first), marks;
    uint32_t hash = 0;
    do {
        hash = name_hash_add(hash, text);
        end += LANE_COUNT;
        if (frame->end - end < LANE_COUNT)
            return NULL;
        text = lanes_load(end);
        marks = scan_name_ends(troff, text, closer);
    } while (!marks);
    end += lanes_first(marks);
    if (*end != closer && *end != other_closer)
        return NULL;
    frame->next = end + 1;
    size_t length = (size_t)(end - first);
    text = lanes_before(text, marks);
    struct name_key *key = *name_slot(&troff->dictionary.names, (const char *)first, length, text,
                                      name_hash_add(hash, text));
    return key ? (struct name *)key : name_of_text(&troff->dictionary, (const char *)first, length);
}
