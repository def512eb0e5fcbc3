/* The words of a diversion as input, fit for a bookmark or for another pass. */
#include "input/read.h"
#include "language/macros.h"
#include "modules.h"
#include "type/glyph.h"

static void add_character(struct text *text, const struct item *item)
{
    const struct character *character = item_character(item);
    uint32_t code = character->typed_as;
    const char *name = code == '"' ? "dq" : code == '\\' ? "rs" : character->name;
    if (item->flags & ITEM_IS_LIGATURE) {
        text_add_string(text, character->letters);
    } else if (code && code != '"' && code != '\\') {
        text_add_character(text, code);
    } else if (name) {
        text_add_string(text, "\\[");
        text_add_string(text, name);
        text_add_byte(text, ']');
    }
}

struct transcript {
    struct text *text;
    bool owes_space;
};

/* eqn sets scripts and the parts of fractions in boxes of no width. */
static void add_item(struct transcript *transcript, const struct item *item)
{
    if (item_character(item)) {
        if (transcript->owes_space && transcript->text->length)
            text_add_byte(transcript->text, ' ');
        transcript->owes_space = false;
        add_character(transcript->text, item);
    } else if (item->kind == ITEM_ZERO_WIDTH) {
        for (size_t i = 0; i < item->box->items.count; i++)
            add_item(transcript, &item->box->items.data[i]);
    } else {
        transcript->owes_space |= item->kind == ITEM_WORD_SPACE ||
                                  item->kind == ITEM_UNBREAKABLE_SPACE ||
                                  (item->kind == ITEM_MOTION && item->variant);
    }
}

/* .transcribe string diversion */
static void transcribe(struct troff *troff)
{
    struct name *string = read_name(troff), *diversion = string ? read_name(troff) : NULL;
    const struct macro *macro = diversion ? macro_named(troff, diversion) : NULL;
    if (!macro)
        return;
    const struct text *from = macro->text;
    struct transcript transcript = {.text = text_new()};
    count_work(troff, (int64_t)from->length);
    for (size_t i = 0, index = 0; i < from->length; i++) {
        if (from->bytes[i] != CODE_ITEM) {
            transcript.owes_space = true;
            continue;
        }
        count_item(troff, &from->items.data[index]);
        add_item(&transcript, &from->items.data[index++]);
    }
    macro_replace(string, transcript.text);
}

const struct request transcript_requests[] = {{"transcribe", transcribe}, {0}};
