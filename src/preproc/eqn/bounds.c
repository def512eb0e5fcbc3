/* Reading CROFF_LIMITS, whose other names belong to other programs. */
#include "bounds.h"

#include "base/diagnostic.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* Nesting has a ceiling because the parser and the writers recurse. */
enum { USUAL_NESTING = 250, DEEPEST_NESTING = 2000, USUAL_EXPANSION = 100 };

/* `name` ends with '='. The value 0 asks for the most that is allowed. */
static void read_limit(struct span setting, const char *name, int most, int *limit)
{
    if (!span_starts_with(setting, name))
        return;
    const char *digits = setting.data + strlen(name);
    char *end;
    long long value = strtoll(digits, &end, 10);
    if (end == digits || end != setting.data + setting.length || value < 0 || value > most)
        report_fatal(NULL, "'%.*s' in CROFF_LIMITS needs a whole number up to %d",
                     (int)setting.length, setting.data, most);
    *limit = value ? (int)value : most;
}

struct limits limits_from_environment(void)
{
    struct limits limits = {USUAL_NESTING, USUAL_EXPANSION};
    for (const char *list = getenv("CROFF_LIMITS"); list && *list;) {
        struct span setting = {list, strcspn(list, ",")};
        read_limit(setting, "eqn-nesting=", DEEPEST_NESTING, &limits.nesting);
        read_limit(setting, "eqn-expansion=", INT_MAX, &limits.expansion);
        list += setting.length + (list[setting.length] == ',');
    }
    return limits;
}
