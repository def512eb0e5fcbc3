/* Printing shaped glyphs, with the text that they stand for. */
#include "output/commands.h"

static void put_hexadecimal(struct output *output, uint32_t number)
{
    if (number >> 4)
        put_hexadecimal(output, number >> 4);
    output_byte(output, "0123456789ABCDEF"[number & 0xF]);
}

void print_cluster(struct troff *troff, const struct sized_glyph *glyph)
{
    struct writer *writer = &troff->writer;
    struct output *output = writer->output;
    const struct cluster *cluster = glyph->cluster;
    const struct face_recipe *recipe = &glyph->face->recipe;
    count_output(troff, (int64_t)cluster->piece_count);
    command_move(writer);
    output_string(output, "x X text: ");
    output_integer(output, (long long)cluster->piece_count);
    output_byte(output, ' ');
    output_integer(output, cluster->advance);
    output_string(output, cluster->is_right_to_left ? " rtl" : " ltr");
    for (size_t i = 0; i < cluster->code_count; i++) {
        output_byte(output, ' ');
        put_hexadecimal(output, cluster->codes[i]);
    }
    output_byte(output, '\n');

    distance x = writer->x, y = writer->y;
    for (size_t i = 0; i < cluster->piece_count; i++) {
        const struct cluster_piece *piece = &cluster->pieces[i];
        writer->x = x + piece->x;
        writer->y =
            y + (recipe->height ? units_scale(piece->y, recipe->height, recipe->size) : piece->y);
        command_move(writer);
        command_with_number(writer, 'N', piece->id);
    }
    writer->x = x;
    writer->y = y;
}
