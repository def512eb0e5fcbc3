/* The two questions that troff asks about installed fonts; font/installed.h reads the answers.
 * Each prints its answer and returns the exit status. */
#ifndef CROFF_GROFONT_QUERY_H
#define CROFF_GROFONT_QUERY_H

#include <stdbool.h>

struct query {
    const char *font_name;
    bool fills_cache;
};

int query_description(const struct query *query);
int query_fallback(const struct query *query);

#endif
