#include "language/throughput.h"

#include "base/reader.h"
#include "input/copy.h"
#include "input/read.h"
#include "language/escapes.h"
#include "language/files.h"
#include "layout/line.h"
#include "modules.h"

#include <stdlib.h>

/* Glyphs from a diversion are spelled, so that a title keeps its accents. Motions and the like
 * mean nothing to a device. */
static void spell_items(struct troff *troff, const struct text *text, struct text *spelled)
{
    for (size_t i = 0, next_item = 0; i < text->length; i++) {
        if (text->bytes[i] != CODE_ITEM) {
            text_add_byte(spelled, text->bytes[i]);
            continue;
        }
        const struct item *item = &text->items.data[next_item++];
        if (item_character(item))
            spell_character(troff, item_character(item), spelled);
        else if (item_stretches(item))
            text_add_byte(spelled, ' ');
    }
}

static void write_out(struct troff *troff, const struct text *text)
{
    struct text spelled = {0};
    struct buffer spelling = {0};
    if (text->items.count)
        spell_items(troff, text, &spelled);
    text_spell(text->items.count ? &spelled : text, &spelling);
    text_free_contents(&spelled);
    writer_pass_through(troff, spelling.data, spelling.length);
    buffer_free(&spelling);
}

static void pass_on(struct troff *troff, const struct text *text)
{
    paragraph_settle(troff);
    count_work(troff, (int64_t)text->length);
    if (troff->diversion->text)
        text_add_text(troff->diversion->text, text);
    else
        write_out(troff, text);
}

static int translate(const struct troff *troff, int byte)
{
    if (!is_ordinary(byte))
        return byte;
    const struct character *character = &troff->characters.ascii[byte];
    if (!character->translates_throughput)
        return byte;
    switch (character->translation) {
    case TO_CHARACTER:
        return character->substitute->ascii ? character->substitute->ascii : byte;
    case TO_SPACE:
        return ' ';
    case TO_UNBREAKABLE_SPACE:
        return code_of_escape('~');
    case TO_DUMMY:
        return code_of_escape('&');
    case TO_HYPHENATION_POINT:
        return code_of_escape('%');
    default:
        return byte;
    }
}

void throughput_line(struct troff *troff)
{
    struct text *text = &troff->input.copied;
    text_clear(text);
    copy_to_line_end(troff, copy_get(troff), text);
    text_add_byte(text, '\n');
    for (size_t i = 0; i < text->length; i++)
        text->bytes[i] = (unsigned char)translate(troff, text->bytes[i]);
    pass_on(troff, text);
    troff->control.line_has_input = false;
}

void throughput_copy_file(struct troff *troff, const struct item *item)
{
    paragraph_settle(troff);
    if (troff->diversion->text) {
        text_add_item(troff->diversion->text, item_copy(item));
        return;
    }
    writer_begin_copy(troff, troff->page.offset, troff->diversion->position);
    write_out(troff, item->box->text);
}

/* The contents of the file that the request names, or NULL. Breaks the line if it should. */
static struct text *read_whole_file(struct troff *troff)
{
    char *name = read_file_name(troff);
    struct reader *reader = name ? file_open_included(troff, name, false) : NULL;
    free(name);
    line_break_if_asked(troff);
    if (!reader)
        return NULL;
    struct text *text = text_new();
    for (struct span block; reader_next_block(reader, &block);)
        for (size_t i = 0; i < block.length; i++)
            if (byte_is_valid((unsigned char)block.data[i]))
                text_add_byte(text, block.data[i]);
    reader_close(reader);
    return text;
}

/* .cf file */
static void copy_file(struct troff *troff)
{
    if ((troff->edition->copying_files_is_unsafe && !check_unsafe(troff, "cf")) ||
        page_defers_request(troff, copy_file))
        return;
    struct text *text = read_whole_file(troff);
    if (!text)
        return;
    struct item item = {.kind = ITEM_COPIED_FILE, .box = box_new(NULL, 0)};
    item.box->text = text;
    throughput_copy_file(troff, &item);
    item_release(&item);
}

/* .trf file */
static void pass_file(struct troff *troff)
{
    if (page_defers_request(troff, pass_file))
        return;
    struct text *text = read_whole_file(troff);
    if (text)
        pass_on(troff, text);
    text_release(text);
}

/* .output text */
static void output_text(struct troff *troff)
{
    if (page_defers_request(troff, output_text))
        return;
    struct text *text = copy_rest_of_line(troff, true);
    text_add_byte(text, '\n');
    write_out(troff, text);
}

const struct request throughput_requests[] = {
    {"cf", copy_file},
    {"output", output_text},
    {"trf", pass_file},
    {0},
};
