/* Variables and labels. A block's own are forgotten at its end; the outermost variables outlast
 * the picture. */
#ifndef CROFF_PIC_SCOPE_H
#define CROFF_PIC_SCOPE_H

#include "pic.h"

void settings_install(struct pic *pic);

static inline double setting(const struct pic *pic, enum setting which)
{
    return pic->settings[which]->binding.number;
}

/* Give a predefined variable its default, or `scale` and all the lengths if `name` is NULL. */
void settings_reset(struct pic *pic, const struct name *name);

void scope_set_variable(struct pic *pic, struct name *name, double number);
void scope_set_label(struct pic *pic, struct name *name, struct place place);
/* The meaning of the variable or label peeked at. Fails if it has none. */
struct binding *scope_look_up(struct pic *pic);
/* A known name of which the word peeked at may be a misspelling, or NULL. */
const char *scope_similar_name(const struct pic *pic);

void scope_enter_block(struct pic *pic);
/* Leave a block, whose labels become the members of `block`. */
void scope_leave_block(struct pic *pic, struct object *block);
/* Leave every block and forget every label. */
void scope_end_picture(struct pic *pic);

#endif
