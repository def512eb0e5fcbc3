/* From objects to shapes: blocks are flattened, and arrowheads and labels become shapes too. */
#ifndef CROFF_PIC_DRAW_H
#define CROFF_PIC_DRAW_H

#include "pic.h"

/* Set the picture's shapes and extent from the objects placed. */
void draw_objects(struct pic *pic, struct picture *picture);

#endif
