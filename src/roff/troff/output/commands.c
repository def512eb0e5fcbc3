#include "output/commands.h"

void command_with_number(struct writer *writer, int letter, distance number)
{
    struct output *output = writer->output;
    if (output->end - output->next < INTEGER_TEXT_SIZE + 2)
        output_flush(output);
    char *next = output->next;
    *next++ = (char)letter;
    next = integer_put(next, number);
    *next++ = '\n';
    output->next = next;
}

/* A short move forward is relative, and any other absolute. */
static void move_along(struct writer *writer, int relative, int absolute, distance from,
                       distance to)
{
    if (from > 0 && to > from)
        command_with_number(writer, relative, to - from);
    else if (to != from)
        command_with_number(writer, absolute, to);
}

void command_move(struct writer *writer)
{
    command_end_word(writer);
    if (writer->position_is_unknown) {
        command_with_number(writer, 'V', writer->y);
        command_with_number(writer, 'H', writer->x);
    } else {
        move_along(writer, 'h', 'H', writer->told_x, writer->x);
        move_along(writer, 'v', 'V', writer->told_y, writer->y);
    }
    writer->told_x = writer->x;
    writer->told_y = writer->y;
    writer->position_is_unknown = false;
}

void command_face(struct writer *writer, const struct face *face)
{
    if (writer->face == face)
        return;
    const struct face_recipe *recipe = &face->recipe;
    writer->face = face;
    command_end_word(writer);
    ARRAY_RESERVE(writer->fonts, writer->font_capacity, (size_t)recipe->position + 1);
    if (writer->fonts[recipe->position] != recipe->file)
        output_format(writer->output, "x font %d %s\n", recipe->position, name_text(recipe->file));
    writer->fonts[recipe->position] = recipe->file;
    if (writer->position != recipe->position)
        command_with_number(writer, 'f', recipe->position);
    if (writer->size != recipe->zoomed_size)
        command_with_number(writer, 's', recipe->zoomed_size);
    if (writer->slant != recipe->slant)
        output_format(writer->output, "x Slant %d\n", recipe->slant);
    if (writer->height != recipe->height)
        output_format(writer->output, "x Height %d\n",
                      recipe->height ? recipe->height : recipe->zoomed_size);
    writer->position = recipe->position;
    writer->size = recipe->zoomed_size;
    writer->slant = recipe->slant;
    writer->height = recipe->height;
}

void command_color(struct troff *troff, enum color_role role, uint32_t paint)
{
    struct writer *writer = &troff->writer;
    const struct color *color = troff->colors.paints[paint].colors[role];
    if (writer->colors[role] == color)
        return;
    writer->colors[role] = color;
    writer->paint = NO_PAINT;
    if (!troff->colors.are_enabled)
        return;
    command_move(writer);
    output_string(writer->output, role == FILL ? "DF" : "m");
    output_byte(writer->output, color->scheme);
    for (int i = 0; i < color->count; i++) {
        output_byte(writer->output, ' ');
        output_integer(writer->output, color->components[i]);
    }
    output_byte(writer->output, '\n');
}
