#include "draft.h"

#include "font/font.h"
#include "font/unicode.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define RADIANS_PER_DEGREE 0.017453292519943295

const struct ligature_names ligature_names[LIGATURE_COUNT] = {
    {"ff", "ff"}, {"fi", "fi"}, {"fl", "fl"}, {"ffi", "Fi"}, {"ffl", "Fl"}};

void draft_start(struct draft *draft)
{
    *draft = (struct draft){.scale = 1, .names.entry_size = sizeof(struct draft_name)};
}

void draft_free(struct draft *draft)
{
    buffer_free(&draft->directives);
    free(draft->glyphs);
    free(draft->pairs);
    name_table_free(&draft->names);
    arena_free(&draft->arena);
}

struct draft_glyph *draft_add_glyph(struct draft *draft)
{
    ARRAY_RESERVE(draft->glyphs, draft->glyph_capacity, draft->glyph_count + 1);
    return draft->glyphs[draft->glyph_count++] =
               arena_allocate(&draft->arena, sizeof(struct draft_glyph));
}

bool draft_name_glyph(struct draft *draft, struct draft_glyph *glyph, const char *name)
{
    struct draft_name *entry = name_intern(&draft->names, name, strlen(name));
    if (entry->glyph)
        return entry->glyph == glyph;
    entry->glyph = glyph;
    struct draft_name **end = &glyph->names;
    while (*end)
        end = &(*end)->next;
    *end = entry;
    return true;
}

bool draft_name_by_codes(struct draft *draft, struct draft_glyph *glyph, const uint32_t *codes,
                         size_t count)
{
    struct buffer name = {0};
    glyph_name_of_codes(codes, count, &name);
    bool is_named = draft_name_glyph(draft, glyph, buffer_string(&name));
    buffer_free(&name);
    return is_named;
}

struct draft_glyph *draft_find(const struct draft *draft, const char *name)
{
    const struct draft_name *entry = name_find(&draft->names, name, strlen(name));
    return entry ? entry->glyph : NULL;
}

void draft_add_pair(struct draft *draft, const struct draft_glyph *left,
                    const struct draft_glyph *right, int amount)
{
    ARRAY_RESERVE(draft->pairs, draft->pair_capacity, draft->pair_count + 1);
    draft->pairs[draft->pair_count++] = (struct draft_pair){left, right, amount};
}

/* What the font's own letters say about the others. */
struct proportions {
    int ascender, descender; /* the least reach of a glyph that counts as having one */
    int subscript_correction;
};

static int least_reach(const struct draft *draft, const char *letters, bool is_downwards,
                       int otherwise)
{
    int least = 0;
    for (; *letters; letters++) {
        const struct draft_glyph *glyph = draft_find(draft, (char[]){*letters, '\0'});
        int reach = !glyph ? 0 : is_downwards ? -glyph->bottom : glyph->top;
        if (reach > 0 && (!least || reach < least))
            least = reach;
    }
    return least ? least - 1 : otherwise;
}

static struct proportions proportions_of(const struct draft *draft)
{
    enum { USUAL_X_HEIGHT = 450, USUAL_ASCENDER = 580, USUAL_DESCENDER = 200 };
    const struct draft_glyph *x = draft_find(draft, "x");
    return (struct proportions){
        least_reach(draft, "t", false, USUAL_ASCENDER),
        least_reach(draft, "gjpqy", true, USUAL_DESCENDER),
        (int)lround(0.8 * (x ? x->top : USUAL_X_HEIGHT) * tan(draft->slant * RADIANS_PER_DEGREE))};
}

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static void find_corrections(const struct draft *draft, const struct proportions *proportions,
                             const struct draft_glyph *glyph, int corrections[CORRECTION_COUNT])
{
    if (draft->makes_corrections && glyph->right > glyph->left) {
        int italic = larger(0, glyph->right - glyph->width + draft->correction_margin);
        int left = draft->correction_margin - glyph->left;
        corrections[CORRECTION_ITALIC] = italic;
        corrections[CORRECTION_LEFT] = draft->never_corrects_inwards ? larger(0, left) : left;
        corrections[CORRECTION_SUBSCRIPT] =
            proportions->subscript_correction < italic ? proportions->subscript_correction : italic;
    }
    for (int i = 0; i < CORRECTION_COUNT; i++)
        if (glyph->has_correction[i])
            corrections[i] = glyph->corrections[i];
}

static void add_measure(const struct draft *draft, int measure, struct buffer *text)
{
    buffer_add_integer(text, llround(measure * draft->scale));
}

static void write_glyph(const struct draft *draft, const struct proportions *proportions,
                        const struct draft_glyph *glyph, struct buffer *text)
{
    int metrics[3 + CORRECTION_COUNT] = {glyph->width, larger(0, glyph->top),
                                         larger(0, -glyph->bottom)};
    find_corrections(draft, proportions, glyph, metrics + 3);
    size_t count = COUNT_OF(metrics);
    while (count > 1 && !metrics[count - 1])
        count--;
    buffer_add_string(text, glyph->names ? glyph->names->key.text : "---");
    for (size_t i = 0; i < count; i++) {
        buffer_add_byte(text, i ? ',' : '\t');
        add_measure(draft, metrics[i], text);
    }
    int type = (glyph->top >= proportions->ascender ? GLYPH_ASCENDS : 0) |
               (-glyph->bottom >= proportions->descender ? GLYPH_DESCENDS : 0);
    buffer_format(text, "\t%d\t%d\t%s\n", type, glyph->code, glyph->entity);
    for (const struct draft_name *name = glyph->names; name && (name = name->next);)
        buffer_format(text, "%s\t\"\n", name->key.text);
}

/* troff kerns by name, so a pair is listed under every alias. */
static void write_pair(const struct draft *draft, const struct draft_pair *pair,
                       struct buffer *text)
{
    for (const struct draft_name *left = pair->left->names; left; left = left->next)
        for (const struct draft_name *right = pair->right->names; right; right = right->next) {
            buffer_format(text, "%s %s ", left->key.text, right->key.text);
            add_measure(draft, pair->amount, text);
            buffer_add_byte(text, '\n');
        }
}

static void write_head(const struct draft *draft, struct buffer *text)
{
    buffer_format(text, "name %s\ninternalname %s\n", draft->name, draft->internal_name);
    if (draft->is_special)
        buffer_add_string(text, "special\n");
    if (draft->slant != 0)
        buffer_format(text, "slant %g\n", draft->slant);
    if (draft->space_width > 0)
        buffer_format(text, "spacewidth %lld\n", llround(draft->space_width * draft->scale));
    if (draft->directives.length)
        buffer_add(text, draft->directives.data, draft->directives.length);
    if (!draft->ligatures)
        return;
    buffer_add_string(text, "ligatures");
    for (size_t i = 0; i < LIGATURE_COUNT; i++)
        if (draft->ligatures & 1u << i)
            buffer_format(text, " %s", ligature_names[i].letters);
    buffer_add_string(text, " 0\n");
}

void draft_write(const struct draft *draft, struct buffer *text)
{
    struct proportions proportions = proportions_of(draft);
    write_head(draft, text);
    buffer_add_string(text, "\ncharset\n");
    for (size_t i = 0; i < draft->glyph_count; i++)
        write_glyph(draft, &proportions, draft->glyphs[i], text);
    if (draft->pair_count)
        buffer_add_string(text, "\nkernpairs\n");
    for (size_t i = 0; i < draft->pair_count; i++)
        write_pair(draft, &draft->pairs[i], text);
}
