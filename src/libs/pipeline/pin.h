/* The comment with which a document names its own edition; see croff-editions(7). */
#ifndef CROFF_PIPELINE_PIN_H
#define CROFF_PIPELINE_PIN_H

#include "pipeline/command.h"

/* Look for one at the head of each file, or of standard input if there are none, and obey the
 * first. Whatever is taken from a pipe is put back, but pipes are left alone unless `may_wait`. */
void pin_obey(const struct command *files, bool may_wait);

#endif
