#include "store.h"

#include "base/memory.h"
#include "base/whole_file.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

bool store_file(const char *path, const struct buffer *contents)
{
    char *folder = memory_copy_string(path);
    for (char *slash = folder; *slash && (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(folder, 0777); /* A failure shows when the file is made. */
        *slash = '/';
    }
    free(folder);
    return file_write(path, contents);
}
