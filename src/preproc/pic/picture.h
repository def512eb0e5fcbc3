/* The interpreter as a whole: the text of a picture goes in, and its shapes come out. */
#ifndef CROFF_PIC_PICTURE_H
#define CROFF_PIC_PICTURE_H

#include "pic.h"

void pic_start(struct pic *pic);
void pic_free(struct pic *pic);

/* Complete `picture`, of which the caller has set the arguments and the start. After an error it
 * holds what was placed before that. False if there is nothing to write. The shapes last until
 * the next call. */
bool picture_build(struct pic *pic, struct picture *picture, const char *text);

#endif
