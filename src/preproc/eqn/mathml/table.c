/* Piles, matrices and aligned lines in MathML. MathML Core leaves most of this to style. */
#include "token.h"

/* Browsers differ over the name of the value. */
static const char *const alignments[] = {
    [ALIGN_LEFT] = "text-align:left;text-align:-webkit-left",
    [ALIGN_CENTER] = "",
    [ALIGN_RIGHT] = "text-align:right;text-align:-webkit-right",
};

static void add_length(struct writer writer, const char *property, int hundredths)
{
    buffer_format(writer.text, "%s:", property);
    mathml_add_ems(writer, hundredths > 0 ? hundredths : 0);
    mathml_add(writer, ";");
}

static void add_rules(struct writer writer, const char *side, int count)
{
    if (count)
        buffer_format(writer.text, "border-%s:%s;", side,
                      count > 1 ? "medium double" : "thin solid");
}

static void add_form(struct writer writer, const struct table_form *form, const struct grid *grid,
                     size_t row, size_t column)
{
    int leading = form->kind == TABLE_LINES ? 20 : form->kind < TABLE_SMALL ? 15 : 5;
    add_length(writer, "padding-left", form->edges[column].after);
    add_length(writer, "padding-right", form->edges[column + 1].before);
    add_length(writer, "padding-top", leading);
    add_length(writer, "padding-bottom", leading + form->rows[row].space_below);
    add_rules(writer, "left", form->edges[column].rules);
    add_rules(writer, "right", column + 1 == grid->columns ? form->edges[column + 1].rules : 0);
    add_rules(writer, "top", form->rows[row].rules_above);
    add_rules(writer, "bottom", row + 1 == grid->rows ? form->rows[row + 1].rules_above : 0);
}

static void write_cell(struct writer writer, const struct table_form *form, const struct grid *grid,
                       size_t row, size_t column)
{
    const char *alignment = alignments[grid_alignment(grid, row, column)];
    mathml_add(writer, form || *alignment ? "<mtd style=\"" : "<mtd");
    if (form)
        add_form(writer, form, grid, row, column);
    buffer_format(writer.text, "%s%s>", alignment, form || *alignment ? "\"" : "");
    if (grid_cell(grid, row, column))
        mathml_row(writer, grid_cell(grid, row, column));
    mathml_add(writer, "</mtd>");
}

/* Two cells that share the spare width centre the line, and the second holds its number. */
static void write_line(struct writer writer, const struct table_form *form, const struct grid *grid,
                       size_t row)
{
    const struct node *margin = grid_cell(grid, row, grid->columns - 1);
    if (margin->kind == NODE_MARGIN && margin->alignment == ALIGN_LEFT) {
        buffer_format(writer.text, "<mtd columnspan=\"%zu\" style=\"padding-left:0;%s\">",
                      grid->columns + 1, alignments[ALIGN_LEFT]);
    } else {
        mathml_add(writer, "<mtd style=\"padding:0;width:50%\"></mtd>");
        for (size_t column = 0; column + 1 < grid->columns; column++)
            write_cell(writer, form, grid, row, column);
        buffer_format(writer.text, "<mtd style=\"padding:0 0 0 1em;width:50%%;%s\">",
                      alignments[ALIGN_RIGHT]);
    }
    mathml_row(writer, margin);
    mathml_add(writer, "</mtd>");
}

void mathml_table(struct writer writer, const struct node *node)
{
    const struct table_form *form = node->form;
    struct grid grid = grid_of(node);
    enum level level = form                            ? table_level(form->kind)
                       : writer.equation->is_displayed ? LEVEL_DISPLAY
                                                       : LEVEL_TEXT;
    bool has_margins = form && form->has_margins;
    buffer_format(writer.text, "<mtable%s%s>",
                  level == LEVEL_DISPLAY  ? " displaystyle=\"true\""
                  : level == LEVEL_SCRIPT ? " scriptlevel=\"1\""
                                          : "",
                  has_margins ? " style=\"width:100%\"" : "");
    for (size_t row = 0; row < grid.rows; row++) {
        mathml_add(writer, "<mtr>");
        if (has_margins)
            write_line(writer, form, &grid, row);
        for (size_t column = 0; !has_margins && column < grid.columns; column++)
            write_cell(writer, form, &grid, row, column);
        mathml_add(writer, "</mtr>");
    }
    mathml_add(writer, "</mtable>");
    grid_free(&grid);
}
