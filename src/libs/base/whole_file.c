#include "base/whole_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static bool read_regular_file(int descriptor, struct buffer *contents)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return false;
    if (!S_ISREG(status.st_mode)) {
        errno = S_ISDIR(status.st_mode) ? EISDIR : EINVAL;
        return false;
    }
    size_t size = (size_t)status.st_size;
    buffer_reserve(contents, size + 1);
    ssize_t count = 0;
    while (contents->length < size && (count = read(descriptor, contents->data + contents->length,
                                                    size - contents->length)) > 0)
        contents->length += (size_t)count;
    return count >= 0;
}

bool file_read(const char *path, struct buffer *contents)
{
    contents->length = 0;
    int descriptor = open(path, O_RDONLY | O_NONBLOCK);
    if (descriptor < 0)
        return false;
    bool is_read = read_regular_file(descriptor, contents);
    int reason = errno;
    close(descriptor);
    errno = reason;
    return is_read;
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

bool file_write(const char *path, const struct buffer *contents)
{
    struct stat status;
    if (lstat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return write_in_place(path, contents);
    struct buffer name = {0};
    buffer_format(&name, "%s.XXXXXX", path);
    char *temporary = buffer_take(&name);
    mode_t mask = umask(0);
    umask(mask);
    int descriptor = mkstemp(temporary);
    bool is_replaced = false;
    if (descriptor >= 0) {
        bool is_written = fchmod(descriptor, 0666 & ~mask) == 0 && write_all(descriptor, contents);
        is_replaced = close(descriptor) == 0 && is_written && rename(temporary, path) == 0;
    }
    int reason = errno;
    if (descriptor >= 0 && !is_replaced)
        unlink(temporary);
    free(temporary);
    errno = reason;
    return is_replaced;
}

bool file_identify(const char *path, struct file_identity *identity)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    *identity = (struct file_identity){(uintmax_t)status.st_dev, (uintmax_t)status.st_ino};
    return true;
}
