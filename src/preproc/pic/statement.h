/* Statements, carried out as they are parsed. */
#ifndef CROFF_PIC_STATEMENT_H
#define CROFF_PIC_STATEMENT_H

#include "pic.h"

/* Run the fenced source on top of the input stack to its end, and remove it. */
void run_source(struct pic *pic);

#endif
