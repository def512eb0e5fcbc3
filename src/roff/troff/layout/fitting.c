#include "layout/fitting.h"

#include "input/read.h"
#include "modules.h"

#include <string.h>

/* An address narrower than this many ens goes whole to the next line, where it can be searched for.
 */
enum { SHORT_ADDRESS_ENS = 20 };

/* Stands for a glyph that Unicode lacks, such as a ligature. */
enum { SOME_LETTER = 'x' };

/* What the item shows, or 0 if it is no character. */
static uint32_t code_of(const struct item *item)
{
    const struct character *character = item_character(item);
    uint32_t codes[GLYPH_CODES_MAX];
    if (!character || character->ascii)
        return character ? character->ascii : 0;
    if (!character_codes(character, codes))
        return SOME_LETTER;
    return codes[0] == 0x2010 || codes[0] == 0x2212 ? '-' : codes[0];
}

static bool is_one_of(uint32_t code, const char *set)
{
    return code && code < 128 && strchr(set, (int)code);
}

static bool is_figure(uint32_t code)
{
    return code >= '0' && code <= '9';
}

static bool is_letter_or_digit(uint32_t code)
{
    return is_figure(code) || ((code | 32) >= 'a' && (code | 32) <= 'z') ||
           (code >= 0xC0 && code < 0x2000);
}

/* Chinese and Japanese, which have no spaces between words. */
static bool is_ideographic(uint32_t code)
{
    return (code >= 0x2E80 && code <= 0x312F) || (code >= 0x3190 && code <= 0x9FFF) ||
           (code >= 0xF900 && code <= 0xFAFF) || (code >= 0xFF01 && code <= 0xFF9F) ||
           (code >= 0x20000 && code <= 0x3FFFF);
}

static bool is_listed(uint32_t code, const uint_least16_t *list)
{
    while (*list && *list != code)
        list++;
    return *list;
}

static bool parts_ideographs(uint32_t left, uint32_t right)
{
    static const uint_least16_t openers[] = u"([{<‘“⟨〈《「『【〔〖（［｛｢";
    static const uint_least16_t closers[] =
        u")]}>,.:;!?%’”⟩…、。々〉》」』】〕〗〜・ー！），．：；？］｝｡｣､"
        u"ぁぃぅぇぉっゃゅょゎゝゞァィゥェォッャュョヮヵヶヽヾ";
    return (is_ideographic(left) || is_ideographic(right)) && !is_listed(left, openers) &&
           !is_listed(right, closers);
}

/* How readily a word is broken. Each allows what the one before does. */
enum need { ONLY_IDEOGRAPHS, AT_PUNCTUATION, AT_FIXED_SPACES, ANYWHERE };

/* A walk along a word. */
struct walk {
    const struct item *item, *end;
    enum need need;
    bool is_address;
    bool leaves_ideographs;       /* to the shaper */
    uint32_t left;                /* the last character since a place to break, or 0 */
    bool has_letter;              /* likewise */
    bool follows_figure;          /* `left` does */
    const struct item *built_end; /* of the construction that the walk is in or has left, or NULL */
};

static bool is_positioned(const struct item *item)
{
    return item->kind == ITEM_VERTICAL_MOTION || item->kind == ITEM_DRAWING ||
           (item->kind == ITEM_MOTION && item->width < 0);
}

/* What lies between the first and last such items of a word, such as an equation, stays whole. */
static bool is_in_construction(struct walk *walk)
{
    if (walk->built_end && walk->item < walk->built_end)
        return true;
    if (is_positioned(walk->item))
        for (const struct item *item = walk->item;
             item != walk->end && item->kind != ITEM_WORD_SPACE; item++)
            walk->built_end = is_positioned(item) ? item : walk->built_end;
    return false;
}

static uint32_t code_after(const struct walk *walk)
{
    for (const struct item *item = walk->item + 1; item != walk->end && !item_is_space(item);
         item++)
        if (item_character(item))
            return code_of(item);
    return 0;
}

/* A stop, and in an address a hyphen, starts the next line, where it cannot be taken for the end of
 * a sentence or for one that was added. */
static bool parts_at_punctuation(const struct walk *walk, uint32_t right)
{
    static const char openers[] = "([{<";
    uint32_t left = walk->left;
    if (!walk->has_letter)
        return false;
    if (is_one_of(right, ".?#_=@&([{<") || (right == '-' && walk->is_address)) {
        uint32_t next = code_after(walk);
        return (is_one_of(right, openers) ? next && !is_one_of(left, openers)
                                          : is_letter_or_digit(next)) &&
               (walk->is_address || !is_figure(left) || !is_figure(next));
    }
    if (is_one_of(left, "/|\\") && right != left)
        return !is_one_of(right, ",;)]}>");
    return is_one_of(left, walk->is_address ? ",;" : ",;:+-*)]}>") && is_letter_or_digit(right) &&
           !(is_one_of(left, ",:") && is_figure(right) && walk->follows_figure);
}

static bool is_fixed_space(const struct item *item)
{
    return item->kind == ITEM_UNBREAKABLE_SPACE ||
           (item->kind == ITEM_MOTION && item->variant && item->width > 0);
}

enum place { NO_BREAK, BREAKS_BEFORE_ITEM, BREAKS_AT_ITEM };

/* What holds at the walk's item. The caller moves on to the next. */
static enum place walk_step(struct walk *walk)
{
    const struct item *item = walk->item;
    enum need need = is_in_construction(walk) ? ONLY_IDEOGRAPHS : walk->need;
    if (item->kind == ITEM_WORD_SPACE || item->kind == ITEM_BREAK_POINT ||
        (is_fixed_space(item) && need >= AT_FIXED_SPACES && walk->left)) {
        walk->left = walk->has_letter = 0;
        return BREAKS_AT_ITEM;
    }
    uint32_t code = code_of(item);
    if (!code || item_continues_cluster(item))
        return NO_BREAK;
    bool parts = walk->left && ((!walk->leaves_ideographs && parts_ideographs(walk->left, code)) ||
                                (need >= AT_PUNCTUATION && parts_at_punctuation(walk, code)) ||
                                (need == ANYWHERE && walk->left < 128 && code < 128));
    walk->follows_figure = is_figure(walk->left);
    walk->left = code;
    walk->has_letter = (walk->has_letter && !parts) || is_letter_or_digit(code);
    return parts ? BREAKS_BEFORE_ITEM : NO_BREAK;
}

static distance widest_part(struct walk walk)
{
    distance widest = 0;
    for (distance width = 0; walk.item != walk.end; walk.item++) {
        enum place place = walk_step(&walk);
        width = (place ? 0 : width) + (place == BREAKS_AT_ITEM ? 0 : walk.item->width);
        widest = distance_max(widest, width);
    }
    return widest;
}

/* A break point that the document did not type shows that what comes before has been dealt with. */
size_t fitting_word_start(const struct line *line, size_t first, bool is_unfinished)
{
    size_t start = line->items.count - !is_unfinished;
    for (; start > first; start--) {
        const struct item *item = &line->items.data[start - 1];
        if (item->kind == ITEM_WORD_SPACE ||
            (item->kind == ITEM_BREAK_POINT && (item->width || item->variant != BREAK_POINT_TYPED)))
            break;
    }
    return start;
}

/* One slash between words, as in and/or, makes no path, nor do the stops of an abbreviation. */
bool fitting_is_address(const struct line *line, size_t start)
{
    uint32_t earlier = 0, left = 0;
    int slashes = 0;
    for (size_t i = start; i < line->items.count; i++) {
        uint32_t code = code_of(&line->items.data[i]);
        if (!code)
            continue;
        slashes += code == '/';
        if (is_letter_or_digit(code) && code < 128 &&
            (left == '/'
                 ? slashes > 1 || !is_letter_or_digit(earlier)
                 : is_one_of(left, "@.") && is_letter_or_digit(earlier) && !is_figure(code)))
            return true;
        earlier = left;
        left = code;
    }
    return false;
}

/* That of this line or of the next, whichever is less. */
static distance least_room(const struct troff *troff)
{
    const struct environment *environment = troff->environment;
    distance room =
        (distance)environment->settings.line_length.now - environment->settings.indent.now;
    return troff->paragraphs.waiting ? room : distance_min(room, environment->line.room);
}

/* Letters are never parted on a terminal, which shows what passes the margin, nor in a column so
 * narrow that it must be a device for setting each word on a line. */
static enum need need_of(struct troff *troff, struct walk walk)
{
    distance room = least_room(troff), en = environment_em(troff) / (troff->is_nroff ? 1 : 2);
    if (walk.is_address && widest_part(walk) >= SHORT_ADDRESS_ENS * en)
        walk.need = AT_PUNCTUATION;
    enum need most = troff->is_nroff || room < SHORT_ADDRESS_ENS * en ? AT_FIXED_SPACES : ANYWHERE;
    while (walk.need < most && widest_part(walk) > room)
        walk.need++;
    return walk.need;
}

void fitting_add_breaks(struct troff *troff, struct line *line, size_t start, bool is_address)
{
    struct items word = {0};
    items_move(&word, &line->items, start);
    struct walk walk = {word.data, word.data + word.count, .is_address = is_address,
                        .leaves_ideographs = troff->scripts.shaper != NULL};
    for (walk.need = need_of(troff, walk); walk.item != walk.end; walk.item++) {
        struct item point = {
            .kind = ITEM_BREAK_POINT, .flags = ITEM_IS_SET, .paint = walk.item->paint};
        enum place place = walk_step(&walk);
        bool is_replaced = place == BREAKS_AT_ITEM && is_fixed_space(walk.item);
        point.width = is_replaced ? walk.item->width : 0;
        if (is_replaced || place == BREAKS_BEFORE_ITEM) {
            items_add(&line->items, point);
            if (is_address)
                items_add(&line->items, (struct item){.kind = ITEM_NO_HYPHENATION});
        }
        if (!is_replaced)
            items_add(&line->items, *walk.item);
    }
    count_work(troff, 4 * (int64_t)word.count);
    word.count = 0;
    items_free(&word);
}

/* A package that has moved back up the page has put something in the indent. */
bool fitting_make_room(struct troff *troff, distance width)
{
    struct line *line = &troff->environment->line;
    if (troff->diversion->position < troff->diversion->high_water)
        return false;
    units taken = units_clamp(distance_max(distance_min(width - line->room, line->indent), 0));
    line->indent -= taken;
    line->room += taken;
    return width <= line->room;
}

void fitting_measure(struct troff *troff, const struct items *items)
{
    struct walk walk = {.item = items->data,
                        .end = items->count ? items_last(items) + 1 : items->data};
    troff->fitting.widest_word = units_clamp(widest_part(walk));
    walk.need = AT_FIXED_SPACES;
    troff->fitting.widest_piece = units_clamp(widest_part(walk));
}

static bool has_fixed_pitch(struct troff *troff, struct face *face)
{
    if (troff->is_nroff || troff->device->reflows)
        return face->recipe.font->name[0] == 'C';
    const struct sized_glyph *narrow = face_glyph(troff, face, &troff->characters.ascii['i']);
    const struct sized_glyph *wide = face_glyph(troff, face, &troff->characters.ascii['m']);
    return narrow && wide && narrow->width == wide->width;
}

/* Filled text in the family of Courier is a typescript. A terminal has no fonts to go by. */
static bool is_in_example(struct troff *troff)
{
    const struct settings *settings = &troff->environment->settings;
    struct face *face = environment_face(troff);
    if (!settings->fills && troff->is_nroff && !troff->device->reflows)
        return true;
    return face && has_fixed_pitch(troff, face) &&
           !(settings->fills && strcmp(name_text(settings->type.family), "C") == 0);
}

struct character *fitting_plain_form(struct troff *troff, struct character *character)
{
    int code = character->ascii;
    if (character->translation || !is_in_example(troff))
        return character;
    return character_called(troff, code == '\''  ? "aq"
                                   : code == '`' ? "ga"
                                   : code == '^' ? "ha"
                                                 : "ti");
}

/* .fitlines [flag] */
static void fit_lines(struct troff *troff)
{
    troff->fitting.is_on = read_switch(troff);
    for (int code = 0; code < 128; code++)
        characters_review(troff, code);
}

const struct request fitting_requests[] = {{"fitlines", fit_lines}, {0}};

const struct builtin fitting_registers[] = {
    {".fitlines", TROFF_FIELD(fitting.is_on)},
    {".wpiece", TROFF_FIELD(fitting.widest_piece)},
    {".wword", TROFF_FIELD(fitting.widest_word)},
    {0},
};
