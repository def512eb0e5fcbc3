#include "base/limit.h"

#include "base/diagnostic.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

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

void limit_stop(const struct location *where, const char *meaning, const char *name,
                long long value)
{
    report_fatal(where, "%s; the limit is %s=%lld, which CROFF_LIMITS can raise", meaning, name,
                 value);
}
