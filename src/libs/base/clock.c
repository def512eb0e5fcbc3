#include "base/clock.h"

#include "base/diagnostic.h"
#include "base/edition.h"

#include <errno.h>
#include <stdlib.h>

struct tm clock_date(enum clock_zone zone)
{
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    time_t now = time(NULL);
    bool is_valid = true;
    if (epoch && *epoch) {
        char *end;
        errno = 0;
        now = (time_t)strtoll(epoch, &end, 10);
        is_valid = !errno && !*end;
        zone = edition_current()->source_date_is_local ? zone : ZONE_UTC;
    }
    struct tm parts;
    if (!is_valid || !(zone == ZONE_UTC ? gmtime_r : localtime_r)(&now, &parts))
        report_fatal(NULL, "SOURCE_DATE_EPOCH must be a number of seconds since 1970");
    return parts;
}
