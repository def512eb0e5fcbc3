#include "interrupt.h"

#include "base/compiler.h"

#include <signal.h>
#include <stddef.h>

static const int signals[] = {SIGHUP, SIGINT, SIGPIPE, SIGTERM};
static volatile sig_atomic_t pending;

static void note(int number)
{
    pending = number;
}

/* Signals that the caller ignores, as nohup does, stay ignored. */
static void set_handlers(void (*handler)(int))
{
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        struct sigaction action = {.sa_handler = handler}, old;
        sigemptyset(&action.sa_mask);
        if (sigaction(signals[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            sigaction(signals[i], &action, NULL);
    }
}

void interrupt_defer(void)
{
    set_handlers(note);
}

bool interrupt_is_pending(void)
{
    return pending != 0;
}

void interrupt_resume(void)
{
    set_handlers(SIG_DFL);
    if (pending)
        raise(pending);
}
