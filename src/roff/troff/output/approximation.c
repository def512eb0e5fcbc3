/* The plain text of -a, which shows where lines and pages break. */
#include "output/writer.h"
#include "type/character.h"
#include "type/face.h"

/* A defined character's name may hold control characters, which must not reach a terminal. */
static void approximate_name(struct output *output, const char *name)
{
    output_byte(output, '<');
    for (const unsigned char *byte = (const unsigned char *)name; *byte; byte++) {
        bool is_c1 = byte[0] == 0xC2 && (byte[1] & 0xE0) == 0x80;
        byte += is_c1;
        output_byte(output, is_c1 || *byte < ' ' ? '?' : *byte);
    }
    output_byte(output, '>');
}

static void approximate_character(struct output *output, const struct item *item)
{
    const struct character *character = item_character(item);
    if (item->flags & ITEM_IS_LIGATURE)
        output_string(output, character->letters);
    else if (character->ascii > ' ')
        output_byte(output, character->ascii);
    else if (character->ascii || !character->name)
        output_string(output, "<--->");
    else
        approximate_name(output, character->name + (character->name[0] == '\\'));
}

void approximate_items(struct output *output, const struct items *items)
{
    for (size_t i = 0; i < items->count; i++) {
        const struct item *item = &items->data[i];
        if (item_character(item))
            approximate_character(output, item);
        else if (item_is_space(item) ? item->width != 0
                                     : item->kind == ITEM_MOTION && item->width > 0)
            output_byte(output, ' ');
    }
}
