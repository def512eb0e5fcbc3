#include "naming.h"

#include "base/utf8.h"
#include "font/font.h"
#include "font/unicode.h"
#include "lines.h"

#include <stdlib.h>
#include <string.h>

void naming_from_map(struct afm *afm, const char *path)
{
    struct lines lines;
    lines_open(&lines, path);
    for (const char *entity; (entity = lines_next(&lines));) {
        const char *name = lines_needed_word(&lines, entity);
        struct draft_glyph *glyph = afm_glyph(afm, entity);
        if (glyph && !draft_name_glyph(&afm->draft, glyph, name))
            report_warning(&lines.where, "the name '%s' already belongs to %s", name,
                           draft_find(&afm->draft, name)->entity);
    }
    lines_close(&lines);
}

bool naming_from_standard_map(struct afm *afm, const struct device *device, const char *map)
{
    static const char *const models[][2] = {
        {"text.map", "TR"},          {"textmap", "TR"},      {"symbol.map", "S"},
        {"symbolmap", "S"},          {"dingbats.map", "ZD"}, {"dingbats-reversed.map", "ZDR"},
        {"slanted-symbol.map", "SS"}};
    struct font *model = NULL;
    for (size_t i = 0; !model && i < COUNT_OF(models); i++)
        if (strcmp(map, models[i][0]) == 0)
            model = font_load(device, models[i][1], NULL);
    if (!model)
        return false;
    for (size_t i = 0; i < font_glyph_count(model); i++) {
        const struct glyph *known = font_glyph_at(model, i);
        struct draft_glyph *glyph = known->entity ? afm_glyph(afm, known->entity) : NULL;
        if (glyph && known->name)
            draft_name_glyph(&afm->draft, glyph, known->name);
    }
    font_free(model);
    return true;
}

struct meaning {
    struct name_key key;
    uint32_t codes[GLYPH_CODES_MAX];
    size_t count;
};

static void read_glyph_list(struct name_table *list, const char *path)
{
    struct lines lines;
    lines_open(&lines, path);
    for (const char *word; (word = lines_next(&lines));) {
        struct meaning *meaning = name_intern(list, word, strlen(word));
        while ((word = lines_word(&lines)))
            if (*word != ';' && meaning->count < GLYPH_CODES_MAX)
                meaning->codes[meaning->count++] = (uint32_t)strtoul(word, NULL, 16);
    }
    lines_close(&lines);
}

static bool add_code(struct meaning *meaning, uint32_t code)
{
    /* The list gives the angle brackets code points that Unicode now takes to be Chinese. */
    if (code == 0x2329 || code == 0x232A)
        code += 0x27E8 - 0x2329;
    if (meaning->count == GLYPH_CODES_MAX || code > UNICODE_LAST)
        return false;
    meaning->codes[meaning->count++] = code;
    return true;
}

/* A part is a name in the list, uniXXXX with one or more groups of digits, or uXXXXX. */
static bool add_part(const struct name_table *list, struct span part, struct meaning *meaning)
{
    const struct meaning *listed = name_find(list, part.data, part.length);
    bool is_valid = true;
    for (size_t i = 0; listed && i < listed->count; i++)
        is_valid &= add_code(meaning, listed->codes[i]);
    if (listed)
        return is_valid;
    size_t start = span_starts_with(part, "uni") ? 3 : 1, digits = part.length - start;
    size_t group = start == 3 ? 4 : digits;
    if (!span_starts_with(part, "u") || digits < 4 || group > 6 || digits % group ||
        strspn(part.data + start, "0123456789ABCDEF") < digits)
        return false;
    for (; start < part.length; start += group) {
        char text[8] = "";
        memcpy(text, part.data + start, group);
        is_valid &= add_code(meaning, (uint32_t)strtoul(text, NULL, 16));
    }
    return is_valid;
}

/* Underscores join the parts of a ligature. A variant such as a.sc has no meaning of its own. */
static bool find_meaning(const struct name_table *list, const char *entity, struct meaning *meaning)
{
    for (size_t length;; entity += length + 1) {
        length = strcspn(entity, "_");
        if (!add_part(list, (struct span){entity, length}, meaning))
            return false;
        if (!entity[length])
            return meaning->count > 0;
    }
}

static void add_synonyms(struct draft *draft, struct draft_glyph *glyph, uint32_t code)
{
    const char *name;
    uint32_t codes[GLYPH_CODES_MAX];
    for (size_t i = 0; (name = glyph_name_at(i)); i++)
        if (glyph_name_codes(name, strlen(name), codes) == 1 && codes[0] == code)
            draft_name_glyph(draft, glyph, name);
}

int naming_from_unicode(struct afm *afm, const char *list_path, bool is_quiet)
{
    struct name_table list = {.entry_size = sizeof(struct meaning)};
    if (list_path)
        read_glyph_list(&list, list_path);
    for (size_t i = 0; i < LIGATURE_COUNT; i++) {
        struct draft_glyph *glyph = afm_glyph(afm, ligature_names[i].letters);
        if (glyph && !glyph->names)
            draft_name_glyph(&afm->draft, glyph, ligature_names[i].glyph_name);
    }
    int clashes = 0;
    for (size_t i = 0; i < afm->draft.glyph_count; i++) {
        struct draft_glyph *glyph = afm->draft.glyphs[i];
        struct meaning meaning = {0};
        if (glyph->names || !find_meaning(&list, glyph->entity, &meaning))
            continue;
        if (!draft_name_by_codes(&afm->draft, glyph, meaning.codes, meaning.count)) {
            clashes++;
            if (!is_quiet)
                report_warning(NULL, "%s stays unnamed: another glyph stands for U+%04X",
                               glyph->entity, (unsigned)meaning.codes[0]);
        } else if (meaning.count == 1) {
            add_synonyms(&afm->draft, glyph, meaning.codes[0]);
        }
    }
    name_table_free(&list);
    return clashes;
}
