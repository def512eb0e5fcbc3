/* The path that most names take: they lie whole in one frame, are plain ASCII, and are looked up
 * where they lie. Anything else is left in the input, for the general path. */
#ifndef TROFF_INPUT_SCAN_H
#define TROFF_INPUT_SCAN_H

#include "troff.h"

static inline lanes scan_name_ends(const struct troff *troff, lanes text, int closer)
{
    return lanes_find(text, '!', troff->syntax.escapes, closer == ' ' ? 0 : lanes_all(closer));
}

/* As below, for a name that is long or lies near the end of the frame. */
struct name *scan_any_name(struct troff *troff, const unsigned char *first, int closer,
                           int other_closer);

/* The name that starts at `first` in the top frame and ends at `closer` or `other_closer`, which is
 * read too. NULL if there is none. */
static ALWAYS_INLINE struct name *scan_name(struct troff *troff, const unsigned char *first,
                                            int closer, int other_closer)
{
    struct frame *frame = troff->input.top;
    if (frame->end - first < LANE_COUNT)
        return scan_any_name(troff, first, closer, other_closer);
    lanes text = lanes_load(first), marks = scan_name_ends(troff, text, closer);
    if (!marks)
        return scan_any_name(troff, first, closer, other_closer);
    const unsigned char *end = first + lanes_first(marks);
    if (end == first || ((*end != closer) & (*end != other_closer)))
        return NULL;
    frame->next = end + 1;
    return name_of_lanes(&troff->dictionary, lanes_before(text, marks));
}

/* Add to the name being put together as many bytes of the top frame as can only be part of it. */
void scan_part_of_name(struct troff *troff);

/* A name that ends at a space or newline, which becomes the current token. */
static ALWAYS_INLINE struct name *scan_word(struct troff *troff, const unsigned char *first)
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
