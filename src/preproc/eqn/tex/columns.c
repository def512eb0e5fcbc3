/* The preamble of an array, such as {r|l@{\,}c}. */
#include "grammar.h"

#include <stdlib.h>
#include <string.h>

/* The text in the braces that `*text` starts with, which is then passed over. */
static const char *take_braced(struct arena *arena, const char **text)
{
    const char *start = *text + (**text == '{'), *end = start;
    for (int depth = start > *text; *end && depth; end++)
        depth += (*end == '{') - (*end == '}');
    *text = end;
    return arena_copy_text(arena, start, (size_t)(end - start) - (end > start));
}

/* The columns of an array, as its preamble is read. */
struct preamble {
    struct tex *tex;
    const struct tex_token *begin;
    struct node *column; /* the next to be described; NULL after the last that has cells */
    struct table_edge *edge;
    bool is_tight; /* @{} has taken the place of the space at this edge */
    int margin;    /* on each side of a column */
};

static void describe_column(struct preamble *preamble, char letter)
{
    if (!preamble->column)
        return;
    preamble->column->alignment = letter == 'c'   ? ALIGN_CENTER
                                  : letter == 'r' ? ALIGN_RIGHT
                                                  : ALIGN_LEFT;
    preamble->column = preamble->column->next;
    if (!preamble->is_tight)
        preamble->edge->after = preamble->margin;
    *++preamble->edge = (struct table_edge){.before = preamble->margin};
    preamble->is_tight = false;
}

/* Only space can stand between columns. */
static void describe_separator(struct preamble *preamble, const char *text)
{
    static const struct {
        const char *text;
        int width;
    } spaces[] = {{"", 0},   {"\\,", 17}, {"\\:", 22},     {"\\;", 28},     {"\\ ", 33},
                  {"~", 33}, {" ", 33},   {"\\quad", 100}, {"\\qquad", 200}};
    size_t i = 0;
    while (i < COUNT_OF(spaces) && strcmp(text, spaces[i].text) != 0)
        i++;
    if (i == COUNT_OF(spaces)) {
        input_error(preamble->tex->input, &preamble->begin->place,
                    "only a space can go between columns, not '%s'", text);
        return;
    }
    *preamble->edge = (struct table_edge){spaces[i].width, preamble->edge->rules, 0};
    preamble->is_tight = true;
}

static void read_preamble(struct preamble *preamble, const char *text, bool can_repeat)
{
    struct tex *tex = preamble->tex;
    while (*text) {
        char letter = *text++;
        if (strchr("lcrp", letter)) {
            describe_column(preamble, letter);
            if (letter == 'p')
                take_braced(tex->arena, &text);
        } else if (letter == '|') {
            preamble->edge->rules += preamble->edge->rules < RULES_MAX;
        } else if (letter == '@') {
            describe_separator(preamble, take_braced(tex->arena, &text));
        } else if (letter == '*' && can_repeat) {
            long count = strtol(take_braced(tex->arena, &text), NULL, 10);
            const char *pattern = take_braced(tex->arena, &text);
            while (count-- > 0 && preamble->column &&
                   input_spend(tex->input, strlen(pattern) + 1, &preamble->begin->place))
                read_preamble(preamble, pattern, false);
        } else if (!strchr(" \n", letter)) {
            input_error(tex->input, &preamble->begin->place, "unknown kind of column '%c'",
                        letter & 0x80 ? '?' : letter);
        }
    }
}

void tex_describe_columns(struct tex *tex, const struct tex_token *begin, struct node *table,
                          const char *text)
{
    enum { ARRAY_MARGIN = 50 };
    struct preamble preamble = {.tex = tex,
                                .begin = begin,
                                .column = table->first,
                                .edge = table->form->edges,
                                .margin = table->form->kind == TABLE_STACK ? 0 : ARRAY_MARGIN};
    read_preamble(&preamble, text, true);
}
