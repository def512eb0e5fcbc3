/* The path that most names take: they lie whole in one frame, are plain ASCII, and are looked up
 * where they lie. Anything else is left in the input, for the general path. */
#ifndef TROFF_INPUT_SCAN_H
#define TROFF_INPUT_SCAN_H

#include "troff.h"

/* The name that starts at `first` in the top frame and ends at `closer` or `other_closer`, which is
 * read too. NULL if there is none. */
static inline struct name *scan_name(struct troff *troff, const unsigned char *first, int closer,
                                     int other_closer)
{
    struct frame *frame = troff->input.top;
    uint32_t hash = 0;
    for (const unsigned char *byte = first; frame->end - byte >= LANE_COUNT; byte += LANE_COUNT) {
        lanes text = lanes_load(byte);
        lanes marks = lanes_find(text, '!', troff->syntax.escapes, lanes_all(closer));
        if (!marks) {
            hash = name_hash_add(hash, text);
            continue;
        }
        byte += lanes_first(marks);
        if (byte == first || (*byte != closer && *byte != other_closer))
            break;
        frame->next = byte + 1;
        text = lanes_before(text, marks);
        return name_of_hashed(&troff->dictionary, first, (size_t)(byte - first), text,
                              name_hash_add(hash, text));
    }
    return NULL;
}

/* A name that ends at a space or newline, which becomes the current token. */
static inline struct name *scan_word(struct troff *troff, const unsigned char *first)
{
    struct name *name = scan_name(troff, first, ' ', '\n');
    if (name)
        troff->token.code = troff->input.top->next[-1];
    return name;
}

/* Whether the current token, an ordinary character, is the byte last read from the top frame. */
static inline bool token_is_last_byte(const struct troff *troff)
{
    const struct frame *frame = troff->input.top;
    return frame->next != frame->end && frame->next[-1] == troff->token.code;
}

#endif
