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

/* .transcribe string diversion */
static void transcribe(struct troff *troff)
{
    struct name *string = read_name(troff), *diversion = string ? read_name(troff) : NULL;
    const struct macro *macro = diversion ? macro_named(troff, diversion) : NULL;
    if (!macro)
        return;
    const struct text *from = macro->text;
    struct text *text = text_new();
    bool owes_space = false;
    count_work(troff, (int64_t)from->length);
    for (size_t i = 0, index = 0; i < from->length; i++) {
        const struct item *item = from->bytes[i] == CODE_ITEM ? &from->items.data[index++] : NULL;
        if (item && item_character(item)) {
            if (owes_space && text->length)
                text_add_byte(text, ' ');
            owes_space = false;
            add_character(text, item);
        } else {
            owes_space |= !item || item->kind == ITEM_WORD_SPACE ||
                          item->kind == ITEM_UNBREAKABLE_SPACE ||
                          (item->kind == ITEM_MOTION && item->variant);
        }
    }
    macro_replace(string, text);
}

const struct request transcript_requests[] = {{"transcribe", transcribe}, {0}};
