#include "pipeline/strict.h"

#include "base/diagnostic.h"
#include "pipeline/streams.h"

#include <stdlib.h>
#include <string.h>

/* troff knows which of its warnings are about lost text, and fails by itself. Those of the other
 * stages nearly all are. An indented line quotes the source. */
static bool is_fault(const char *line)
{
    if (*line == ' ' || span_starts_with(span_of(line), "troff:"))
        return false;
    return strstr(line, " error:") || strstr(line, " warning:");
}

int strict_launch(const struct process *processes, size_t count)
{
    struct buffer messages = {0};
    bool has_fault = false;
    setenv("CROFF_CARE", "strict", 1);
    if (diagnostic_explains())
        setenv("CROFF_EXPLAIN", "1", 1);
    int status = streams_collect_all_messages(processes, count, &messages);
    report_text("%s", buffer_string(&messages));
    char *rest = NULL;
    for (char *line = strtok_r(messages.data, "\n", &rest); line;
         line = strtok_r(NULL, "\n", &rest))
        has_fault |= is_fault(line);
    buffer_free(&messages);
    if (!has_fault || status != 0)
        return status;
    report_error(NULL, "the messages above fail the run, because of --strict");
    return LAUNCH_FAILED;
}
