#include "bounds.h"

#include "base/limit.h"
#include "base/whole_file.h"
#include "troff.h"

#include <sys/time.h>

static const struct {
    const char *name;
    int64_t standard;
    const char *meaning;
} catalogue[LIMIT_COUNT] = {
    [LIMIT_NESTING] = {"nesting", 1000, "constructs are nested too deeply"},
    [LIMIT_MEMORY] = {"memory", 512 << 20, "the document needs too much memory"},
    [LIMIT_WORK] = {"work", 150000000, "one input line causes too much work (an endless loop?)"},
    [LIMIT_PAGES] = {"pages", 200000, "there are too many pages"},
    [LIMIT_OUTPUT] = {"output", 200000000, "the output is too large"},
    [LIMIT_FILES] = {"files", 100000, "too many files have been read"},
    [LIMIT_MESSAGES] = {"messages", 20000, "one input line causes too many messages"},
    [LIMIT_SECONDS] = {"seconds", 3, "one input line takes too long (an endless loop?)"},
};

enum {
    LINES_TO_PAY_FOR_WORK = 200,
    TICKS_PER_SECOND = 10,
    LONGEST_TIMED = 1000000, /* seconds */
    FRESH_READINGS = 8,
    DEEPEST_FOR_STACK = 5000,
};

static struct troff *accounted;
static int64_t memory_used;

/* The machine's speed is measured only for a line that has used up its usual time. */
static void tick(int number)
{
    (void)number;
    struct limits *limits = &accounted->limits;
    if (++limits->ticks == limits->usual_ticks) {
        double stretched = limits->usual_ticks * limit_slowness();
        limits->most_ticks =
            stretched < (double)SIG_ATOMIC_MAX ? (sig_atomic_t)stretched : SIG_ATOMIC_MAX;
    }
}

static void start_clock(struct limits *limits)
{
    limits->most_ticks = SIG_ATOMIC_MAX;
    if (limits->value[LIMIT_SECONDS] > LONGEST_TIMED)
        return;
    limits->usual_ticks = (sig_atomic_t)limits->value[LIMIT_SECONDS] * TICKS_PER_SECOND;
    struct timeval period = {.tv_usec = 1000000 / TICKS_PER_SECOND};
    if (sigaction(SIGPROF, &(struct sigaction){.sa_handler = tick, .sa_flags = SA_RESTART}, NULL) ==
        0)
        setitimer(ITIMER_PROF, &(struct itimerval){period, period}, NULL);
}

void limits_start(struct troff *troff)
{
    struct limits *limits = &troff->limits;
    for (int limit = 0; limit < LIMIT_COUNT; limit++)
        limits->value[limit] =
            limit_value(catalogue[limit].name, catalogue[limit].standard, INT64_MAX);
    limits->value[LIMIT_NESTING] = distance_min(limits->value[LIMIT_NESTING], DEEPEST_FOR_STACK);
    limits->work_per_line =
        distance_max(limits->value[LIMIT_WORK], catalogue[LIMIT_WORK].standard) /
        LINES_TO_PAY_FOR_WORK;
    accounted = troff;
    start_clock(limits);
}

void limit_exceeded(struct troff *troff, enum limit limit)
{
    long long value = troff->limits.value[limit];
    troff->limits.value[limit] = INT64_MAX; /* stopping must not trip it again */
    diagnose_fatal(troff, "%s; the limit is %s=%lld, which CROFF_LIMITS can raise",
                   catalogue[limit].meaning, catalogue[limit].name, value);
}

void limits_enter(struct troff *troff)
{
    if (++troff->limits.nesting > troff->limits.value[LIMIT_NESTING])
        limit_exceeded(troff, LIMIT_NESTING);
}

void limits_leave(struct troff *troff)
{
    troff->limits.nesting--;
}

void limits_count_message(struct troff *troff)
{
    if (++troff->limits.messages > troff->limits.value[LIMIT_MESSAGES])
        limit_exceeded(troff, LIMIT_MESSAGES);
}

bool limits_count_reading(struct limits *limits, const char *path)
{
    struct reading {
        struct name_key key;
        int64_t count;
    };
    struct file_identity identity;
    if (!file_identify(path, &identity))
        return false;
    limits->readings.entry_size = sizeof(struct reading);
    struct reading *reading =
        name_intern(&limits->readings, (const char *)&identity, sizeof identity);
    return ++reading->count > FRESH_READINGS;
}

void limits_check_depth(int64_t depth)
{
    if (depth > accounted->limits.value[LIMIT_NESTING])
        limit_exceeded(accounted, LIMIT_NESTING);
}

void limits_count_memory(ptrdiff_t bytes)
{
    memory_used += bytes;
    if (bytes > 0 && memory_used > accounted->limits.value[LIMIT_MEMORY])
        limit_exceeded(accounted, LIMIT_MEMORY);
}
