#include "afm.h"

#include "lines.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct glyph_entry {
    struct name_key key;
    struct draft_glyph *glyph;
};

struct draft_glyph *afm_glyph(const struct afm *afm, const char *entity)
{
    const struct glyph_entry *entry = name_find(&afm->glyphs, entity, strlen(entity));
    return entry ? entry->glyph : NULL;
}

static int read_integer(struct lines *lines, const char *purpose)
{
    return (int)lround(lines_number(lines, purpose));
}

static void read_field(struct afm *afm, struct lines *lines, const char *key,
                       struct draft_glyph *glyph)
{
    if (strcmp(key, "C") == 0) {
        glyph->code = read_integer(lines, key);
    } else if (strcmp(key, "CH") == 0) {
        glyph->code = (int)(strtol(lines_needed_word(lines, key) + 1, NULL, 16) & 0xFFFF);
    } else if (strcmp(key, "WX") == 0 || strcmp(key, "W0X") == 0 || strcmp(key, "W") == 0) {
        glyph->width = read_integer(lines, key);
    } else if (strcmp(key, "N") == 0) {
        const char *name = lines_needed_word(lines, key);
        glyph->entity = arena_copy_text(&afm->draft.arena, name, strlen(name));
    } else if (strcmp(key, "B") == 0) {
        glyph->left = read_integer(lines, key);
        glyph->bottom = read_integer(lines, key);
        glyph->right = read_integer(lines, key);
        glyph->top = read_integer(lines, key);
    }
}

/* Of two glyphs with one name, only the first can be reached. */
static void read_glyph(struct afm *afm, struct lines *lines, const char *key)
{
    struct draft_glyph glyph = {0};
    for (; key; key = lines_word(lines)) {
        read_field(afm, lines, key, &glyph);
        while (key && *key != ';')
            key = lines_word(lines);
    }
    if (!glyph.entity)
        report_fatal(&lines->where, "the glyph has no name");
    struct glyph_entry *entry = name_intern(&afm->glyphs, glyph.entity, strlen(glyph.entity));
    if (!entry->glyph) {
        entry->glyph = draft_add_glyph(&afm->draft);
        *entry->glyph = glyph;
    }
}

static void read_pair(struct afm *afm, struct lines *lines, const char *key)
{
    const struct draft_glyph *left = afm_glyph(afm, lines_needed_word(lines, key));
    const struct draft_glyph *right = afm_glyph(afm, lines_needed_word(lines, key));
    int amount = read_integer(lines, key);
    if (left && right && amount)
        draft_add_pair(&afm->draft, left, right, amount);
}

static void read_correction(struct afm *afm, struct lines *lines, const char *key)
{
    static const char *const keys[CORRECTION_COUNT] = {"italicCorrection", "leftItalicCorrection",
                                                       "subscriptCorrection"};
    for (int i = 0; i < CORRECTION_COUNT; i++) {
        if (strcmp(key, keys[i]) != 0)
            continue;
        const char *name = lines_needed_word(lines, key);
        struct draft_glyph *glyph = afm_glyph(afm, name);
        if (!glyph)
            report_fatal(&lines->where, "no glyph before this line is called '%s'", name);
        glyph->corrections[i] = read_integer(lines, key);
        glyph->has_correction[i] = true;
    }
}

static bool is_one_of(const char *key, const char *const *keys)
{
    while (*keys && strcmp(key, *keys) != 0)
        keys++;
    return *keys != NULL;
}

static void read_entry(struct afm *afm, struct lines *lines, const char *key)
{
    static const char *const glyphs[] = {"C", "CH", NULL}, *const pairs[] = {"KPX", "KP", NULL};
    static const char *const notes[] = {"FullName", "FamilyName", "Version",
                                        "Notice",   "Comment",    NULL};
    if (is_one_of(key, glyphs)) {
        read_glyph(afm, lines, key);
    } else if (is_one_of(key, pairs)) {
        read_pair(afm, lines, key);
    } else if (is_one_of(key, notes)) {
        buffer_format(&afm->comments, "# %s %s\n", key, lines->rest);
    } else if (strcmp(key, "FontName") == 0) {
        const char *name = lines_needed_word(lines, key);
        afm->draft.internal_name = arena_copy_text(&afm->draft.arena, name, strlen(name));
    } else if (strcmp(key, "ItalicAngle") == 0) {
        afm->draft.slant = -lines_number(lines, key);
        if (fabs(afm->draft.slant) >= 90)
            report_fatal(&lines->where, "'%s' must lie between -90 and 90", key);
    }
}

void afm_read(struct afm *afm, const char *path)
{
    *afm = (struct afm){.glyphs.entry_size = sizeof(struct glyph_entry)};
    draft_start(&afm->draft);
    struct lines lines;
    lines_open(&lines, path);
    bool has_ended = false;
    for (const char *key; (key = lines_next(&lines));) {
        has_ended |= strcmp(key, "EndCharMetrics") == 0;
        read_entry(afm, &lines, key);
        read_correction(afm, &lines, key);
    }
    if (!afm->draft.glyph_count || !has_ended)
        report_fatal(NULL, "'%s' is %s", path,
                     afm->draft.glyph_count ? "cut short" : "not an AFM file: it lists no glyphs");
    lines_close(&lines);
}

void afm_free(struct afm *afm)
{
    draft_free(&afm->draft);
    name_table_free(&afm->glyphs);
    buffer_free(&afm->comments);
}
