#include "base/journal.h"

#include "base/buffer.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum { NOT_YET_OPEN = -2, ABSENT = -1 };

void journal_note(enum journal_kind kind, const char *text)
{
    static int descriptor = NOT_YET_OPEN;
    if (descriptor == ABSENT)
        return;
    int reason = errno;
    if (descriptor == NOT_YET_OPEN) {
        const char *path = getenv(JOURNAL_VARIABLE);
        descriptor = path ? open(path, O_WRONLY | O_APPEND | O_CLOEXEC) : ABSENT;
    }
    if (descriptor != ABSENT) {
        /* One write, so that the records of two stages never mix. */
        struct buffer record = {0};
        buffer_format(&record, "%c%s", (int)kind, text);
        buffer_add_byte(&record, 0);
        if (write(descriptor, record.data, record.length) < 0) {
            close(descriptor);
            descriptor = ABSENT;
        }
        buffer_free(&record);
    }
    errno = reason;
}
