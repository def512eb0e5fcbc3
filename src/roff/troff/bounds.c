#include "bounds.h"

#include "base/limit.h"
#include "troff.h"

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
};

static struct troff *accounted;
static int64_t memory_used;

void limits_start(struct troff *troff)
{
    for (int limit = 0; limit < LIMIT_COUNT; limit++)
        troff->limits.value[limit] =
            limit_value(catalogue[limit].name, catalogue[limit].standard, INT64_MAX);
    accounted = troff;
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

void limits_count_memory(ptrdiff_t bytes)
{
    memory_used += bytes;
    if (bytes > 0 && memory_used > accounted->limits.value[LIMIT_MEMORY])
        limit_exceeded(accounted, LIMIT_MEMORY);
}
