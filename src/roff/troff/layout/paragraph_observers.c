/* Which requests and registers could tell that the lines of a paragraph are waiting. */
#include "base/memory.h"
#include "layout/paragraph.h"
#include "modules.h"
#include "troff.h"

/* Every request in these tables settles the waiting lines, and no other does, except as the lists
 * below say. They name requests and registers as they were before any renaming. */
static const struct request *const layout_tables[] = {
    diversion_requests, environment_requests, hyphenation_requests, line_requests,  margin_requests,
    page_requests,      paragraph_requests,   throughput_requests,  title_requests, trap_requests,
};
static const char also_settle[] = "ab";
static const char only_hyphenate[] = "hcode hla hpf hpfa hw hy nh";
static const char leave_waiting[] = "blm br brp em hc hydefault it itc lsm lt";
static const char position_registers[] = ".a .d .h .hlc .in .k .ll .n .nn .ns .t ln nl";

struct observer {
    void (*request)(struct troff *troff);
    const struct builtin *builtin;
    void (*prepare)(struct troff *troff);
};

struct observers {
    struct observer *list;
    size_t count, capacity;
    size_t request_count; /* they come first */
};

static bool is_listed(const char *name, const char *list)
{
    return span_is_among(span_of(name), list);
}

static void add_observer(struct observers *observers, struct observer observer)
{
    ARRAY_RESERVE(observers->list, observers->capacity, observers->count + 1);
    observers->list[observers->count++] = observer;
}

static void add_requests(struct observers *observers, const struct request *table, bool settles)
{
    for (; table->name; table++)
        if (settles ? !is_listed(table->name, leave_waiting) : is_listed(table->name, also_settle))
            add_observer(observers,
                         (struct observer){
                             .request = table->run,
                             .prepare = is_listed(table->name, only_hyphenate) ? paragraph_hyphenate
                                                                               : paragraph_settle,
                         });
}

static void add_registers(struct observers *observers, const struct builtin *table)
{
    for (; table->name; table++)
        if (is_listed(table->name, position_registers))
            add_observer(observers, (struct observer){.builtin = table});
}

static const struct observers *observers_of(struct paragraphs *paragraphs)
{
    if (paragraphs->observers)
        return paragraphs->observers;
    struct observers *observers = memory_zeroed(1, sizeof *observers);
    for (size_t i = 0; i < COUNT_OF(layout_tables); i++)
        add_requests(observers, layout_tables[i], true);
    add_requests(observers, debug_requests, false);
    observers->request_count = observers->count;
    add_registers(observers, environment_registers);
    add_registers(observers, page_registers);
    return paragraphs->observers = observers;
}

void paragraph_before_request(struct troff *troff, void (*request)(struct troff *troff))
{
    const struct observers *observers = observers_of(&troff->paragraphs);
    for (size_t i = 0; i < observers->request_count; i++) {
        if (observers->list[i].request == request) {
            observers->list[i].prepare(troff);
            return;
        }
    }
}

void paragraph_before_register(struct troff *troff, const struct builtin *builtin)
{
    const struct observers *observers = observers_of(&troff->paragraphs);
    for (size_t i = observers->request_count; i < observers->count; i++)
        if (observers->list[i].builtin == builtin)
            paragraph_settle(troff);
}
