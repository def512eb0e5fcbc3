/* The commands between .R1 and .R2, which the options stand for too. */
#ifndef CROFF_REFER_COMMAND_H
#define CROFF_REFER_COMMAND_H

#include "refer.h"

/* `words` is the command's name and arguments. `where` is NULL for an option. */
void command_run(struct refer *refer, const char *const *words, size_t count,
                 const struct location *where);

#endif
