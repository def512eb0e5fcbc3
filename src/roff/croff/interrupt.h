/* A signal to stop is only noted, so that the program can remove its temporary files first. */
#ifndef CROFF_CROFF_INTERRUPT_H
#define CROFF_CROFF_INTERRUPT_H

#include <stdbool.h>

void interrupt_defer(void);
bool interrupt_is_pending(void);
/* Give the signals their usual effect again, and die of one that is pending. */
void interrupt_resume(void);

#endif
