/* The statements that run other text. Each is called with its keyword taken. */
#ifndef CROFF_PIC_CONTROL_H
#define CROFF_PIC_CONTROL_H

#include "pic.h"

void run_if(struct pic *pic);
void run_for(struct pic *pic);
void run_copy(struct pic *pic);

#endif
