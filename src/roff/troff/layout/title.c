/* Three-part titles. */
#include "input/read.h"
#include "language/interpreter.h"
#include "language/registers.h"
#include "layout/line.h"
#include "layout/tabs.h"
#include "modules.h"

enum { PARTS = 3 };

/* Format one part, and move it to the end of `title`. Returns its width. */
static distance read_part(struct troff *troff, const struct delimiter *delimiter,
                          struct items *title)
{
    for (; !token_ends_line(troff) && !token_closes(troff, delimiter); token_next(troff)) {
        const struct character *character = token_character(troff);
        if (character && character == troff->characters.page_number)
            register_interpolate(troff, name_of_ascii(&troff->dictionary, '%'), 0);
        else
            format_token(troff);
    }
    if (!token_ends_line(troff))
        token_next(troff);
    line_finish_tab(troff);
    struct line *line = &troff->environment->line;
    distance width = line_input_position(troff->environment);
    items_move(title, &line->items, 0);
    line->width = line->input_start = 0;
    return width;
}

/* Changes of font, size and colour outlast the title; a change of family does not. */
static void keep_type(struct settings *outer, const struct settings *inner)
{
    struct type_choice type = inner->type;
    type.family = outer->type.family;
    type.previous_family = outer->type.previous_family;
    type.face = NULL;
    outer->type = type;
    outer->paint = inner->paint;
    outer->previous_colors[STROKE] = inner->previous_colors[STROKE];
    outer->previous_colors[FILL] = inner->previous_colors[FILL];
}

/* .tl 'left'centre'right' */
static void set_title(struct troff *troff)
{
    if (page_defers_request(troff, set_title))
        return;
    struct settings *settings = &troff->environment->settings;
    const struct environment *scratch = environment_enter_scratch(troff, settings);
    skip_spaces(troff);
    struct delimiter delimiter = delimiter_here(troff);
    if (!token_ends_line(troff))
        token_next(troff);
    struct items title = {0};
    distance widths[PARTS];
    size_t gaps[PARTS];
    for (int part = 0; part < PARTS; part++) {
        widths[part] = read_part(troff, &delimiter, &title);
        gaps[part] = title.count;
        if (part < PARTS - 1)
            items_add(&title, (struct item){.kind = ITEM_MOTION});
    }
    skip_to_line_end(troff);
    keep_type(settings, &scratch->settings);
    environment_leave_scratch(troff);

    distance sides = settings->title_length.now - widths[1];
    distance right_side = units_divide(sides, 2, troff->horizontal_quantum);
    title.data[gaps[0]] = motion_item(troff, units_clamp(sides - right_side - widths[0]));
    title.data[gaps[1]] = motion_item(troff, units_clamp(right_side - widths[2]));
    line_output_title(troff, &title);
    items_free(&title);
}

/* .pc [character] */
static void set_page_character(struct troff *troff)
{
    troff->characters.page_number = read_optional_character(troff);
}

const struct request title_requests[] = {{"pc", set_page_character}, {"tl", set_title}, {0}};
