#include "layout/hyphenation.h"

#include "base/edition.h"
#include "type/glyph.h"

#include <string.h>

/* One character of a word. A ligature has several, and what prints nothing has none. */
struct letter {
    uint32_t code; /* 0 if it is not a letter */
    size_t index;  /* of its item */
    int inside;    /* its place in a ligature, from 1; 0 if it ends its item */
};

struct word {
    struct item *items;
    size_t first, end;
    struct letter *letters;
    size_t count;
    size_t hyphenable; /* the characters that count towards the least length */
    bool has_break_characters;
};

enum role { BOUNDS_WORD, IN_WORD, INHIBITS };

static enum role role_of(const struct item *item)
{
    switch (item->kind) {
    case ITEM_GLYPH:
    case ITEM_DEFINED_CHARACTER:
        return (item->flags & ITEM_HAS_HYPHEN) || item->variant ? INHIBITS : IN_WORD;
    case ITEM_NO_HYPHENATION:
        return INHIBITS;
    case ITEM_BREAK_POINT:
        return item->variant == BREAK_POINT_TYPED ? IN_WORD : BOUNDS_WORD;
    case ITEM_UNBREAKABLE_SPACE:
    case ITEM_MOTION:
    case ITEM_DUMMY:
    case ITEM_TRANSPARENT_DUMMY:
    case ITEM_ITALIC_CORRECTION:
    case ITEM_LEFT_CORRECTION:
    case ITEM_OVERSTRIKE:
        return IN_WORD;
    case ITEM_DEVICE_CONTROL:
        return edition_current()->hyphenates_across_controls ? IN_WORD : BOUNDS_WORD;
    default:
        return BOUNDS_WORD;
    }
}

/* Glyphs that are kerned to one with a hyphenation point share its role. */
static enum role role_at(const struct items *items, size_t index)
{
    const struct item *item = &items->data[index];
    for (size_t i = index; i > 0 && (items->data[i].flags & ITEM_IS_KERNED); i--)
        if (role_of(&items->data[i - 1]) == INHIBITS)
            return INHIBITS;
    return role_of(item);
}

/* Returns whether the word may be hyphenated. If there is no word, `first` equals `end`. */
static bool find_word(struct word *word, const struct items *items, size_t first,
                      bool is_unfinished)
{
    size_t end = items->count;
    if (!is_unfinished) {
        enum role after = role_of(&items->data[--end]);
        for (; end > first; end--) {
            enum role role = role_of(&items->data[end - 1]);
            if (after == BOUNDS_WORD && role == IN_WORD && role_at(items, end - 1) == IN_WORD)
                break;
            after = role == IN_WORD ? INHIBITS : role;
        }
    }
    size_t start = end - (end > first);
    while (start > first && role_of(&items->data[start - 1]) == IN_WORD)
        start--;
    *word = (struct word){.items = items->data, .first = start, .end = end};
    return start == first || role_of(&items->data[start - 1]) != INHIBITS;
}

static void add_letter(struct troff *troff, struct word *word, struct letter letter)
{
    struct hyphenation *hyphenation = &troff->hyphenation;
    ARRAY_RESERVE(hyphenation->letters, hyphenation->letter_capacity, word->count + 1);
    word->letters = hyphenation->letters;
    word->letters[word->count++] = letter;
}

/* Whether the glyph is kerned, perhaps through others, to a character such as a hyphen. Such a
 * group counts as that character alone. */
static bool leans_on_break_character(const struct word *word, size_t index)
{
    while (++index < word->end && (word->items[index].flags & ITEM_IS_KERNED))
        if (word->items[index].flags & ITEM_MAY_BREAK)
            return true;
    return false;
}

static void collect_letters(struct troff *troff, struct word *word)
{
    for (size_t i = word->first; i < word->end; i++)
        word->has_break_characters |= (word->items[i].flags & ITEM_MAY_BREAK) != 0;
    for (size_t i = word->first; i < word->end; i++) {
        const struct item *item = &word->items[i];
        const struct character *character = item_character(item);
        if (!character || (item->flags & ITEM_MAY_BREAK)) {
            if (character || item->kind == ITEM_MOTION || item->kind == ITEM_UNBREAKABLE_SPACE ||
                item->kind == ITEM_OVERSTRIKE)
                add_letter(troff, word, (struct letter){.index = i});
        } else if (word->has_break_characters && leans_on_break_character(word, i)) {
            continue;
        } else if (item->flags & ITEM_IS_LIGATURE) {
            for (int n = 0; character->letters[n]; n++, word->hyphenable++)
                add_letter(troff, word,
                           (struct letter){
                               troff->characters.ascii[(int)character->letters[n]].hyphenation_code,
                               i, character->letters[n + 1] ? n + 1 : 0});
        } else {
            add_letter(troff, word, (struct letter){character->hyphenation_code, i, 0});
            word->hyphenable++;
        }
    }
}

struct sized_glyph *hyphen_after(struct troff *troff, const struct item *item)
{
    return face_glyph(troff, item_face(item), troff->characters.soft_hyphen);
}

static size_t least_before(int mode)
{
    return mode & NOT_AFTER_FIRST_TWO ? 3 : mode & AFTER_FIRST_LETTER ? 1 : 2;
}

static size_t least_after(int mode)
{
    return mode & NOT_BEFORE_LAST_TWO ? 3 : mode & BEFORE_LAST_LETTER ? 1 : 2;
}

/* No hyphen follows a glyph that has an italic correction on either side, or is kerned, perhaps
 * through others, to one with a correction on its left. */
static bool is_corrected(const struct word *word, size_t index)
{
    const struct item *item = &word->items[index];
    if (index + 1 < word->end && item[1].kind == ITEM_ITALIC_CORRECTION)
        return true;
    for (; item > &word->items[word->first] && item_is_bound(item); item--)
        if (item[-1].kind == ITEM_LEFT_CORRECTION)
            return true;
    return false;
}

static bool is_inside_cluster(const struct word *word, size_t index)
{
    return index + 1 < word->end && item_continues_cluster(&word->items[index + 1]);
}

static void hyphenate_run(struct troff *troff, struct word *word, const struct letter *letters,
                          size_t count)
{
    int mode = troff->environment->settings.hyphenation_mode;
    uint32_t codes[WORD_LETTERS_MAX];
    unsigned char breaks[WORD_LETTERS_MAX];
    codes[0] = 0; /* there is always a letter, but compilers cannot see that */
    for (size_t i = 0; i < count; i++)
        codes[i] = letters[i].code;
    /* Only .hw can put a hyphen nearer the ends of a word than the mode allows. */
    bool is_listed = language_hyphenate(troff, troff->hyphenation.language, codes, count, breaks);
    for (size_t i = 0; i < count; i++) {
        struct item *item = &word->items[letters[i].index];
        if (!breaks[i] ||
            !(is_listed || (i + 1 >= least_before(mode) && count - i - 1 >= least_after(mode))) ||
            is_corrected(word, letters[i].index) || is_inside_cluster(word, letters[i].index) ||
            !hyphen_after(troff, item))
            continue;
        item->variant |= letters[i].inside;
        item->flags |= letters[i].inside ? 0 : ITEM_HAS_HYPHEN;
    }
}

static void hyphenate(struct troff *troff, struct word *word)
{
    const struct settings *settings = &troff->environment->settings;
    int mode = settings->hyphenation_mode;
    if (!mode || !troff->hyphenation.language ||
        word->hyphenable < least_before(mode) + least_after(mode))
        return;
    if ((mode & NOT_ON_LAST_LINE) &&
        diversion_room(troff) <=
            (distance)settings->vertical_spacing.now + settings_post_spacing(settings))
        return;
    for (size_t start = 0, end; start < word->count; start = end + (end == start)) {
        for (end = start;
             end < word->count && word->letters[end].code && end - start < WORD_LETTERS_MAX;)
            end++;
        if (end > start)
            hyphenate_run(troff, word, word->letters + start, end - start);
    }
}

/* Whether East Asian rules allow a break between characters with these flags. This is what
 * groff 1.22.4 does, though its manual forbids a break after 256 and allows one after 128. */
static bool may_break_between(unsigned left, unsigned right)
{
    return (left & (BREAKS_BETWEEN | MAY_BREAK_AFTER)) && !(right & NO_BREAK_BEFORE);
}

/* Rebuild the end of the line with a break point beside each character that allows one. */
static void add_break_points(struct troff *troff, struct line *line, const struct word *word,
                             bool may_hyphenate)
{
    struct items tail = {0};
    items_move(&tail, &line->items, word->first);
    size_t next = 0;
    unsigned previous_flags = 0;
    for (size_t i = 0; i < word->count; i++) {
        size_t index = word->letters[i].index - word->first;
        const struct item *item = &tail.data[index];
        unsigned flags = item->flags & ITEM_MAY_BREAK ? item_character(item)->flags : 0;
        bool is_free =
            (flags & IGNORES_LETTERS) || (may_hyphenate && i > 0 && word->letters[i - 1].code &&
                                          i + 1 < word->count && word->letters[i + 1].code);
        bool before = (is_free && (flags & BREAKS_BEFORE)) ||
                      (flags && may_break_between(previous_flags, flags));
        bool after = is_free && (flags & BREAKS_AFTER);
        previous_flags = flags;
        if (!before && !after)
            continue;
        struct item point = {.kind = ITEM_BREAK_POINT, .flags = ITEM_IS_SET, .paint = item->paint};
        size_t group = index;
        while (group > next && item_is_bound(&tail.data[group]))
            group--;
        for (; next <= index; next++) {
            if (before && next == group)
                items_add(&line->items, point);
            items_add(&line->items, tail.data[next]);
        }
        if (after)
            items_add(&line->items, point);
    }
    items_move(&line->items, &tail, next);
    tail.count = 0;
    items_free(&tail);
    count_work(troff, (int64_t)word->count);
}

static void mark_usual_breaks(struct troff *troff, struct line *line, size_t first,
                              bool is_unfinished)
{
    struct word word;
    bool may_hyphenate = find_word(&word, &line->items, first, is_unfinished);
    count_work(troff, (int64_t)(line->items.count - word.first));
    collect_letters(troff, &word);
    if (may_hyphenate)
        hyphenate(troff, &word);
    if (word.has_break_characters)
        add_break_points(troff, line, &word, may_hyphenate);
}

void hyphenate_last_word(struct troff *troff, struct line *line, size_t first, bool is_unfinished)
{
    bool fits = troff->fitting.is_on;
    size_t start = fits ? fitting_word_start(line, first, is_unfinished) : 0;
    bool is_address = fits && fitting_is_address(line, start);
    if (!is_address)
        mark_usual_breaks(troff, line, first, is_unfinished);
    if (fits)
        fitting_add_breaks(troff, line, start, is_address);
}

/* Add letters `from` to `to` of a ligature, which may form a smaller one. */
static void add_letters(struct troff *troff, struct items *items, const struct item *ligature,
                        int from, int to)
{
    const char *letters = ligature->glyph->character->letters;
    for (int i = from; i < to && letters[i]; i++) {
        struct sized_glyph *glyph =
            face_glyph(troff, ligature->glyph->face, &troff->characters.ascii[(int)letters[i]]);
        if (glyph)
            glyphs_add(troff, items, glyph_item(glyph, ligature->paint));
    }
}

/* Build what replaces the item at the end of a line. It starts with a copy of the item before, if
 * that is needed for kerning; returns the index of what follows it. */
static size_t build_ending(struct troff *troff, struct items *ending, const struct item *items,
                           size_t index, int letters)
{
    const struct item *item = &items[index];
    ending->count = 0;
    size_t start =
        letters && index > 0 && (item->flags & ITEM_IS_KERNED) && item[-1].kind == ITEM_GLYPH;
    if (start)
        items_add(ending, glyph_item(item[-1].glyph, item[-1].paint));
    if (letters)
        add_letters(troff, ending, item, 0, letters);
    else
        items_add(ending, *item);
    struct sized_glyph *hyphen = hyphen_after(troff, item);
    if (hyphen)
        glyphs_add(troff, ending, glyph_item(hyphen, item->paint));
    for (size_t i = start; i < ending->count; i++)
        ending->data[i].flags &= ~ITEM_HAS_HYPHEN;
    return start;
}

distance hyphenated_width(struct troff *troff, const struct item *items, size_t index, int letters)
{
    struct items *ending = &troff->hyphenation.ending;
    size_t start = build_ending(troff, ending, items, index, letters);
    return items_width(ending) - (start ? ending->data[0].width : 0);
}

/* Put `count` items in place of the `removed` ones at `index`, keeping the line's width right, and
 * return their index. What follows may be many lines long, so it stays where it is if earlier lines
 * have left room before `*first`. */
static size_t splice(struct line *line, size_t *first, size_t index, size_t removed,
                     const struct item *added, size_t count)
{
    items_reserve(&line->items, count);
    struct item *at = line->items.data + index;
    for (size_t i = 0; i < removed; i++)
        line->width -= at[i].width;
    for (size_t i = 0; i < count; i++)
        line->width += added[i].width;
    if (*first >= count) {
        size_t before = index - *first;
        *first = *first + removed - count;
        memmove(line->items.data + *first, at - before, before * sizeof *at);
        index = *first + before;
    } else {
        memmove(at + count, at + removed, (line->items.count - index - removed) * sizeof *at);
        line->items.count = line->items.count + count - removed;
    }
    memcpy(line->items.data + index, added, count * sizeof *at);
    return index;
}

size_t hyphenation_split(struct troff *troff, struct line *line, size_t *first, size_t index,
                         int letters)
{
    struct items *pieces = &troff->hyphenation.ending;
    const struct item item = line->items.data[index];
    size_t start = build_ending(troff, pieces, line->items.data + *first, index - *first, letters);
    size_t kept = pieces->count - start, removed = 1;
    count_work(troff, (int64_t)(*first ? index - *first : line->items.count) / 8);

    /* The next line begins with the rest of the ligature, or with what was kerned to the item. */
    items_add(pieces, (struct item){.kind = ITEM_LINE_START});
    if (letters) {
        add_letters(troff, pieces, &item, letters, LIGATURE_LETTERS_MAX);
        items_last(pieces)->flags |= item.flags & ITEM_HAS_HYPHEN;
    }
    const struct item *next = index + 1 < line->items.count ? &line->items.data[index + 1] : NULL;
    if (next && next->kind == ITEM_ITALIC_CORRECTION && !letters) {
        removed++;
    } else if (next && next->kind == ITEM_GLYPH && (next->flags & ITEM_IS_KERNED)) {
        struct item unkerned = glyph_item(next->glyph, next->paint);
        unkerned.flags = next->flags & ~ITEM_IS_KERNED;
        unkerned.variant = next->variant;
        glyphs_add(troff, pieces, unkerned);
        removed++;
    }
    struct item *barrier = pieces->data + start + kept;
    pieces->count--;
    memmove(barrier, barrier + 1, (pieces->count - start - kept) * sizeof *barrier);
    return splice(line, first, index, removed, pieces->data + start, pieces->count - start) + kept;
}
