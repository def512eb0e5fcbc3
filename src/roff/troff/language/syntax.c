/* The requests that change how input is read. */
#include "input/read.h"
#include "language/macros.h"
#include "modules.h"

/* An ASCII character, or `standard` if there is none. */
static int read_ordinary(struct troff *troff, int standard)
{
    if (!has_argument(troff))
        return standard;
    if (is_ordinary(troff->token.code))
        return troff->token.code;
    diagnose(troff, MSG_EXPECTED, "an ASCII character", token_description(troff));
    return standard;
}

/* .cc [character] */
static void set_control_character(struct troff *troff)
{
    troff->environment->settings.control_character = read_ordinary(troff, '.');
}

/* .c2 [character] */
static void set_no_break_character(struct troff *troff)
{
    troff->environment->settings.no_break_character = read_ordinary(troff, '\'');
}

/* .ec [character] */
static void set_escape(struct troff *troff)
{
    syntax_set_escape(troff, read_ordinary(troff, '\\'));
}

/* .eo */
static void disable_escape(struct troff *troff)
{
    syntax_set_escape(troff, NO_ESCAPE);
}

/* .ecs */
static void save_escape(struct troff *troff)
{
    troff->syntax.saved_escape = troff->syntax.escape;
}

/* .ecr */
static void restore_escape(struct troff *troff)
{
    syntax_set_escape(troff, troff->syntax.saved_escape);
}

/* .cp [flag] */
static void set_compatibility(struct troff *troff)
{
    troff->input.compatible = read_switch(troff);
}

/* .do name [argument ...] */
static void run_in_modern_mode(struct troff *troff)
{
    struct control *control = &troff->control;
    int outer = troff->input.compatible, outermost = control->outer_compatible;
    control->outer_compatible = outer;
    troff->input.compatible = false;
    struct name *name = read_optional_name(troff);
    limits_enter(troff);
    if (name)
        macro_invoke(troff, name);
    limits_leave(troff);
    if (!control->token_is_pending)
        skip_to_line_end(troff);
    troff->input.compatible = outer;
    control->outer_compatible = outermost;
}

/* .nroff */
static void act_as_nroff(struct troff *troff)
{
    troff->is_nroff = true;
}

/* .troff */
static void act_as_troff(struct troff *troff)
{
    troff->is_nroff = false;
}

const struct request syntax_requests[] = {
    {"c2", set_no_break_character},
    {"cc", set_control_character},
    {"cp", set_compatibility},
    {"do", run_in_modern_mode},
    {"ec", set_escape},
    {"ecr", restore_escape},
    {"ecs", save_escape},
    {"eo", disable_escape},
    {"nroff", act_as_nroff},
    {"troff", act_as_troff},
    {0},
};
