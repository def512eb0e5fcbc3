/* The limits that stop a runaway document. Users adjust them with a list in the environment that
 * all programs share: CROFF_LIMITS=name=value,name=value. croff-safety(7) lists them. */
#ifndef CROFF_BASE_LIMIT_H
#define CROFF_BASE_LIMIT_H

struct location;

/* The user's value for the limit `name`, or else `usual`. A setting of 0 asks for `most`; one that
 * is not a number up to `most` is a fatal error. */
long long limit_value(const char *name, long long usual, long long most);

/* How many times slower than a modest machine this one runs just now; at least 1. Limits on time
 * are stretched by this, so that a slow or emulated machine accepts the same documents. It takes a
 * few milliseconds to find out, and is safe in a signal handler. */
double limit_slowness(void);

/* Report that the limit `name` has been passed, and exit. `meaning` says what that means. */
_Noreturn void limit_stop(const struct location *where, const char *meaning, const char *name,
                          long long value);

#endif
