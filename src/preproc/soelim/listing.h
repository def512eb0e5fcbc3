/* The lines between .CODE and .END, in the paper package, are to be set as typed. Written with
 * escape sequences for their punctuation, they mean nothing to any later preprocessor. */
#ifndef CROFF_SOELIM_LISTING_H
#define CROFF_SOELIM_LISTING_H

#include "base/output.h"
#include "base/reader.h"

/* If `line` begins a listing, copy all of it, line for line, and return how many more lines that
 * took. Otherwise return -1. */
long listing_copy(struct span line, struct reader *reader, struct output *output);

#endif
