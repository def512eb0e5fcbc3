#include "layout/hanging.h"

#include "layout/hyphenation.h"

#include <string.h>

static const char *const opening_marks[] = {"`", "\"", "oq", "lq", "dq", "bq", "Bq", NULL};
static const char *const closing_marks[] = {".",  ",",  "-",  "'",  "\"", "hy",
                                            "cq", "rq", "dq", "aq", NULL};

/* A terminal has no margin to hang anything in. */
static bool anything_hangs(const struct troff *troff)
{
    return troff->paragraphs.style.hanging && !troff->is_nroff;
}

static bool is_invisible(const struct item *item)
{
    return item->width == 0 && !item_character(item);
}

static units overhang(const struct troff *troff, const struct sized_glyph *glyph,
                      const char *const *marks)
{
    const char *name = glyph->character->name;
    for (; name && *marks; marks++)
        if (strcmp(name, *marks) == 0)
            return units_divide((distance)glyph->width * troff->paragraphs.style.hanging, 100,
                                troff->horizontal_quantum);
    return 0;
}

/* The overhang of the first visible item, going by `step`. A double quotation mark that is typed
 * as two single ones hangs as a whole. */
static units outermost(const struct troff *troff, const struct item *item, size_t count, int step,
                       const char *const *marks)
{
    for (; count > 1 && is_invisible(item); count--)
        item += step;
    if (item->kind != ITEM_GLYPH)
        return 0;
    units width = overhang(troff, item->glyph, marks);
    int code = item->glyph->character->ascii;
    bool is_double = (code == '`' || code == '\'') && count > 1 && item[step].kind == ITEM_GLYPH &&
                     item[step].glyph == item->glyph;
    return is_double ? units_add(width, width) : width;
}

units hanging_left(const struct troff *troff, const struct item *items, size_t count)
{
    return anything_hangs(troff) && count ? outermost(troff, items, count, 1, opening_marks) : 0;
}

units hanging_right(const struct troff *troff, const struct item *items, size_t count)
{
    return anything_hangs(troff) && count
               ? outermost(troff, items + count - 1, count, -1, closing_marks)
               : 0;
}

units hanging_hyphen(struct troff *troff, const struct item *item)
{
    const struct sized_glyph *hyphen = anything_hangs(troff) ? hyphen_after(troff, item) : NULL;
    return hyphen ? overhang(troff, hyphen, closing_marks) : 0;
}
