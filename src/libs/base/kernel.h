/* Each kernel's own way to confine a process. Private to confinement.c. */
#ifndef CROFF_BASE_KERNEL_H
#define CROFF_BASE_KERNEL_H

#include "base/confinement.h"
#include "base/paths.h"

/* A kernel that has no such way leaves the process as it is. One that has, and fails, is fatal. */
void kernel_confine(const struct search_path *readable, const struct search_path *writable,
                    enum stage_needs needs);

#endif
