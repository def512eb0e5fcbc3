/* Turning the items of a line into commands. */
#include "output/commands.h"
#include "type/measure.h"

static void print_items(struct troff *troff, const struct items *items);

static void note_ink(struct writer *writer, distance x, distance y)
{
    struct point *least = &writer->ink_least, *most = &writer->ink_most;
    bool is_first = most->x == -1 && least->x == -1;
    least->x = units_clamp(is_first ? x : distance_min(least->x, x));
    least->y = units_clamp(is_first ? y : distance_min(least->y, y));
    most->x = units_clamp(distance_max(most->x, x));
    most->y = units_clamp(distance_max(most->y, y));
}

static void note_glyph(struct writer *writer, const struct item *item)
{
    struct extent extent = item_extent(item);
    note_ink(writer, writer->x, writer->y + extent.top);
    note_ink(writer, writer->x + item->glyph->width, writer->y + extent.bottom);
}

/* Show a glyph without moving. */
static void stamp(struct troff *troff, const struct item *item)
{
    struct writer *writer = &troff->writer;
    const struct character *character = item->glyph->character;
    if (writer->is_suppressed)
        return;
    command_face(writer, item->glyph->face->plain);
    command_paint(troff, item->paint);
    command_end_word(writer);
    if (writer->tracks_ink)
        note_glyph(writer, item);
    if (item->glyph->cluster) {
        print_cluster(troff, item->glyph);
        return;
    }
    distance step = writer->x - writer->told_x;
    if (character->ascii && step > 0 && step < 100 && writer->y == writer->told_y &&
        !writer->position_is_unknown) {
        output_format(writer->output, "%02d%c", (int)step, character->ascii);
        writer->told_x = writer->x;
        return;
    }
    command_move(writer);
    if (character->ascii) {
        output_byte(writer->output, 'c');
        output_byte(writer->output, character->ascii);
    } else if (character->name) {
        output_byte(writer->output, 'C');
        output_string(writer->output, character->name);
        output_byte(writer->output, '\n');
    } else {
        command_with_number(writer, 'N', character->number);
    }
}

/* Show a glyph, and move on by its natural width and `tracking`. */
static void set_glyph(struct troff *troff, const struct item *item, units width, units tracking)
{
    struct writer *writer = &troff->writer;
    const struct sized_glyph *glyph = item->glyph;
    if (!glyph->ascii || !writer->device->has_t_command || writer->is_suppressed) {
        stamp(troff, item);
        writer->x += (distance)width + tracking;
        return;
    }
    command_face(writer, glyph->face->plain);
    command_paint(troff, item->paint);
    if (writer->tracks_ink)
        note_glyph(writer, item);
    if (!writer->word_length || writer->word_length == WORD_LENGTH_MAX ||
        writer->x != writer->told_x || writer->y != writer->told_y ||
        tracking != writer->word_tracking) {
        command_move(writer);
        writer->word_tracking = tracking;
        if (tracking)
            output_format(writer->output, "u%d ", tracking);
        else
            output_byte(writer->output, 't');
    }
    output_byte(writer->output, glyph->ascii);
    writer->word_length++;
    writer->told_x = writer->x += (distance)width + tracking;
}

/* How a modified face pads a character of this natural width. */
struct padding {
    units before, after;
};

static struct padding padding_in(const struct face *face, distance natural)
{
    const struct face_recipe *recipe = &face->recipe;
    if (!recipe->constant_width)
        return (struct padding){0, recipe->tracking};
    distance slack = recipe->constant_width - natural - distance_max(recipe->bold_offset, 0);
    units before = units_divide(slack, 2, face->quantum);
    return (struct padding){before, units_clamp(slack - before)};
}

static void print_glyph(struct troff *troff, const struct item *item, bool advances)
{
    struct writer *writer = &troff->writer;
    const struct sized_glyph *glyph = item->glyph;
    struct face *face = glyph->face;
    if (item_continues_cluster(item))
        return;
    units width = glyph->cluster ? glyph->cluster->advance
                                 : face_glyph(troff, face->plain, glyph->character)->width;
    struct padding padding = padding_in(face, width);
    distance start = writer->x;
    writer->x += (distance)item->amount + padding.before;
    if (face->recipe.bold_offset != NOT_BOLD) {
        stamp(troff, item);
        writer->x += face->recipe.bold_offset;
    }
    if (advances) {
        set_glyph(troff, item, width, padding.after);
    } else {
        stamp(troff, item);
        writer->x = start;
    }
}

static void print_in_place(struct troff *troff, const struct item *item)
{
    distance x = troff->writer.x;
    if (item->kind == ITEM_GLYPH)
        print_glyph(troff, item, false);
    else
        print_item(troff, item);
    troff->writer.x = x;
}

static void print_and_return(struct troff *troff, const struct items *items)
{
    struct writer *writer = &troff->writer;
    distance x = writer->x, y = writer->y;
    print_items(troff, items);
    writer->x = x;
    writer->y = y;
}

static void print_defined(struct troff *troff, const struct box *box)
{
    struct writer *writer = &troff->writer;
    struct padding padding = padding_in(box->face, items_width(&box->items));
    writer->x += padding.before;
    if (box->face->recipe.bold_offset != NOT_BOLD) {
        print_and_return(troff, &box->items);
        writer->x += box->face->recipe.bold_offset;
    }
    print_items(troff, &box->items);
    writer->x += padding.after;
}

static void print_overstrike(struct troff *troff, const struct item *item)
{
    struct writer *writer = &troff->writer;
    distance start = writer->x;
    for (size_t i = 0; i < item->box->items.count; i++) {
        const struct item *piece = &item->box->items.data[i];
        writer->x = start + units_divide((distance)item->width - piece->width, 2,
                                         troff->horizontal_quantum);
        print_in_place(troff, piece);
    }
    writer->x = start + item->width;
}

static units piece_height(const struct troff *troff, const struct item *piece)
{
    const struct face *face = item_face(piece);
    return round_vertical(
        troff, face ? face->em : size_in_units(troff->device, 10 * troff->device->size_scale));
}

/* The pieces are an em apart, from the bottom up, centred on the baseline. */
static void print_bracket(struct troff *troff, const struct item *item)
{
    struct writer *writer = &troff->writer;
    const struct items *pieces = &item->box->items;
    if (pieces->count == 0)
        return;
    distance step = piece_height(troff, items_last(pieces)), baseline = writer->y;
    writer->y += units_divide(step * (distance)(pieces->count - 1), 2, troff->vertical_quantum);
    for (size_t i = pieces->count; i-- > 0; writer->y -= step)
        print_in_place(troff, &pieces->data[i]);
    writer->x += item->width;
    writer->y = baseline;
}

static bool overlaps(const struct item *piece, enum character_flag direction)
{
    const struct character *character = item_character(piece);
    return character && (character->flags & direction);
}

/* What is left over by whole pieces comes first: as a gap, or as a piece that overlaps. */
static void print_rule(struct troff *troff, const struct item *item)
{
    struct writer *writer = &troff->writer;
    const struct item *piece = items_last(&item->box->items);
    distance length = item->amount < 0 ? -(distance)item->amount : item->amount;
    writer->x += distance_min(item->amount, 0);
    distance end = writer->x + length;
    if (piece && piece->width <= 0) {
        diagnose(troff, MSG_RULE_WITHOUT_WIDTH);
    } else if (piece && length < piece->width) {
        writer->x += units_divide(length - piece->width, 2, troff->horizontal_quantum);
        print_item(troff, piece);
    } else if (piece) {
        distance count = length / piece->width;
        count_output(troff, count);
        if (length % piece->width && overlaps(piece, OVERLAPS_ACROSS))
            print_item(troff, piece);
        for (writer->x = end - count * piece->width; count > 0; count--)
            print_item(troff, piece);
    }
    writer->x = end;
}

/* Each piece stands on its baseline, so a rule going down starts one piece lower. */
static void print_vertical_rule(struct troff *troff, const struct item *item)
{
    struct writer *writer = &troff->writer;
    const struct item *piece = items_last(&item->box->items);
    distance end_x = writer->x + item->width, end_y = writer->y + item->amount;
    distance step = piece ? distance_max(piece_height(troff, piece), 1) : 1;
    distance length = item->amount < 0 ? -(distance)item->amount : item->amount;
    distance count = piece ? length / step : 0, rest = length % step;
    count_output(troff, count);
    if (count && item->amount > 0) {
        writer->y += step;
        if (overlaps(piece, OVERLAPS_DOWN))
            print_in_place(troff, piece);
        for (writer->y += rest; --count > 0; writer->y += step)
            print_in_place(troff, piece);
        print_item(troff, piece);
    } else if (count) {
        for (; --count > 0; writer->y -= step)
            print_in_place(troff, piece);
        if (overlaps(piece, OVERLAPS_DOWN)) {
            print_in_place(troff, piece);
            writer->y -= rest;
        }
        print_item(troff, piece);
    }
    writer->x = end_x;
    writer->y = end_y;
}

static void write_drawing(struct troff *troff, const struct item *item)
{
    struct writer *writer = &troff->writer;
    if (writer->size != item->amount) {
        command_with_number(writer, 's', item->amount);
        writer->size = item->amount;
        writer->face = NULL;
    }
    output_byte(writer->output, 'D');
    output_byte(writer->output, item->variant);
    distance x = writer->x, y = writer->y;
    count_output(troff, (int64_t)item->box->point_count);
    for (size_t i = 0; i < item->box->point_count; i++) {
        struct point point = item->box->points[i];
        output_byte(writer->output, ' ');
        output_integer(writer->output, point.x);
        if (item->variant != 'c') {
            output_byte(writer->output, ' ');
            output_integer(writer->output, point.y);
        }
        if (writer->tracks_ink) {
            note_ink(writer, x, y);
            note_ink(writer, x += point.x, y += point.y);
        }
    }
    output_byte(writer->output, '\n');
}

static void print_drawing(struct troff *troff, const struct item *item)
{
    struct writer *writer = &troff->writer;
    command_paint(troff, item->paint);
    command_move(writer);
    if (!writer->is_suppressed)
        write_drawing(troff, item);
    writer->x += item->width;
    writer->y += item_drop(item);
    if (!writer->is_suppressed) {
        writer->told_x = writer->x;
        writer->told_y = writer->y;
    }
}

static void print_device_control(struct troff *troff, const struct item *item)
{
    struct writer *writer = &troff->writer;
    bool is_tag = item->variant == CONTROL_TAG || item->variant == CONTROL_DESCRIPTION;
    if (writer->is_suppressed || (is_tag && item->box->text->length == 0))
        return;
    command_move(writer);
    writer->position_is_unknown = true;
    if (!is_tag) {
        if (item->box->face)
            command_face(writer, item->box->face);
        command_paint(troff, item->paint);
        command_move(writer);
    }
    struct buffer text = {0};
    text_spell(item->box->text, &text);
    count_output(troff, (int64_t)text.length);
    if (item->variant != CONTROL_RAW) {
        writer_tell_origin(writer, item->box->origin);
        output_string(writer->output, "x X ");
    }
    for (size_t i = 0; i < text.length; i++) {
        output_byte(writer->output, text.data[i]);
        if (text.data[i] == '\n')
            output_byte(writer->output, '+');
    }
    output_byte(writer->output, '\n');
    buffer_free(&text);
}

static void print_suppression(struct writer *writer, const struct item *item)
{
    writer->is_suppressed = item->amount == 0;
    writer->tracks_ink = true;
    if (item->amount < 2)
        writer->ink_least = writer->ink_most = (struct point){-1, -1};
}

static void print_space(struct troff *troff, const struct item *item)
{
    struct writer *writer = &troff->writer;
    if (writer->paint != item->paint)
        command_color(troff, FILL, item->paint);
    if (item->kind == ITEM_WORD_SPACE && !writer->is_suppressed) {
        command_end_word(writer);
        output_byte(writer->output, 'w');
    }
    writer->x += item->width;
}

void print_item(struct troff *troff, const struct item *item)
{
    struct writer *writer = &troff->writer;
    switch (item->kind) {
    case ITEM_GLYPH:
        print_glyph(troff, item, true);
        break;
    case ITEM_WORD_SPACE:
    case ITEM_UNBREAKABLE_SPACE:
    case ITEM_BREAK_POINT:
    case ITEM_MOTION:
        print_space(troff, item);
        break;
    case ITEM_VERTICAL_MOTION:
        command_color(troff, FILL, item->paint);
        writer->y += item->amount;
        break;
    case ITEM_SUPPRESSION:
        print_suppression(writer, item);
        break;
    case ITEM_DEFINED_CHARACTER:
        print_defined(troff, item->box);
        break;
    case ITEM_ZERO_WIDTH:
        if (item->box->items.count == 1)
            print_in_place(troff, item->box->items.data);
        else
            print_and_return(troff, &item->box->items);
        break;
    case ITEM_OVERSTRIKE:
        print_overstrike(troff, item);
        break;
    case ITEM_BRACKET:
        print_bracket(troff, item);
        break;
    case ITEM_RULE:
        print_rule(troff, item);
        break;
    case ITEM_VERTICAL_RULE:
        print_vertical_rule(troff, item);
        break;
    case ITEM_DRAWING:
        print_drawing(troff, item);
        break;
    case ITEM_DEVICE_CONTROL:
        print_device_control(troff, item);
        break;
    default:
        writer->x += item->width;
    }
}

static void print_items(struct troff *troff, const struct items *items)
{
    struct writer *writer = &troff->writer;
    if (items->count == 0)
        return;
    count_output(troff, (int64_t)items->count);
    limits_enter(troff);
    for (const struct item *item = items->data, *end = item + items->count; item != end;) {
        const struct item *next = print_words(writer, item, end);
        if (next == item)
            print_item(troff, next++);
        item = next;
    }
    limits_leave(troff);
}

void writer_print_line(struct troff *troff, const struct items *items, struct point start,
                       units above, units below)
{
    struct writer *writer = &troff->writer;
    if (!writer->page_is_selected || writer->is_discarded)
        return;
    if (writer->is_approximate) {
        count_output(troff, (int64_t)items->count);
        approximate_items(writer->output, items);
        output_byte(writer->output, '\n');
        return;
    }
    writer->x = start.x;
    writer->y = start.y;
    if (troff->scripts.has_directions)
        print_reordered(troff, items);
    else
        print_items(troff, items);
    command_move(writer);
    writer->position_is_unknown = true;
    output_byte(writer->output, 'n');
    output_integer(writer->output, above);
    command_with_number(writer, ' ', below);
    writer_count_line(writer);
}
