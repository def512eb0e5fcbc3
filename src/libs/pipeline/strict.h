/* --strict: a run in which any stage or macro package reports an error, or lost text, fails. */
#ifndef CROFF_PIPELINE_STRICT_H
#define CROFF_PIPELINE_STRICT_H

#include "pipeline/launch.h"

/* As launch_pipeline. The messages are shown when all stages have ended. */
int strict_launch(const struct process *processes, size_t count);

#endif
