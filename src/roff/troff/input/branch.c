#include "input/branch.h"

#include "input/copy.h"

/* Pass over the bytes that cannot affect where a branch ends. */
static void pass_plain_bytes(struct troff *troff, struct text *copy)
{
    struct frame *frame = troff->input.top;
    const unsigned char *byte = frame->next;
    for (lanes marks = 0; !marks && frame->end - byte >= LANE_COUNT;) {
        marks = lanes_find(lanes_load(byte), ' ', troff->syntax.escapes, 0);
        byte += marks ? lanes_first(marks) : LANE_COUNT;
    }
    while (byte != frame->end && troff->syntax.unbracing[*byte])
        byte++;
    if (copy)
        text_add_bytes(copy, frame->next, (size_t)(byte - frame->next));
    frame->next = byte;
}

/* `copy` may be NULL. Returns the number of braces left open. */
static long pass_branch(struct troff *troff, struct text *copy)
{
    long depth = troff->token.code == TOKEN_LEFT_BRACE;
    troff->token.code = '\n';
    for (bool is_escaped = false;;) {
        if (!is_escaped)
            pass_plain_bytes(troff, copy);
        int byte = input_get(troff);
        if (is_escaped && byte == '"' && !copy) {
            byte = input_skip_comment(troff);
            is_escaped = false;
        }
        if (byte == INPUT_END)
            return depth;
        if (byte == CODE_ITEM) {
            const struct item *item = input_take_item(troff);
            if (copy)
                text_add_item(copy, item_copy(item));
        } else if (byte >= CODE_MODERN && byte <= CODE_TOKEN) {
            input_obey_code(troff, byte);
        } else if (copy) {
            text_add_byte(copy, byte);
        }
        depth += byte == (is_escaped ? '{' : CODE_LEFT_BRACE);
        depth -= byte == (is_escaped ? '}' : CODE_RIGHT_BRACE);
        if (byte == '\n' && !is_escaped && depth <= 0)
            return depth;
        is_escaped = !is_escaped && byte == troff->syntax.escape;
    }
}

bool branch_copy(struct troff *troff, struct text *copy)
{
    return pass_branch(troff, copy) == 0;
}

static bool has_codes(const unsigned char *start, const unsigned char *end)
{
    bool found = false;
    for (; end - start >= LANE_COUNT; start += LANE_COUNT)
        if (lanes_find(lanes_load(start), CODE_ITEM + 1, 0, 0))
            break;
    for (; start != end; start++)
        found |= *start == CODE_ITEM || *start >= CODE_MODERN;
    return found;
}

/* Skip a branch of the top frame's text, and note its end if that is all there is to know. */
static NEVER_INLINE void learn_branch(struct troff *troff, struct known_branch *known)
{
    const struct frame *frame = troff->input.top;
    struct text *text = frame->text;
    const unsigned char *start = frame->next;
    bool is_open = troff->token.code == TOKEN_LEFT_BRACE;
    pass_branch(troff, NULL);
    if (troff->input.top != frame || text->length > UINT32_MAX || has_codes(start, frame->next))
        return;
    if (!text->edition)
        text->edition = ++troff->branches.last_edition;
    *known = (struct known_branch){text->edition, (uint32_t)(start - text->bytes),
                                   (uint32_t)(frame->next - start), troff->syntax.escape, is_open};
}

void branch_skip(struct troff *troff)
{
    struct frame *frame = troff->input.top;
    const struct text *text = frame->text;
    if (!text || frame->next == frame->end) {
        pass_branch(troff, NULL);
        return;
    }
    struct known_branch *known =
        &troff->branches.known[(uintptr_t)frame->next % COUNT_OF(troff->branches.known)];
    if (text->edition && known->edition == text->edition &&
        known->start == (size_t)(frame->next - text->bytes) &&
        known->escape == troff->syntax.escape &&
        known->is_open == (troff->token.code == TOKEN_LEFT_BRACE)) {
        frame->next += known->length;
        troff->token.code = '\n';
    } else {
        learn_branch(troff, known);
    }
}
