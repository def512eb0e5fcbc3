/* The syntax of commands: words, quotes, comments, and files that `include` brings in. */
#ifndef CROFF_REFER_SCRIPT_H
#define CROFF_REFER_SCRIPT_H

#include "refer.h"

/* `start` is the place of the first line. */
void script_run(struct refer *refer, const char *text, struct location start);

#endif
