#include "base/whole_file.h"

#include <errno.h>
#include <fcntl.h>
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

bool file_identify(const char *path, struct file_identity *identity)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    *identity = (struct file_identity){(uintmax_t)status.st_dev, (uintmax_t)status.st_ino};
    return true;
}
