/* What a table tells fit.tmac, which narrows it if it is too wide. troff skips all of this unless
 * that package is loaded.
 *
 * A text block can be formatted only once, so its measures are guessed here from its text, a
 * character to an en. Entries are measured by troff. */
#include "roff.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { STRING_ENS = 6, ENS_MAX = 1000 };

/* In ens: the widest word, the widest piece of one between punctuation, and the longest paragraph.
 */
struct measures {
    int word, piece, whole;
};

struct guess {
    struct measures now, most;
};

static void grow(int *now, int *most, int ens)
{
    *now = *now + ens < ENS_MAX ? *now + ens : ENS_MAX;
    *most = *now > *most ? *now : *most;
}

static void add_width(struct guess *guess, int ens)
{
    grow(&guess->now.word, &guess->most.word, ens);
    grow(&guess->now.piece, &guess->most.piece, ens);
    grow(&guess->now.whole, &guess->most.whole, ens);
}

static void end_word(struct guess *guess, int space)
{
    guess->now = (struct measures){.whole = guess->now.whole + (guess->now.whole ? space : 0)};
}

static void add_character(struct guess *guess, uint32_t code)
{
    enum { FIRST_IDEOGRAPH = 0x2E80 };
    if (code == ' ' || code == '\t' || code >= FIRST_IDEOGRAPH)
        end_word(guess, code < FIRST_IDEOGRAPH);
    else if (code < 128 && strchr(".?#_=@&([{<", (int)code))
        guess->now.piece = 0;
    add_width(guess, code >= FIRST_IDEOGRAPH ? 2 : code > ' ');
    if (code && code < 128 && strchr("/|-", (int)code))
        guess->now.piece = 0;
}

/* Returns the end of a name such as x, (xx or [xxx]. */
static const char *skip_name(const char *text, const char *end)
{
    const char *last = text == end      ? NULL
                       : *text == '['   ? memchr(text, ']', (size_t)(end - text))
                       : *text != '('   ? text
                       : end - text > 2 ? text + 2
                                        : NULL;
    return last ? last + 1 : end;
}

/* `text` follows the backslash. Returns the end of the escape sequence. */
static const char *add_escape(struct guess *guess, const char *text, const char *end)
{
    if (text == end || *text == '"')
        return end;
    if (*text == '(' || *text == '[') {
        bool is_code = end - text > 2 && text[1] == 'u' && isxdigit((unsigned char)text[2]);
        add_character(guess, is_code ? (uint32_t)strtoul(text + 2, NULL, 16) : 'x');
        return skip_name(text, end);
    }
    if (strchr("*nfFms", *text)) {
        add_width(guess, *text == '*' ? STRING_ENS : *text == 'n');
        return skip_name(text + 1 + (*text == 's' && end - text > 1 && strchr("+-", text[1])), end);
    }
    if (*text == ':')
        end_word(guess, 0);
    else if (!strchr("&%)|^,/c", *text))
        add_character(guess, *text == '-' ? '-' : 'x');
    return text + 1;
}

/* The font macros of man that have two letters join their arguments. */
static void add_line(struct guess *guess, const char *text, const char *end)
{
    bool is_call = *text == '.' || *text == '\'', joins = false, is_quoted = false;
    if (is_call) {
        struct span name = {text + 1, strcspn(text + 1, " \t\n")};
        if (span_is_among(name, "br sp P PP LP IP TP Pp"))
            guess->now.whole = 0;
        if (!name.length || !isupper((unsigned char)*name.data))
            return;
        joins = span_is_among(name, "BI BR IB IR RB RI");
        text = name.data + name.length;
    }
    while (text < end) {
        uint32_t code;
        text += utf8_decode(text, (size_t)(end - text), &code);
        if (code == '\\')
            text = add_escape(guess, text, end);
        else if (code == '"' && is_call)
            is_quoted = !is_quoted;
        else if (code != ' ' || !joins || is_quoted)
            add_character(guess, code);
    }
    end_word(guess, 1 + (end[-1] == '.'));
}

static void add_block(struct guess *guess, struct span text)
{
    guess->now = (struct measures){0};
    for (const char *line = text.data, *end;
         (end = memchr(line, '\n', text.length - (size_t)(line - text.data))); line = end + 1)
        if (end > line)
            add_line(guess, line, end);
}

/* Braces would upset those around the code. */
bool cell_may_wrap(const struct table *table, const struct cell *cell)
{
    return cell->is_long && !table->has_braces && cell->alignment <= KEY_RIGHT &&
           cell->row == cell->last_row && !cell->descriptor->is_unmeasured &&
           !cell->descriptor->is_staggered;
}

/* The measured cell of this content that starts here and does, or does not, span columns. */
static const struct cell *cell_at(const struct table *table, int row, int column,
                                  enum content content, bool spans)
{
    const struct cell *cell = table_cell_from(table, row, column);
    return cell && cell->content == content && (cell->last_column > column) == spans &&
                   !cell->descriptor->is_unmeasured
               ? cell
               : NULL;
}

static void describe_block(const struct layout *layout, const struct cell *cell,
                           struct measures measures)
{
    code_put(layout->code, ".fit*blocks %d %d %dn %dn %dn ", cell->column, cell->last_column,
             measures.word, measures.piece, measures.whole);
    write_block_length(layout, cell);
    code_put(layout->code, "\n");
}

/* The blocks of one column are described together. */
static void describe_blocks(const struct layout *layout, bool spans)
{
    const struct table *table = layout->table;
    for (int column = 0; column < table->column_count; column++) {
        struct guess guess = {0};
        const struct cell *last = NULL;
        for (int row = 0; row < table->row_count; row++) {
            const struct cell *cell = cell_at(table, row, column, CONTENT_BLOCK, spans);
            if (cell)
                add_block(&guess, (last = cell)->text);
            if (cell && spans) {
                describe_block(layout, cell, guess.most);
                guess = (struct guess){0};
            }
        }
        if (last && !spans)
            describe_block(layout, last, guess.most);
    }
}

static void describe_entries(struct code *code, const struct table *table, bool spans)
{
    for (int row = 0; row < table->row_count; row++)
        for (int column = 0; column < table->column_count; column++) {
            const struct cell *cell = cell_at(table, row, column, CONTENT_TEXT, spans);
            if (!cell || !cell_may_wrap(table, cell))
                continue;
            code_put(code, ".nr 3share ");
            write_width(code, cell->descriptor, cell->text);
            code_put(code, "\n.fit*entry-holds %d %d\n", column, cell->last_column);
        }
}

static void describe_spans(const struct layout *layout)
{
    for (size_t i = (size_t)layout->table->column_count; i < layout->extent_count; i++) {
        const struct extent *span = &layout->extents[i];
        struct columns_name name = name_columns(span->first, span->last);
        code_put(layout->code, ".fit*holds %d %d \\n[3m%s] \\n[3m%s] \\n[3m%s]\n", span->first,
                 span->last, name.text, name.text, name.text);
    }
}

/* On a terminal, a rule that reaches the right edge takes a cell beyond it. */
static bool overhangs_room(const struct table *table, int right_margin)
{
    const struct edition *edition = edition_current();
    if (!edition->rules_take_cells)
        return right_margin || has_rule_across(table);
    return !edition->allows_for_rule_overhang && !right_margin && has_rule_across(table);
}

void write_fitting(const struct layout *layout)
{
    struct code *code = layout->code;
    const struct table *table = layout->table;
    code_put(code, ".if dfit*table .if \\n[.fitlines] \\{\\\n.fit*table");
    for (int column = 0; column < table->column_count; column++)
        code_put(code, " %d",
                 column + 1 < table->column_count ? table->columns[column].separation : 0);
    code_put(code, "\n");
    if (overhangs_room(table, layout->right_margin))
        code_put(code, ".if n .nr 3room -1n\n");
    code_put(code, ".nr fit*overhang \\n[.l]-\\n[.i]-\\n[3room]\n");
    describe_blocks(layout, false);
    describe_blocks(layout, true);
    code_put(code, ".fit*equal");
    for (int column = 0; column < table->column_count; column++)
        if (table->columns[column].is_equal)
            code_put(code, " %d", column);
    code_put(code, "\n.fit*judge %dn %s\n.if \\n[3narrow] \\{\\\n",
             layout->left_margin + layout->right_margin,
             has_elastic_gaps(layout) ? "2n" : "\\n[3widest]");
    describe_entries(code, table, false);
    describe_entries(code, table, true);
    describe_spans(layout);
    code_put(code, ".fit*narrow\n.\\}\n.\\}\n");
}

void write_wrapped_entries(struct code *code, const struct table *table, int row)
{
    code_put(code, ".fit*row\n");
    for (int column = 0; column < table->column_count; column++) {
        const struct cell *cell = table_cell_from(table, row, column);
        if (!cell || !cell_may_wrap(table, cell))
            continue;
        code_put(code, ".fit*entry \\n[3l%d] \\n[3r%d] %c\n", column, cell->last_column,
                 "lcr"[cell->alignment]);
        code_locate(code, cell->location);
        code_put(code, "\\&");
        write_styled_text(code, cell);
        code_put(code, "\n");
    }
    code_put(code, ".fit*end-row\n");
}
