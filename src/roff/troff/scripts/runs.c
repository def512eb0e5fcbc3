/* Dividing a word into runs of one font, script and direction, and giving the items of each run the
 * glyphs that the library finds. Short runs are remembered. */
#include "scripts/shaper.h"

#include "font/settings.h"
#include "scripts/languages.h"

#include <stdlib.h>
#include <string.h>

enum { REMEMBERED_LENGTH = 32, REMEMBERED_BYTES = 32 << 20 };
/* No text has more in a row, and the library's time grows with the square of their number. */
enum { MARKS_MAX = 32 };

struct run {
    struct item *items;
    struct face *face;
    struct shaping_run text;
};

/* What becomes of one character. */
struct outcome {
    struct sized_glyph *glyph;
    units kerning; /* before it */
};

struct run_entry {
    struct name_key key;
    struct outcome *outcomes;
};

struct font_entry {
    struct name_key key;
    bool was_sought;
    struct shaping_font *font;
};

static void check_features(struct troff *troff, const struct face *face,
                           const struct shaping_font *font)
{
    enum { TAG_LENGTH = 4 };
    const char *tag = face->recipe.features ? name_text(face->recipe.features) : NULL;
    for (; tag && !face_is_fallback(face); tag = strchr(tag, ' ')) {
        tag += *tag == ' ';
        bool is_off = strncmp(tag + TAG_LENGTH, "=0", 2) == 0;
        if (!is_off && !troff->scripts.shaper->library->has_feature(font, tag))
            diagnose(troff, MSG_NO_FEATURE, name_text(face->recipe.file), tag);
    }
}

/* NULL if the file cannot be read, which the driver will report. */
static struct shaping_font *font_for(struct troff *troff, const struct face *face)
{
    struct shaper *shaper = troff->scripts.shaper;
    const void *key[] = {face->recipe.font, face->recipe.features};
    shaper->fonts.entry_size = sizeof(struct font_entry);
    struct font_entry *entry = name_intern(&shaper->fonts, (const char *)key, sizeof key);
    if (entry->was_sought)
        return entry->font;
    entry->was_sought = true;
    count_work(troff, 500000);
    int index;
    char *path = font_outline_path(face->recipe.font, &index);
    const char *variations = font_directive(face->recipe.font, "variations");
    if (path)
        entry->font = shaper->library->open_font(path, index, variations ? variations : "");
    if (entry->font)
        check_features(troff, face, entry->font);
    free(path);
    return entry->font;
}

/* The document's own settings come last, and so prevail. */
static const char *features_of(struct buffer *text, const struct face_recipe *recipe)
{
    text->length = 0;
    if (!recipe->ligature_mode)
        buffer_add_string(text, "liga=0 clig=0 ");
    if (!recipe->kerns)
        buffer_add_string(text, "kern=0 ");
    if (recipe->features)
        buffer_add_string(text, name_text(recipe->features));
    return buffer_string(text);
}

static units scaled(const struct face *face, distance thousandths)
{
    return units_round(face_scale(face, units_clamp(thousandths)), face->quantum);
}

/* Settle the characters from `first` to `end`, which these glyphs show. A lone glyph keeps its own
 * width where the character after it can take the difference as kerning. */
static void settle_cluster(struct troff *troff, const struct run *run, size_t first, size_t end,
                           const struct shaped_glyph *glyphs, size_t count,
                           struct outcome *outcomes)
{
    enum { USUAL_COUNT = 16 };
    struct face *face = run->face;
    struct character *character = run->items[first].glyph->character;
    struct cluster_piece usual[USUAL_COUNT];
    struct cluster_piece *pieces =
        count <= USUAL_COUNT ? usual : memory_resize(NULL, count, sizeof *pieces);
    distance pen = 0;
    for (size_t i = 0; i < count; pen += glyphs[i++].advance)
        pieces[i] = (struct cluster_piece){(int32_t)glyphs[i].id, scaled(face, pen + glyphs[i].x),
                                           scaled(face, -glyphs[i].y)};
    struct cluster cluster = {scaled(face, pen),
                              run->text.is_right_to_left,
                              end - first,
                              count,
                              run->text.codes + first,
                              pieces};

    bool is_lone = count == 1 && !pieces->x && !pieces->y;
    const struct glyph *lone = is_lone ? font_glyph_by_code(face->recipe.font, pieces->id) : NULL;
    if (lone && !cluster.is_right_to_left && end < run->text.count) {
        outcomes[end].kerning = scaled(face, pen - lone->width);
        cluster.advance = scaled(face, pen = lone->width);
    }
    /* A description may have a glyph that the font's own map lacks. */
    struct sized_glyph *own = lone && end - first == 1 ? face_glyph(troff, face, character) : NULL;
    bool is_own = own && (!pieces->id || (own->metrics->code == pieces->id && pen == lone->width));
    outcomes[first].glyph = is_own ? own : cluster_glyph(troff, face, character, &cluster);
    for (size_t i = first + 1; i < end; i++)
        outcomes[i].glyph =
            cluster_glyph(troff, face, run->items[i].glyph->character, &(struct cluster){0});
    if (pieces != usual)
        free(pieces);
}

struct result {
    const struct shaped_glyph *glyphs;
    size_t count;
    bool is_reversed;
};

static const struct shaped_glyph *glyph_at(const struct result *result, size_t index)
{
    return &result->glyphs[result->is_reversed ? result->count - 1 - index : index];
}

/* The glyph that begins the next cluster after that of the character `first`. One that has no width
 * does not count, for its text would have no place on the page. */
static size_t cluster_end(const struct result *result, size_t index, size_t first)
{
    size_t start = index;
    for (; index < result->count; index++) {
        const struct shaped_glyph *glyph = glyph_at(result, index);
        if (index > 0 && glyph->cluster != glyph_at(result, index - 1)->cluster)
            start = index;
        if (glyph->cluster > first && glyph->advance)
            return start;
    }
    return index;
}

static void shape(struct troff *troff, struct run *run, struct shaping_font *font,
                  struct outcome *outcomes)
{
    enum { WORK_PER_CHARACTER = 10 };
    struct shaper *shaper = troff->scripts.shaper;
    size_t length = run->text.count, count;
    count_work(troff, (int64_t)length * WORK_PER_CHARACTER);
    ARRAY_RESERVE(shaper->codes, shaper->code_capacity, length);
    for (size_t i = 0; i < length; i++)
        shaper->codes[i] = run->items[i].glyph->character->traits->code;
    run->text.codes = shaper->codes;
    run->text.features = features_of(&shaper->features, &run->face->recipe);
    const struct shaped_glyph *glyphs = shaper->library->shape(font, &run->text, &count);
    shaper_check(glyphs);

    /* Glyphs are counted in logical order. */
    struct result result = {glyphs, count, run->text.is_right_to_left};
    for (size_t first = 0, taken = 0, end; first < length; first = end) {
        size_t next = cluster_end(&result, taken, first);
        end = next < count ? glyph_at(&result, next)->cluster : length;
        settle_cluster(troff, run, first, end, glyphs + (result.is_reversed ? count - next : taken),
                       next - taken, outcomes);
        taken = next;
    }
}

/* The first item keeps what binds it to the one before. */
static void apply(struct line *line, const struct run *run, const struct outcome *outcomes)
{
    for (size_t i = 0; i < run->text.count; i++) {
        struct item *item = &run->items[i];
        line->width -= item->width;
        item->glyph = outcomes[i].glyph;
        if (i > 0) {
            item->amount = outcomes[i].kerning;
            item->flags &= ~ITEM_IS_KERNED;
            item->flags |= item->amount || item_continues_cluster(item) ? ITEM_IS_KERNED : 0;
        }
        item->width = units_add(item->glyph->width, item->amount);
        line->width += item->width;
    }
}

static struct run_entry *entry_for(struct troff *troff, const struct run *run)
{
    struct shaper *shaper = troff->scripts.shaper;
    if (shaper->run_bytes > REMEMBERED_BYTES) {
        name_table_free(&shaper->runs);
        shaper->runs = (struct name_table){0};
        shaper->run_bytes = 0;
    }
    uintptr_t key[REMEMBERED_LENGTH + 4] = {(uintptr_t)run->face, (uintptr_t)run->text.language,
                                            run->text.before, run->text.after};
    for (size_t i = 0; i < run->text.count; i++)
        key[4 + i] = (uintptr_t)run->items[i].glyph->character;
    shaper->runs.entry_size = sizeof(struct run_entry);
    return name_intern(&shaper->runs, (const char *)key, (4 + run->text.count) * sizeof *key);
}

static void shape_run(struct troff *troff, struct run *run)
{
    struct shaper *shaper = troff->scripts.shaper;
    struct line *line = &troff->environment->line;
    struct run_entry *entry = run->text.count <= REMEMBERED_LENGTH ? entry_for(troff, run) : NULL;
    if (entry && entry->outcomes) {
        apply(line, run, entry->outcomes);
        return;
    }
    struct shaping_font *font = font_for(troff, run->face);
    if (!font)
        return;
    size_t size = run->text.count * sizeof(struct outcome);
    struct outcome *outcomes =
        entry ? arena_allocate(&shaper->runs.arena, size) : memory_zeroed(1, size);
    shape(troff, run, font, outcomes);
    apply(line, run, outcomes);
    if (entry) {
        entry->outcomes = outcomes;
        shaper->run_bytes += sizeof *entry + entry->key.length + size;
    } else {
        free(outcomes);
    }
}

/* NULL if the item is no glyph, or not that of one character, or if it guides direction and so
 * belongs to no cluster. */
static const struct traits *traits_at(struct troff *troff, const struct item *item)
{
    const struct traits *traits =
        item->kind == ITEM_GLYPH ? traits_of(troff, item->glyph->character) : NULL;
    if (!traits || !traits->code)
        return NULL;
    return item->glyph->character->is_invisible && code_guides_direction(traits->code) ? NULL
                                                                                       : traits;
}

/* Lengthen the run as far as it goes, to at most `most` items. The library would mirror a bracket
 * in a run from right to left, but only the whole line can tell which way it faces. */
static void extend(struct troff *troff, struct run *run, size_t most)
{
    struct shaping_run *text = &run->text;
    bool has_direction = false;
    int marks = 0;
    for (; text->count < most; text->count++) {
        const struct item *item = &run->items[text->count];
        const struct traits *traits = traits_at(troff, item);
        if (!traits || item->glyph->face != run->face)
            break;
        const struct code_traits *unicode = &traits->unicode;
        marks = unicode->is_mark ? marks + 1 : 0;
        if (marks > MARKS_MAX)
            break;
        if (unicode->is_mark && text->count)
            continue;
        bool is_reversed = unicode->direction == DIRECTION_RIGHT_TO_LEFT;
        bool is_directed = unicode->direction != DIRECTION_NEUTRAL || unicode->mirror;
        if ((is_directed && has_direction && is_reversed != text->is_right_to_left) ||
            (unicode->script && text->script && unicode->script != text->script))
            break;
        has_direction |= is_directed;
        text->is_right_to_left |= is_reversed;
        text->script = unicode->script ? unicode->script : text->script;
    }
}

/* The nearest character in one direction that is no mark, within `reach` items; or 0. */
static uint32_t neighbour(struct troff *troff, const struct item *item, int step, size_t reach)
{
    for (size_t i = 0; i < reach && i < MARKS_MAX; i++) {
        const struct traits *traits = traits_at(troff, item += step);
        if (!traits || !traits->unicode.is_mark)
            return traits ? traits->code : 0;
    }
    return 0;
}

void runs_shape(struct troff *troff, size_t first)
{
    const struct items *items = &troff->environment->line.items;
    const struct name *language = troff->scripts.language;
    while (first < items->count) {
        struct item *item = &items->data[first];
        if (!traits_at(troff, item) || !item->glyph->face->has_outlines) {
            first++;
            continue;
        }
        struct run run = {item, item->glyph->face,
                          .text.language = language ? name_text(language) : NULL};
        extend(troff, &run, items->count - first);
        size_t end = first + run.text.count;
        /* Letters join across a change of font. */
        if (run.text.is_right_to_left) {
            run.text.before = neighbour(troff, item, -1, first);
            run.text.after = neighbour(troff, &items->data[end - 1], 1, items->count - end);
        }
        shape_run(troff, &run);
        first = end;
    }
}
