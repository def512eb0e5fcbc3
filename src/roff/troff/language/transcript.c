/* The words of a diversion as input, fit for a bookmark or for another pass. */
#include "font/unicode.h"
#include "input/read.h"
#include "language/macros.h"
#include "modules.h"
#include "type/glyph.h"

/* Text fonts lack the mathematical alphabets, which repeat the Latin and Greek ones and the digits.
 */
static uint32_t plain_letter(uint32_t code)
{
    enum { LATIN = 0x1D400, LATIN_END = 0x1D6A4, GREEK = 0x1D6A8, GREEK_END = 0x1D7CA };
    enum { DIGITS = 0x1D7CE, DIGITS_END = 0x1D800, PLANCK = 0x210E };
    static const uint_least32_t greek[] =
        U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
    if (code >= LATIN && code < LATIN_END)
        return (code - LATIN) % 26 + ((code - LATIN) % 52 < 26 ? 'A' : 'a');
    if (code >= GREEK && code < GREEK_END)
        return greek[(code - GREEK) % (COUNT_OF(greek) - 1)];
    if (code >= DIGITS && code < DIGITS_END)
        return '0' + (code - DIGITS) % 10;
    return code == PLANCK ? 'h' : code;
}

/* eqn picks the glyphs of a math font by number. */
static void add_numbered(struct text *text, const struct glyph *glyph)
{
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count = glyph->name ? glyph_name_codes(glyph->name, strlen(glyph->name), codes)
                               : glyph_variant_codes(glyph->entity, codes);
    for (size_t i = 0; i < count; i++)
        if (codes[i] != '\\' && codes[i] != '"')
            text_add_character(text, plain_letter(codes[i]));
}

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
    } else if (item->kind == ITEM_GLYPH) {
        add_numbered(text, item->glyph->metrics);
    }
}

struct transcript {
    struct text *text;
    bool owes_space, is_off;
};

/* eqn sets scripts and the parts of fractions in boxes of no width. */
static void add_item(struct transcript *transcript, const struct item *item)
{
    struct span control = {0};
    if (item->kind == ITEM_DEVICE_CONTROL && item->box->text)
        control = (struct span){(const char *)item->box->text->bytes, item->box->text->length};
    if (span_starts_with(control, "transcript:")) {
        transcript->is_off = span_equals(control, "transcript:off");
    } else if (transcript->is_off) {
        return;
    } else if (item_character(item)) {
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
