#include "mathematics.h"

#include "face/math_reader.h"
#include "font/unicode.h"

/* Name a glyph `stem`.ID, unless it has a name. By Adobe's rules only the stem has a meaning. */
static void name_form(struct draft *draft, int id, const char *stem)
{
    if (id <= 0 || (size_t)id >= draft->glyph_count || draft->glyphs[id]->entity)
        return;
    struct buffer name = {0};
    buffer_format(&name, "%s%d", stem, id);
    draft->glyphs[id]->entity = arena_copy_text(&draft->arena, name.data, name.length);
    buffer_free(&name);
}

static void name_forms(struct draft *draft, struct math_numbers list, size_t step, const char *stem)
{
    for (size_t i = 0; i < list.count; i += step)
        name_form(draft, list.at[i], stem);
}

/* The first part that does not repeat stands for the whole, so that the text has it once. */
static void name_parts(struct draft *draft, struct math_numbers assembly, const char *stem)
{
    for (size_t i = 1; i < assembly.count; i += MATH_PART_FIELDS) {
        bool repeats = assembly.at[i + MATH_PART_REPEATS];
        name_form(draft, assembly.at[i + MATH_PART_GLYPH], repeats ? MATH_PART_PREFIX : stem);
        stem = repeats ? stem : MATH_PART_PREFIX;
    }
}

static bool is_reached_by_name(const struct draft *draft, uint32_t code, unsigned id)
{
    struct buffer name = {0};
    glyph_name_of_codes(&code, 1, &name);
    const struct draft_glyph *glyph = draft_find(draft, buffer_string(&name));
    buffer_free(&name);
    return glyph && glyph->code == (int)id;
}

/* The characters that are parts of brackets, large operators and root signs. */
static bool is_part(uint32_t code)
{
    return code >= 0x239B && (code <= 0x23B3 || code == 0x23B7);
}

void describe_mathematics(const struct outline *outline, struct draft *draft)
{
    struct math_table table = {0};
    if (!outline_read_math(outline, &table))
        return;
    struct buffer stem = {0};
    unsigned root_foot = outline_glyph_of_code(outline, 0x23B7);
    if (root_foot && root_foot < draft->glyph_count)
        draft->glyphs[root_foot]->entity = NULL;
    unsigned id;
    for (uint32_t code = ' '; (id = outline_next_code(outline, &code)) && code <= 0x10FFFF;) {
        if (!is_reached_by_name(draft, code, id))
            math_table_add(&table, MATH_CHARACTERS, (int)code, (int)id);
        if (is_part(code))
            continue;
        stem.length = 0;
        buffer_format(&stem, code > 0xFFFF ? "u%X." : "uni%04X.", (unsigned)code);
        const char *text = buffer_string(&stem);
        name_form(draft, (int)id, text);
        name_forms(draft, math_table_find(&table, MATH_SCRIPTS, (int)id), 1, text);
        name_forms(draft, math_table_find(&table, MATH_TALLER, (int)id), 2, text);
        name_forms(draft, math_table_find(&table, MATH_WIDER, (int)id), 2, text);
        name_parts(draft, math_table_find(&table, MATH_TALL_PARTS, (int)id), text);
        name_parts(draft, math_table_find(&table, MATH_WIDE_PARTS, (int)id), text);
    }
    math_table_write(&table, &draft->directives);
    buffer_free(&stem);
    math_table_free(&table);
}
