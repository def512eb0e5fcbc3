#include "number.h"

#include <ctype.h>

bool take_count(const char **text, size_t *count)
{
    enum { LARGEST = 100000000 };
    if (!isdigit((unsigned char)**text))
        return false;
    for (*count = 0; isdigit((unsigned char)**text); ++*text)
        *count = *count < LARGEST ? *count * 10 + (size_t)(**text - '0') : *count;
    return true;
}

bool read_count(const char *text, size_t *count)
{
    return take_count(&text, count) && !*text;
}

size_t option_count(const struct options *options, int letter, size_t least)
{
    size_t count;
    if (!read_count(options->argument, &count) || count < least)
        options_usage_error(options, "-%c needs a whole number of at least %zu, not '%s'", letter,
                            least, options->argument);
    return count;
}
