/* Reading bytes: raw, and in copy mode, where only interpolating escapes are interpreted. */
#ifndef TROFF_INPUT_COPY_H
#define TROFF_INPUT_COPY_H

#include "troff.h"

/* The next byte, or INPUT_END. After CODE_ITEM the caller must call input_take_item. */
static inline int input_get(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    if (frame->next == frame->end) {
        if (frame->kind == FRAME_NUMBER) {
            input_pop_number(&troff->input);
            frame = troff->input.top;
            if (frame->next != frame->end)
                return *frame->next++;
        }
        frame = input_refill(troff);
        if (frame->next == frame->end)
            return INPUT_END;
    }
    return *frame->next++;
}

/* Put back the byte that input_get or copy_get has just returned. */
static inline void input_unget(struct troff *troff)
{
    troff->input.top->next--;
}

static inline const struct item *input_take_item(struct troff *troff)
{
    const struct item *item = troff->input.top->next_item++;
    count_item(troff, item);
    return item;
}

/* Act on a code that changes the compatibility mode or the level. False if `byte` is not one. */
bool input_obey_code(struct troff *troff, int byte);
/* Skip a comment; return the newline that ends it, or INPUT_END. */
int input_skip_comment(struct troff *troff);

int copy_get_slowly(struct troff *troff);

/* The next byte in copy mode, or INPUT_END. After CODE_ITEM, the item is in `troff->token`. */
static inline int copy_get(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    if (frame->next != frame->end && (troff->syntax.copied[*frame->next] || *frame->next == '\n'))
        return *frame->next++;
    return copy_get_slowly(troff);
}

/* Add a byte from copy_get to a text. */
static inline void copy_add(struct troff *troff, struct text *text, int byte)
{
    if (byte == CODE_ITEM)
        text_add_item(text, item_copy(&troff->token.item));
    else
        text_add_byte(text, byte);
}

/* Copy from `byte` to the end of the line; return the newline or INPUT_END, which is not added. */
int copy_to_line_end(struct troff *troff, int byte, struct text *text);

/* Copy the rest of a request's line, which ends the request. Leading spaces and tabs are dropped,
 * and then one quotation mark if `drops_quote`. The result lasts until the next call. */
struct text *copy_rest_of_line(struct troff *troff, bool drops_quote);
/* The same for a string, which may begin with a tab. */
struct text *copy_string_contents(struct troff *troff);
/* The same as a string, for the caller to free. */
char *copy_rest_as_string(struct troff *troff, bool drops_quote);

/* Read arguments up to the end of the line, or up to ']' if `bracketed`. */
void copy_arguments(struct troff *troff, struct arguments *arguments, bool bracketed);

#endif
