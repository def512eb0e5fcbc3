#include "input/stack.h"

#include "troff.h"

#include <string.h>

enum {
    STANDARD_DEPTH_LIMIT = 1000,
    WORK_PER_FRAME = 40, /* pushing and popping cost about as much as reading this many bytes */
};

void input_start(struct input *input)
{
    input->top = memory_zeroed(1, sizeof *input->top);
    input->top->kind = FRAME_BOUNDARY;
    input->depth_limit = STANDARD_DEPTH_LIMIT;
}

static RARELY_CALLED struct frame *add_frame_above(struct frame *below)
{
    limits_count_memory(sizeof(struct frame));
    below->above = memory_zeroed(1, sizeof(struct frame));
    below->above->below = below;
    return below->above;
}

static inline struct frame *take_frame(struct input *input, enum frame_kind kind)
{
    struct frame *below = input->top;
    struct frame *frame = below->above ? below->above : add_frame_above(below);
    frame->kind = kind;
    frame->level = below->level + 1;
    frame->mode_to_restore = -1;
    frame->has_returned = frame->owns_arguments = false;
    frame->arguments = below->arguments;
    frame->text = NULL;
    input->depth++;
    return input->top = frame;
}

struct frame *input_push(struct troff *troff, enum frame_kind kind, const void *bytes,
                         size_t length)
{
    struct input *input = &troff->input;
    if (input->depth >= input->depth_limit && input->depth_limit > 0)
        diagnose_fatal(troff,
                       "macros, strings and files are nested too deeply (endless recursion?); "
                       "the limit is %d, which the register slimit can raise",
                       input->depth_limit);
    count_work(troff, (int64_t)length + WORK_PER_FRAME);
    if (troff->limits.ticks > troff->limits.most_ticks)
        limit_exceeded(troff, LIMIT_SECONDS);
    struct frame *frame = take_frame(input, kind);
    frame->next = length ? bytes : (const void *)"";
    frame->end = frame->next + length;
    return frame;
}

static void arguments_recycle(struct input *input, struct arguments *arguments)
{
    text_clear(&arguments->text);
    arguments->next_spare = input->spare_arguments;
    input->spare_arguments = arguments;
}

void input_pop(struct troff *troff)
{
    struct input *input = &troff->input;
    struct frame *frame = input->top;
    if (frame->kind == FRAME_FILE)
        file_close(troff, frame);
    text_release(frame->text);
    if (frame->owns_arguments)
        arguments_recycle(input, frame->arguments);
    if (frame->mode_to_restore >= 0)
        input->compatible = frame->mode_to_restore;
    input->depth--;
    input->top = frame->below;
}

void input_pop_spent(struct troff *troff)
{
    const struct frame *frame = troff->input.top;
    if (frame->next == frame->end && (frame->kind == FRAME_TEXT || frame->kind == FRAME_NUMBER))
        input_pop(troff);
}

struct frame *input_refill(struct troff *troff)
{
    for (;;) {
        struct frame *frame = troff->input.top;
        if (frame->next != frame->end || frame->kind == FRAME_BOUNDARY)
            return frame;
        if (frame->kind != FRAME_FILE || !file_read_more(troff, frame))
            input_pop(troff);
    }
}

struct frame *input_push_text(struct troff *troff, enum frame_kind kind, struct text *text,
                              struct name *name)
{
    struct frame *frame = input_push(troff, kind, text->bytes, text->length);
    frame->text = text_retain(text);
    frame->next_item = text->items.data;
    frame->name = name;
    return frame;
}

struct frame *input_push_scratch(struct troff *troff)
{
    struct frame *frame = input_push(troff, FRAME_TEXT, NULL, 0);
    text_clear(&frame->scratch);
    return frame;
}

void input_use_scratch(struct troff *troff, struct frame *frame)
{
    if (frame->scratch.length == 0)
        return;
    count_work(troff, (int64_t)frame->scratch.length);
    frame->next = frame->scratch.bytes;
    frame->end = frame->next + frame->scratch.length;
    frame->next_item = frame->scratch.items.data;
}

void input_push_string(struct troff *troff, const char *string)
{
    struct frame *frame = input_push_scratch(troff);
    text_add_string(&frame->scratch, string);
    input_use_scratch(troff, frame);
}

/* A number calls nothing, so the next frame of another kind is soon enough to check the limits. */
void input_push_number(struct troff *troff, units value)
{
    struct frame *frame = take_frame(&troff->input, FRAME_NUMBER);
    troff->limits.work += WORK_PER_FRAME;
    frame->number = value;
    frame->next = (unsigned char *)frame->digits;
    frame->digits[0] = (char)('0' + (value & 0xF));
    frame->end = value >= 0 && value <= 9 ? frame->next + 1
                                          : (unsigned char *)integer_put(frame->digits, value);
}

void input_push_token(struct troff *troff, const struct token *token)
{
    static const unsigned char code = CODE_TOKEN;
    struct frame *frame = input_push(troff, FRAME_TEXT, &code, 1);
    item_release(&frame->token.item);
    frame->token = *token;
    frame->token.item = item_copy(&token->item);
}

void input_push_action(struct troff *troff, void (*action)(struct troff *troff))
{
    input_push_token(troff, &(struct token){.code = TOKEN_ACTION, .action = action});
}

void input_push_boundary(struct troff *troff)
{
    input_push(troff, FRAME_BOUNDARY, NULL, 0);
}

void input_skip_to_boundary(struct troff *troff)
{
    while (troff->input.top->kind != FRAME_BOUNDARY)
        input_pop(troff);
}

/* Pop down to `last`, inclusive. Whoever pushed a boundary will pop it, so those are put back. */
static void unwind(struct troff *troff, const struct frame *last)
{
    size_t boundaries = 0;
    while (troff->input.top != last->below) {
        boundaries += troff->input.top->kind == FRAME_BOUNDARY;
        input_pop(troff);
    }
    while (boundaries--)
        input_push(troff, FRAME_BOUNDARY, NULL, 0)->has_returned = true;
}

bool input_leave_macro(struct troff *troff)
{
    const struct frame *frame = troff->input.top;
    while (frame && !frame->owns_arguments && frame->kind != FRAME_STRING)
        frame = frame->below;
    if (frame)
        unwind(troff, frame);
    return frame != NULL;
}

void input_leave_file(struct troff *troff)
{
    const struct frame *frame = input_nearest_file(&troff->input);
    if (frame)
        unwind(troff, frame);
}

void input_abandon(struct troff *troff)
{
    const struct frame *frame = troff->input.top;
    if (!frame->below)
        return;
    while (frame->below->below)
        frame = frame->below;
    unwind(troff, frame);
}

struct arguments *arguments_new(struct input *input)
{
    struct arguments *arguments = input->spare_arguments;
    if (arguments)
        input->spare_arguments = arguments->next_spare;
    else
        arguments = memory_zeroed(1, sizeof *arguments);
    arguments->first = arguments->count = 0;
    arguments->compatible = input->compatible;
    return arguments;
}

struct location input_location(struct input *input)
{
    struct frame *frame = input_nearest_file(input);
    return frame ? file_location(frame) : input->last_location;
}
