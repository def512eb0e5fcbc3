/* The attributes that follow the name of an object. */
#ifndef CROFF_PIC_ATTRIBUTE_H
#define CROFF_PIC_ATTRIBUTE_H

#include "pic.h"

void object_add_text(struct pic *pic, struct object *object, const char *text);
/* Read the attributes of a new object, and place it. */
void parse_attributes(struct pic *pic, struct object *object);

#endif
