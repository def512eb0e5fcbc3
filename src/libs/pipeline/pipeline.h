/* The front end proper, shared by groff, nroff and grog. */
#ifndef CROFF_PIPELINE_PIPELINE_H
#define CROFF_PIPELINE_PIPELINE_H

#include "pipeline/job.h"

/* Do what groff does for `job`, free it, and return the exit status. */
int pipeline_run(struct job *job);

#endif
