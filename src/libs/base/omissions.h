/* The devices and programs of groff's that croff leaves out. */
#ifndef CROFF_BASE_OMISSIONS_H
#define CROFF_BASE_OMISSIONS_H

#include <stdbool.h>

/* For a name that was not found. If it is one of those, report how to use groff's. */
bool report_if_omitted(const char *name);

#endif
