/* The time with which output is dated. */
#ifndef CROFF_BASE_CLOCK_H
#define CROFF_BASE_CLOCK_H

#include <time.h>

enum clock_zone { ZONE_LOCAL, ZONE_UTC };

/* SOURCE_DATE_EPOCH, unless it is empty, stands in for the clock, and most editions read it as UTC.
 * One that is not a number is a fatal error. */
struct tm clock_date(enum clock_zone zone);

#endif
