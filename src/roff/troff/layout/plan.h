/* Choosing the breaks of a paragraph together, by the method of Knuth and Plass ("Breaking
 * Paragraphs into Lines", 1981). The plan grows with the text, and can be ended after any word. */
#ifndef TROFF_LAYOUT_PLAN_H
#define TROFF_LAYOUT_PLAN_H

#include "troff.h"

/* Sums over the items from the start of the paragraph. */
struct totals {
    distance width, stretch, shrink;
    distance spaces; /* that stretch */
};

/* A place where a line may end, and the best way to get there. Node 0 is the paragraph's start. */
struct node {
    size_t index; /* these three are as in struct breakpoint */
    bool has_hyphen;
    int letters;
    bool splits_word;    /* at a hyphen that is added, or one that was typed */
    size_t rest;         /* the first item that is wholly on the next line */
    struct totals start; /* where the next line starts */

    size_t previous, next; /* `next` is set by plan_link */
    int64_t demerits;
    distance depth; /* of the lines so far */
    bool fits;      /* the line that ends here */
    int lines, hyphenated_lines;
};

struct plan {
    struct node *nodes;
    size_t count, capacity;
    size_t oldest;          /* a line from an earlier node is too long already */
    int64_t least_demerits; /* of the nodes from there on */

    size_t scanned; /* items, to which the next fields refer */
    struct totals totals, last_word_end;
    struct extra_space *extras;
    size_t extra_count, extra_capacity;

    units first_room, later_room;
    distance em;
    distance trap;    /* the depth at which the lines spring one */
    struct line word; /* a copy of the one being hyphenated, which holds no references */
};

/* The last line of a plan. */
struct last_line {
    size_t node; /* that it follows */
    distance excess;
    bool fits; /* if its spaces shrink by any `excess` */
};

/* These work on the line of the current environment. */
void plan_begin(struct troff *troff, struct plan *plan);
/* Take in the words that have been finished since the last call. */
void plan_extend(struct troff *troff, struct plan *plan);
/* The best way to end here, of those whose full lines are less deep than `depth`. If the last line
 * `is_spread`, it is judged like the others. */
struct last_line plan_end(struct troff *troff, const struct plan *plan, distance depth,
                          bool is_spread);
/* Make `next` lead from node 0 to this one. */
void plan_link(struct plan *plan, size_t last);

static inline units plan_room_after(const struct plan *plan, size_t node)
{
    return node ? plan->later_room : plan->first_room;
}

/* The number of items before the spaces that end a list. */
size_t items_before_trailing_spaces(const struct items *items);

#endif
