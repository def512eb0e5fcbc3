#include "store.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A failure shows when the file is made. */
static void make_folders(char *path)
{
    for (char *slash = path; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path, 0777);
        *slash = '/';
    }
}

static bool write_all(int descriptor, const struct buffer *contents)
{
    for (size_t done = 0; done < contents->length;) {
        ssize_t count = write(descriptor, contents->data + done, contents->length - done);
        if (count < 0 && errno != EINTR)
            return false;
        done += count < 0 ? 0 : (size_t)count;
    }
    return true;
}

/* A link, a device or a pipe must not be replaced. */
static bool write_in_place(const char *path, const struct buffer *contents)
{
    int descriptor = open(path, O_WRONLY | O_TRUNC);
    bool is_written = descriptor >= 0 && write_all(descriptor, contents);
    return descriptor >= 0 && close(descriptor) == 0 && is_written;
}

bool store_file(const char *path, const struct buffer *contents)
{
    struct stat status;
    if (lstat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return write_in_place(path, contents);
    struct buffer name = {0};
    buffer_format(&name, "%s.XXXXXX", path);
    char *temporary = buffer_take(&name);
    make_folders(temporary);
    mode_t mask = umask(0);
    umask(mask);
    int descriptor = mkstemp(temporary);
    bool is_stored = false;
    if (descriptor >= 0) {
        bool is_written = fchmod(descriptor, 0666 & ~mask) == 0 && write_all(descriptor, contents);
        is_stored = close(descriptor) == 0 && is_written && rename(temporary, path) == 0;
    }
    int reason = errno;
    if (descriptor >= 0 && !is_stored)
        unlink(temporary);
    free(temporary);
    errno = reason;
    return is_stored;
}
