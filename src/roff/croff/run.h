/* Setting the document once. The pipeline belongs to a child process, so that no fault in a
 * document ends a watch; the parent follows the stages' journal and passes on their messages. */
#ifndef CROFF_CROFF_RUN_H
#define CROFF_CROFF_RUN_H

#include "pipeline/job.h"
#include "watch.h"

struct order {
    struct job job;      /* with a device, and without what is guessed */
    const char *package; /* the main one, if the user has named it */
    const char *paper;   /* or NULL */
    const char *output;
};

/* Make the output file, or leave it as it was and return false. `watch` may be NULL. */
bool run_once(struct order *order, struct watch *watch);

/* Guess what the document needs and run the pipeline in this process. Returns groff's status. */
int run_pipeline(struct order *order);

#endif
