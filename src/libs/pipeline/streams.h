/* The standard streams of a front end that prepares its input, or runs groff more than once. Any
 * failure is fatal. */
#ifndef CROFF_PIPELINE_STREAMS_H
#define CROFF_PIPELINE_STREAMS_H

#include "base/buffer.h"
#include "base/output.h"
#include "pipeline/launch.h"

/* Make `descriptor` the standard stream `standard`, and close it. */
void streams_replace(int standard, int descriptor);

/* Write a new standard input, in a temporary file. The old one can be read until the second call.
 */
struct output *streams_begin_input(void);
void streams_end_input(struct output *input);

/* Replace standard input with a copy, which streams_rewind_input lets be read again. */
void streams_keep_input(void);
void streams_rewind_input(void);
/* Make standard input, a pipe, give again the few bytes that have been `taken` from it. */
void streams_put_back(struct span taken);

/* Run the process as launch_pipeline does, but append its standard error to `messages`. */
int streams_collect_messages(const struct process *process, struct buffer *messages);
/* The same for a pipeline. */
int streams_collect_all_messages(const struct process *processes, size_t count,
                                 struct buffer *messages);

#endif
