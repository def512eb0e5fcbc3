/* The whole state of the formatter. docs/architecture.md has the map of the layers. */
#ifndef TROFF_TROFF_H
#define TROFF_TROFF_H

#include "base/edition.h"
#include "bounds.h"
#include "diagnose.h"
#include "input/branch.h"
#include "input/stack.h"
#include "language/dictionary.h"
#include "language/forward.h"
#include "layout/diversion.h"
#include "layout/environment.h"
#include "layout/fitting.h"
#include "layout/page.h"
#include "layout/paragraph.h"
#include "layout/patterns.h"
#include "output/writer.h"
#include "passes.h"
#include "scripts/scripts.h"
#include "type/character.h"
#include "type/color.h"
#include "type/mounts.h"

/* What decides how bytes become tokens. */
struct syntax {
    int escape;          /* the escape character, or NO_ESCAPE */
    lanes escapes;       /* it in every lane, or 0 */
    int saved_escape;    /* by .ecs */
    bool literal[256];   /* bytes that are their own tokens */
    bool copied[256];    /* bytes that copy mode passes unchanged, newline aside */
    bool unbracing[256]; /* bytes that cannot affect where a conditional branch ends */
};

enum { NO_ESCAPE = -2 };

/* Where the interpreter stands. */
struct control {
    bool at_line_start;
    bool line_has_input; /* an escape such as \f has come, so the line is not blank or a request */
    bool token_is_pending; /* a request has left the current token to be interpreted */
    int breaks;            /* the running request was called with the normal control character */
    int outer_compatible;  /* the mode outside the running .do */
    struct buffer else_results;     /* for each .ie not yet matched, whether it held */
    struct buffer trap_line_starts; /* at_line_start outside each running trap */
    size_t trap_floor;              /* those below this belong to the loops outside */
    void (*deferred_request)(struct troff *troff); /* waits for the first page to begin */
    int deferred_breaks;
    int loop_depth;
    bool loop_broken;
    struct name *blank_line_macro, *leading_space_macro, *end_macro;
};

/* What requests and escapes leave in registers. */
struct results {
    units diversion_width, diversion_height;
    units glyph_types, baseline_top, baseline_bottom, ink_top, ink_bottom; /* from \w */
    units skew, subscript_correction;
    units leading_spaces, leading_width;
    units bounding_box[4];
    units command_status;
};

struct troff {
    struct token token;
    struct input input;
    struct environment *environment;
    struct syntax syntax;
    struct control control;
    struct dictionary dictionary;
    struct results results;
    struct branches branches;

    const struct edition *edition;
    const struct device *device;
    units horizontal_quantum, vertical_quantum;
    struct characters characters;
    struct mounts mounts;
    struct colors colors;
    struct hyphenation hyphenation;
    struct scripts scripts;

    struct environments environments;
    struct paragraphs paragraphs;
    struct fitting fitting;
    struct items assembly;       /* room in which to put a finished line together */
    struct diversion *diversion; /* the innermost; the page's own is the outermost */
    struct page page;
    struct traps traps;
    struct writer writer;

    struct search_path macro_path, include_path;
    struct stream *streams;
    struct forward forward;
    struct passes passes;
    struct diagnostics diagnostics;
    struct limits limits;
    bool is_unsafe, is_nroff, device_was_named, has_lost_output;
};

/* Set up everything that does not depend on the document. */
void troff_start(struct troff *troff, const struct device *device, const char *family);
/* Run the end macro, flush the last line, finish the last page, and exit. */
_Noreturn void troff_finish(struct troff *troff);
/* End the output where it stands, and exit. */
_Noreturn void troff_exit(struct troff *troff, int status);

static inline units round_horizontal(const struct troff *troff, distance value)
{
    return units_round(value, troff->horizontal_quantum);
}

static inline units round_vertical(const struct troff *troff, distance value)
{
    return units_round(value, troff->vertical_quantum);
}

/* The face of the current font, or NULL if no usable font is selected. */
static inline struct face *environment_face(struct troff *troff)
{
    const struct type_choice *type = &troff->environment->settings.type;
    return type->face && type->generation == troff->mounts.generation
               ? type->face
               : environment_find_face(troff);
}

/* Whether output would go to a page that has not begun. */
static inline bool page_is_due(const struct troff *troff)
{
    return troff->page.state != PAGE_BEGUN && !troff->diversion->outer;
}

static inline void count_work(struct troff *troff, int64_t amount)
{
    troff->limits.work += amount;
    if (troff->limits.work > troff->limits.value[LIMIT_WORK])
        limit_exceeded(troff, LIMIT_WORK);
}

/* A shared box costs nothing to copy, but whoever receives it may walk all of it. */
static inline void count_item(struct troff *troff, const struct item *item)
{
    enum { WORK_PER_PART = 8 };
    if (item_has_box(item))
        count_work(troff, item->box->bulk * WORK_PER_PART);
}

#endif
