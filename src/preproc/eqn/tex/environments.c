/* Matrices, arrays, cases, and the lines of a display with their numbers. */
#include "grammar.h"

#include "../bracket.h"
#include "../rows.h"
#include "../symbols.h"

#include <stdlib.h>
#include <string.h>

struct tex_line {
    struct line_number number;
    bool is_unnumbered; /* by \nonumber */
};

enum {
    IS_DISPLAY = 1,      /* its lines can have numbers; with a * in its name, none is automatic */
    HAS_ONE_NUMBER = 2,  /* for all its lines */
    TAKES_ANCHOR = 4,    /* [t] or [b] */
    TAKES_COUNT = 8,     /* of pairs of columns, which is not needed */
    TAKES_COLUMNS = 16,  /* {lcr} */
    HAS_TALL_CELLS = 32, /* at the level of a display */
    IS_SPREAD = 64,      /* its pairs of columns are further apart */
    IS_AUTOMATIC = 128,
};

static const struct environment {
    const char *name;
    enum rows_shape shape;
    unsigned traits;
    uint32_t left, right;
} environments[] = {
    {"matrix", ROWS_MATRIX, 0, 0, 0},
    {"pmatrix", ROWS_MATRIX, 0, '(', ')'},
    {"bmatrix", ROWS_MATRIX, 0, '[', ']'},
    {"Bmatrix", ROWS_MATRIX, 0, '{', '}'},
    {"vmatrix", ROWS_MATRIX, 0, '|', '|'},
    {"Vmatrix", ROWS_MATRIX, 0, 0x2016, 0x2016},
    {"smallmatrix", ROWS_SMALL_MATRIX, 0, 0, 0},
    {"psmallmatrix", ROWS_SMALL_MATRIX, 0, '(', ')'},
    {"bsmallmatrix", ROWS_SMALL_MATRIX, 0, '[', ']'},
    {"array", ROWS_MATRIX, TAKES_ANCHOR | TAKES_COLUMNS, 0, 0},
    {"subarray", ROWS_STACK, TAKES_COLUMNS, 0, 0},
    {"cases", ROWS_CASES, 0, '{', 0},
    {"dcases", ROWS_CASES, HAS_TALL_CELLS, '{', 0},
    {"rcases", ROWS_CASES, 0, 0, '}'},
    {"aligned", ROWS_ALIGNED, TAKES_ANCHOR, 0, 0},
    {"alignedat", ROWS_ADJOINING, TAKES_ANCHOR | TAKES_COUNT, 0, 0},
    {"gathered", ROWS_GATHERED, TAKES_ANCHOR, 0, 0},
    {"split", ROWS_ALIGNED, 0, 0, 0},
    {"equation", ROWS_GATHERED, IS_DISPLAY | HAS_ONE_NUMBER, 0, 0},
    {"multline", ROWS_STAGGERED, IS_DISPLAY | HAS_ONE_NUMBER, 0, 0},
    {"gather", ROWS_GATHERED, IS_DISPLAY, 0, 0},
    {"align", ROWS_ALIGNED, IS_DISPLAY | IS_SPREAD, 0, 0},
    {"flalign", ROWS_ALIGNED, IS_DISPLAY | IS_SPREAD, 0, 0},
    {"alignat", ROWS_ADJOINING, IS_DISPLAY | TAKES_COUNT, 0, 0},
    {"eqnarray", ROWS_THREEFOLD, IS_DISPLAY, 0, 0},
};

/* Give the last row its number, if it is to have one, and start afresh for the next. */
static void number_row(struct tex *tex, struct rows *rows, unsigned traits)
{
    struct tex_line line = *tex->line;
    *tex->line = (struct tex_line){0};
    bool is_counted = !line.is_unnumbered &&
                      (traits & IS_AUTOMATIC || (line.number.label && !(traits & IS_DISPLAY)));
    if (!line.number.tag && !is_counted)
        return;
    if (tex->equation->is_displayed)
        rows_set_margin(rows, margin_node(tex->arena, tex->equation,
                                          number_node(tex->arena, tex->equation, line.number),
                                          ALIGN_RIGHT));
    else
        input_error(tex->input, &tex->next.place, "only the lines of a display can be numbered");
}

static tex_reader read_row_opener;

/* The variants of the commands that can start a row. */
enum { OPENS_NOTHING, OPENS_RULE, OPENS_TEXT };

static int opener_of(const struct tex_token *token)
{
    const struct tex_command *command = token->name ? token->name->command : NULL;
    return command && command->read == read_row_opener ? command->variant : OPENS_NOTHING;
}

static struct node *read_row_opener(struct tex *tex, const struct tex_token *token)
{
    input_error(tex->input, &token->place, "'%s' must come at the start of a row", token->text);
    return NULL;
}

/* Read the rules and lines of text that come before a row, and return how many rules there are. */
static int parse_row_openers(struct tex *tex, struct rows *rows)
{
    int rules = 0;
    for (int opener; (opener = opener_of(tex_peek(tex)));) {
        struct tex_token token = tex_take(tex);
        rules += opener == OPENS_RULE && rules < RULES_MAX;
        if (opener == OPENS_RULE)
            continue;
        struct node *text = tex_parse_text(tex, &token);
        rows_begin_row(rows);
        if (tex->equation->is_displayed)
            rows_set_margin(rows, margin_node(tex->arena, tex->equation, text, ALIGN_LEFT));
        rows_add_cell(rows, tex->equation->is_displayed ? node_new(tex->arena, NODE_LIST) : text);
    }
    return rules;
}

/* Take the \\ that ends a row, if there is one. Its options must follow it directly. */
static bool end_row(struct tex *tex, struct row *row)
{
    if (tex_boundary_of(tex_peek(tex)) != BOUNDARY_ROW)
        return false;
    struct tex_token token = tex_take(tex);
    if (span_starts_with(input_rest(tex->input), "*"))
        input_skip(tex->input, 1);
    const char *space =
        span_starts_with(input_rest(tex->input), "[") ? tex_read_option(tex, &token) : NULL;
    if (space)
        tex_scan_length(tex, &token, &space, &row->form.space_below);
    return true;
}

static bool ends_rows(struct tex *tex, unsigned awaited)
{
    const struct tex_token *next = tex_peek(tex);
    return next->kind == TEX_END || (awaited & TEX_AWAITS_CLOSE && next->kind == TEX_CLOSE) ||
           (awaited & TEX_AWAITS_END && tex_boundary_of(next) == BOUNDARY_END);
}

/* Make the rows of a `split` part of the table, so that they line up with the others. */
static void take_over_rows(struct rows *rows, struct node *split)
{
    for (size_t row = 0, count = node_count_rows(split); row < count; row++) {
        if (row)
            rows_begin_row(rows);
        rows->last->form.space_below = split->form->rows[row].space_below;
        for (struct node *column = split->first; column; column = column->next) {
            struct node *cell = column->first;
            column->first = cell->next;
            cell->next = NULL;
            rows_add_cell(rows, cell);
        }
    }
}

static void parse_cell(struct tex *tex, struct rows *rows, unsigned awaited, unsigned traits)
{
    struct node *cell = tex_parse_list(tex, awaited | TEX_AWAITS_CELL);
    if (traits & HAS_TALL_CELLS) {
        cell = node_wrap(tex->arena, NODE_GROUP, cell);
        cell->level = LEVEL_DISPLAY;
    }
    if (cell == tex->split && traits & IS_SPREAD && !rows->cell_count && !cell->form->has_margins)
        take_over_rows(rows, cell);
    else
        rows_add_cell(rows, cell);
}

/* `owns_line` tells whether \tag and \label here are for these rows, or for a display around them.
 */
static void parse_rows(struct tex *tex, struct rows *rows, unsigned awaited, unsigned traits,
                       bool owns_line)
{
    struct tex_line line = {0}, *outer_line = tex->line;
    struct rows *outer_rows = tex->rows;
    tex->line = owns_line ? &line : outer_line;
    tex->rows = rows;
    for (bool has_more = true; has_more;) {
        int rules = parse_row_openers(tex, rows);
        if (rows->count && ends_rows(tex, awaited)) {
            rows->rules_below = rules;
            break;
        }
        rows_begin_row(rows)->form.rules_above = rules;
        do
            parse_cell(tex, rows, awaited, traits);
        while (tex_accept(tex, TEX_AMPERSAND));
        has_more = end_row(tex, rows->last);
        if (owns_line && !(traits & HAS_ONE_NUMBER))
            number_row(tex, rows, traits);
    }
    if (owns_line && traits & HAS_ONE_NUMBER)
        number_row(tex, rows, traits);
    tex->line = outer_line;
    tex->rows = outer_rows;
}

/* A display of one cell and no number is just that cell. */
static struct node *finish(struct tex *tex, struct rows *rows, enum rows_shape shape,
                           bool is_display)
{
    if (!input_spend(tex->input, rows->count * rows->columns, &tex->next.place))
        return node_nothing(tex->arena);
    if (is_display && rows->count == 1 && rows->columns == 1 && !rows->has_margin)
        return rows->first->first;
    struct node *table = rows_finish(rows, shape);
    table->form->is_display = is_display;
    return table;
}

struct node *tex_parse_lines(struct tex *tex)
{
    struct rows rows = {.arena = tex->arena};
    parse_rows(tex, &rows, 0, 0, true);
    return finish(tex, &rows, rows.columns > 1 ? ROWS_ALIGNED : ROWS_GATHERED, true);
}

static void read_end(struct tex *tex, const struct tex_token *begin, const char *name)
{
    if (tex_boundary_of(tex_peek(tex)) != BOUNDARY_END) {
        input_error(tex->input, &begin->place, "'\\begin{%s}' has no matching '\\end'", name);
        return;
    }
    struct tex_token end = tex_take(tex);
    const char *ended = tex_read_argument(tex, &end);
    if (strcmp(ended, name) != 0)
        input_error(tex->input, &end.place, "'\\end{%s}' does not match '\\begin{%s}'", ended,
                    name);
}

static const struct environment *find_environment(const char *name)
{
    struct span stem = {name, strcspn(name, "*")};
    for (size_t i = 0; i < COUNT_OF(environments); i++)
        if (span_equals(stem, environments[i].name))
            return &environments[i];
    return NULL;
}

static void spread_pairs(struct node *table)
{
    enum { SPREAD = 300 };
    for (size_t i = 0, count = node_count_children(table); i < count; i++)
        if (table->form->edges[i].after)
            table->form->edges[i].after = SPREAD;
}

/* An unknown environment is set as a matrix. */
static struct node *read_environment(struct tex *tex, const struct tex_token *token)
{
    size_t start = tex->weight;
    const char *name = tex_read_argument(tex, token);
    const struct environment *environment = find_environment(name);
    if (!environment) {
        input_error(tex->input, &token->place, "unknown environment '%s'", name);
        environment = environments;
    }
    unsigned traits = environment->traits |
                      (environment->traits & IS_DISPLAY && !strchr(name, '*') ? IS_AUTOMATIC : 0);
    struct span rest = input_rest(tex->input);
    bool has_anchor = traits & TAKES_ANCHOR && rest.length > 2 && *rest.data == '[' &&
                      strchr("tcb", rest.data[1]) && rest.data[2] == ']';
    const char *anchor = has_anchor ? tex_read_option(tex, token) : "";
    const char *columns =
        traits & (TAKES_COLUMNS | TAKES_COUNT) ? tex_read_argument(tex, token) : NULL;

    struct rows rows = {.arena = tex->arena};
    parse_rows(tex, &rows, TEX_AWAITS_END | (tex->awaited & TEX_AWAITS_CLOSE), traits,
               traits & IS_DISPLAY);
    read_end(tex, token, name);
    struct node *node = finish(tex, &rows, environment->shape, traits & IS_DISPLAY);
    if (node->form && node != rows.first->first) { /* it is this table, not one within it */
        node->form->anchor = *anchor;
        if (traits & TAKES_COLUMNS)
            tex_describe_columns(tex, token, node, columns);
        if (traits & IS_SPREAD)
            spread_pairs(node);
    }
    if (strcmp(name, "split") == 0 && node->form)
        tex->split = node;
    if (!environment->left && !environment->right)
        return node;
    input_spend(tex->input, tex->weight - start, &token->place);
    return node_fence(tex->arena, bracket_of_character(environment->left), node,
                      bracket_of_character(environment->right));
}

static struct node *read_substack(struct tex *tex, const struct tex_token *token)
{
    if (!tex_accept(tex, TEX_OPEN))
        return tex_parse_argument(tex, token);
    struct rows rows = {.arena = tex->arena};
    parse_rows(tex, &rows, TEX_AWAITS_CLOSE, 0, false);
    if (!tex_accept(tex, TEX_CLOSE))
        input_error(tex->input, &token->place, "an argument of '%s' has no closing '}'",
                    token->text);
    return finish(tex, &rows, ROWS_STACK, false);
}

/* \hdotsfor{count} puts dots in each of so many cells. */
static struct node *read_row_of_dots(struct tex *tex, const struct tex_token *token)
{
    enum { DOTS = 0x2026 };
    tex_read_option(tex, token);
    long count = strtol(tex_read_argument(tex, token), NULL, 10);
    while (--count > 0 && input_spend(tex->input, sizeof(struct node), &token->place))
        rows_add_cell(tex->rows, symbol_node(tex->arena, DOTS));
    return symbol_node(tex->arena, DOTS);
}

static struct node *read_tag(struct tex *tex, const struct tex_token *token)
{
    bool is_bare = tex_skip(tex, '*');
    const char *tag = tex_spell(tex, tex_parse_text(tex, token));
    tex->line->number.is_bare = is_bare;
    tex->line->number.tag = tag;
    return NULL;
}

static struct node *read_label(struct tex *tex, const struct tex_token *token)
{
    tex->line->number.label = tex_read_argument(tex, token);
    return NULL;
}

static struct node *read_no_number(struct tex *tex, const struct tex_token *token)
{
    (void)token;
    tex->line->is_unnumbered = true;
    return NULL;
}

const struct tex_command environment_commands[] = {
    {"begin", read_environment, 0},
    {"substack", read_substack, 0},
    {"hline", read_row_opener, OPENS_RULE},
    {"intertext", read_row_opener, OPENS_TEXT},
    {"shortintertext", read_row_opener, OPENS_TEXT},
    {"hdotsfor", read_row_of_dots, 0},
    {"tag", read_tag, 0},
    {"label", read_label, 0},
    {"nonumber", read_no_number, 0},
    {"notag", read_no_number, 0},
    {0},
};
