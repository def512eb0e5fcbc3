/* What options and commands set, and what lasts from one equation to the next. */
#ifndef CROFF_EQN_SETTINGS_H
#define CROFF_EQN_SETTINGS_H

#include "base/buffer.h"
#include "base/names.h"
#include "bounds.h"
#include "opentype/math_font.h"
#include "tree.h"

enum target {
    TARGET_TYPESETTER,
    TARGET_ASCII, /* a terminal without Unicode */
    TARGET_UTF8,
    TARGET_HTML,
    TARGET_MATHML,
};

static inline bool is_terminal(enum target target)
{
    return target == TARGET_ASCII || target == TARGET_UTF8;
}

/* The parameters of `set`. Lengths are in hundredths of an em. */
struct parameters {
    int minimum_size, fat_offset, over_hang, accent_width;
    int delimiter_factor, delimiter_shortfall, null_delimiter_space, script_space;
    int thin_space, medium_space, thick_space, half_space, full_space;
    int x_height, axis_height, default_rule_thickness;
    int num1, num2, denom1, denom2;
    int sup1, sup2, sup3, sub1, sub2, sup_drop, sub_drop;
    int big_op_spacing1, big_op_spacing2, big_op_spacing3, big_op_spacing4, big_op_spacing5;
    int baseline_sep, shift_down, column_sep, matrix_side_sep;
    int draw_lines, body_height, body_depth, nroff;
};

/* The largest magnitude of a number in an equation. Sums of a few of them fit in an int. */
enum { NUMBER_LIMIT = 1000000 };

/* The type size, in points, that is supposed where the real one cannot be known. */
enum { USUAL_SIZE = 10 };

struct character_type {
    struct name_key key; /* the character as the tree spells it */
    enum role role;
    bool is_letter;
};

/* The numbers given to lines so far, where eqn does the counting itself. */
struct labels {
    struct name_table by_name; /* of struct label */
    long count;
};

struct label {
    struct name_key key;
    const char *number;
};

struct settings {
    struct limits limits;
    enum target target;
    struct parameters parameters;
    const char *fonts[FACE_NAMED];
    int global_size;                   /* in points; 0 to follow the surrounding text */
    int script_reduction;              /* in points; negative to scale instead */
    bool reduce_once;                  /* scripts of scripts get no smaller */
    bool compatible;                   /* .EQ and .EN need no space after them */
    bool one_line_inline;              /* an inline equation cannot span lines */
    const char *opener, *closer;       /* of inline equations; NULL until they are set */
    size_t suspensions;                /* each `delim off` that no `delim on` has yet undone */
    struct name_table character_types; /* only those that `chartype` has changed */
    struct name_table strings;

    bool is_extended; /* Unicode's classes and the later keywords apply */
    bool reads_tex;
    bool follows_preconv;              /* under groff -k, even where preconv was left out as idle */
    const struct math_font *math_font; /* NULL for the classic layout */
    bool has_chosen_math_font;         /* by name, or by `gmath off` */
    const char *family;                /* of the text, while the math font follows that; or NULL */
    struct math_fonts math_fonts;
    struct labels labels;
};

void settings_start(struct settings *settings);
void settings_free(struct settings *settings);

/* A copy of `text` that lasts as long as the settings. */
const char *settings_keep(struct settings *settings, struct span text);

/* NULL if there is no such parameter. */
int *settings_parameter(struct settings *settings, const char *name);
/* False if there is no such parameter. */
bool settings_reset_parameter(struct settings *settings, const char *name);
void settings_suggest_parameter(struct suggestion *suggestion);
/* The width of a NODE_HALF_SPACE, NODE_FULL_SPACE or NODE_KERN. */
int settings_space_width(const struct settings *settings, const struct node *space);

/* Each returns false, and changes nothing, if `text` does not start with what it needs. */
bool settings_set_global_size(struct settings *settings, const char *text);
bool settings_set_delimiters(struct settings *settings, struct span *text); /* advances `text` */
bool read_number(const char *text, int *number);

/* Whether a sign that is typed as itself is an ordinary character, as groff has it after preconv.
 * Without preconv groff garbles such signs, and it lacks a few altogether. */
bool settings_take_as_ordinary(const struct settings *settings, uint32_t code);
/* The type that `chartype` gave a character, or NULL. */
const struct character_type *settings_changed_type(const struct settings *settings,
                                                   const char *character);
struct character_type settings_type(const struct settings *settings, const char *character);
/* The character's type, for the caller to change. */
struct character_type *settings_change_type(struct settings *settings, const char *character);
/* False if `name` names no role. */
bool role_from_name(const char *name, enum role *role);

#endif
