/* Starting a program takes as long as formatting a short page, so the front end looks at the input
 * and leaves out the preprocessors that would pass it on unchanged. */
#ifndef CROFF_PIPELINE_NEEDS_H
#define CROFF_PIPELINE_NEEDS_H

#include "pipeline/job.h"

/* Clear `wanted` for each such stage. When in doubt, the stage stays. Exits with a message if a
 * file is compressed or binary. */
void job_drop_idle_stages(struct job *job);

#endif
