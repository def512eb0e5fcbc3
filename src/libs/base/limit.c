#include "base/limit.h"

#include "base/diagnostic.h"

#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

long long limit_value(const char *name, long long usual, long long most)
{
    size_t name_length = strlen(name);
    long long value = usual;
    for (const char *list = getenv("CROFF_LIMITS"); list && *list;) {
        size_t length = strcspn(list, ",");
        if (strncmp(list, name, name_length) == 0 && list[name_length] == '=') {
            const char *digits = list + name_length + 1;
            char *end;
            errno = 0;
            value = strtoll(digits, &end, 10);
            if (errno || end == digits || end != list + length || value < 0 || value > most)
                report_fatal(NULL, "'%.*s' in CROFF_LIMITS needs a whole number up to %lld",
                             (int)length, list, most);
            value = value ? value : most;
        }
        list += length + (list[length] == ',');
    }
    return value;
}

static double processor_nanoseconds(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

double limit_slowness(void)
{
    enum { STEPS = 2000000, MODEST_STEP_NANOSECONDS = 4, CELLS = 256 };
    volatile uint32_t cells[CELLS] = {0};
    uint32_t state = 1;
    double start = processor_nanoseconds();
    for (int step = 0; step < STEPS; step++) {
        state = state * 69069 + cells[state >> 24] + 1;
        cells[step % CELLS] = state;
    }
    double slowness = (processor_nanoseconds() - start) / STEPS / MODEST_STEP_NANOSECONDS;
    return slowness > 1 ? slowness : 1;
}

void limit_stop(const struct location *where, const char *meaning, const char *name,
                long long value)
{
    report_fatal(where, "%s; the limit is %s=%lld, which CROFF_LIMITS can raise", meaning, name,
                 value);
}
