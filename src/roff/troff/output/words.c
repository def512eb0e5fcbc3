/* The path that most output takes: t, w and h commands, written straight into the buffer. */
#include "output/commands.h"

/* No item makes more than a newline, a motion and the start of a word. */
enum { BYTES_PER_ITEM = INTEGER_TEXT_SIZE + 8, ITEMS_PER_RUN = 128 };

static bool is_simple(const struct item *item, const struct face *face, uint32_t paint)
{
    return item->kind == ITEM_GLYPH && item->glyph->face == face && item->paint == paint &&
           item->glyph->ascii;
}

/* The same choice of command as command_move makes. */
static char *put_motion(char *next, distance from, distance to)
{
    bool is_relative = from > 0 && to > from;
    *next++ = is_relative ? 'h' : 'H';
    next = integer_put(next, is_relative ? to - from : to);
    *next++ = '\n';
    return next;
}

const struct item *print_words(struct writer *writer, const struct item *item,
                               const struct item *end)
{
    const struct face *face = writer->face;
    const uint32_t paint = writer->paint;
    if (!is_simple(item, face, paint) || face != face->plain || !writer->device->has_t_command ||
        writer->tracks_ink)
        return item;
    if (writer->position_is_unknown || writer->y != writer->told_y || writer->word_tracking) {
        writer->x += item->amount;
        command_move(writer);
        writer->x -= item->amount;
        writer->word_tracking = 0;
    }
    struct output *output = writer->output;
    if (output->end - output->next < BYTES_PER_ITEM * ITEMS_PER_RUN)
        output_flush(output);
    if (end - item > ITEMS_PER_RUN)
        end = item + ITEMS_PER_RUN;
    char *next = output->next;
    distance x = writer->x, told_x = writer->told_x;
    int length = writer->word_length;
    while (item != end) {
        if (is_simple(item, face, paint)) {
            x += item->amount;
            if (x != told_x || length == 0 || length == WORD_LENGTH_MAX) {
                *next = '\n';
                next += length > 0;
                if (x != told_x)
                    next = put_motion(next, told_x, x);
                *next++ = 't';
                length = 0;
            }
            const char *start = next;
            const struct item *word_end =
                end - item > WORD_LENGTH_MAX - length ? item + (WORD_LENGTH_MAX - length) : end;
            do {
                const struct sized_glyph *glyph = item->glyph;
                x += glyph->width;
                *next++ = (char)glyph->ascii;
            } while (++item != word_end && item->amount == 0 && is_simple(item, face, paint));
            told_x = x;
            length += (int)(next - start);
        } else if (item->kind == ITEM_WORD_SPACE && item->paint == paint) {
            *next = '\n';
            next += length > 0;
            *next++ = 'w';
            length = 0;
            x += item++->width;
        } else {
            break;
        }
    }
    output->next = next;
    writer->x = x;
    writer->told_x = told_x;
    writer->word_length = length;
    return item;
}
