/* A document can forge any intermediate output, so troff's limits do not protect a driver. */
#include "driver/parser.h"

#include "base/limit.h"

#include <sys/resource.h>

enum { USUAL_PAGES = 200000, USUAL_MESSAGES = 20000, USUAL_MEMORY = 400000000 };

long long driver_limit(const char *name, long long standard)
{
    return limit_value(name, standard, LLONG_MAX);
}

void bounds_count_page(struct driver *driver)
{
    long long limit = driver_limit("pages", USUAL_PAGES);
    if (++driver->parser->page_count > limit)
        limit_stop(&driver->where, "there are too many pages", "pages", limit);
}

bool bounds_count_message(const struct driver *driver)
{
    long long limit = driver_limit("messages", USUAL_MESSAGES);
    long long earlier = driver->parser ? driver->parser->message_count++ : 0;
    if (earlier == limit)
        report_warning(&driver->where,
                       "further messages are not shown; the limit is messages=%lld, which "
                       "CROFF_LIMITS can raise",
                       limit);
    return earlier < limit;
}

static long long peak_memory(void)
{
#ifdef __APPLE__
    enum { UNIT = 1 };
#else
    enum { UNIT = 1024 };
#endif
    struct rusage usage;
    return getrusage(RUSAGE_SELF, &usage) == 0 ? (long long)usage.ru_maxrss * UNIT : 0;
}

/* Only growth counts: the peak may start at that of the process that started this one. */
void bounds_check_memory(struct driver *driver)
{
    struct driver_parser *parser = driver->parser;
    long long limit = driver_limit("driver-memory", USUAL_MEMORY), peak = peak_memory();
    if (!parser->first_memory)
        parser->first_memory = peak;
    if (peak - parser->first_memory > limit)
        limit_stop(&driver->where, "the pages need too much memory", "driver-memory", limit);
}
