/* An entry is named by the hash of its key. It holds the result, the whole key, and the hash of the
 * result, so that neither a clash of names nor a damaged entry can give a wrong picture. */
#include "image/cache.h"

#include "base/whole_file.h"
#include "font/installed.h"

#include <dirent.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { DIGEST_LENGTH = 16, DAY = 24 * 60 * 60, IDLE_DAYS_MAX = 30 };

/* FNV-1a, in hexadecimal. */
static const char *digest_of(struct span bytes, char digest[DIGEST_LENGTH + 1])
{
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (size_t i = 0; i < bytes.length; i++)
        hash = (hash ^ (unsigned char)bytes.data[i]) * UINT64_C(0x100000001B3);
    snprintf(digest, DIGEST_LENGTH + 1, "%016" PRIx64, hash);
    return digest;
}

static char *entry_path(struct span key)
{
    char digest[DIGEST_LENGTH + 1];
    return cache_entry_path("pictures", digest_of(key, digest));
}

bool cache_fetch(struct span key, struct buffer *result)
{
    char *path = entry_path(key), digest[DIGEST_LENGTH + 1];
    bool is_found = path && file_read(path, result) && result->length > key.length + DIGEST_LENGTH;
    if (is_found) {
        result->length -= key.length + DIGEST_LENGTH;
        const char *tail = result->data + result->length;
        digest_of((struct span){result->data, result->length}, digest);
        is_found = memcmp(tail, key.data, key.length) == 0 &&
                   memcmp(tail + key.length, digest, DIGEST_LENGTH) == 0;
    }
    if (is_found)
        utimensat(AT_FDCWD, path, NULL, 0);
    free(path);
    return is_found;
}

/* Every version of a figure leaves an entry, so those that have not been fetched for long go. */
static void sweep(const char *path)
{
    DIR *folder = opendir(path);
    time_t oldest = time(NULL) - (time_t)IDLE_DAYS_MAX * DAY;
    struct stat status;
    for (const struct dirent *entry; folder && (entry = readdir(folder));)
        if (strspn(entry->d_name, "0123456789abcdef") == DIGEST_LENGTH &&
            fstatat(dirfd(folder), entry->d_name, &status, 0) == 0 && status.st_mtime < oldest)
            unlinkat(dirfd(folder), entry->d_name, 0);
    if (folder)
        closedir(folder);
}

/* The folders are private, since pictures may be. A failure shows when the entry is made. */
static void prepare_folder(char *path)
{
    static bool is_swept;
    for (char *slash = path; (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = '\0';
        mkdir(path, 0700);
        if (!is_swept && !strchr(slash + 1, '/'))
            sweep(path);
    }
    is_swept = true;
}

void cache_store(struct span key, struct span result)
{
    char *path = entry_path(key), digest[DIGEST_LENGTH + 1];
    struct buffer entry = {0};
    if (!path)
        return;
    buffer_add(&entry, result.data, result.length);
    buffer_add(&entry, key.data, key.length);
    buffer_add_string(&entry, digest_of(result, digest));
    prepare_folder(path);
    file_write(path, &entry);
    buffer_free(&entry);
    free(path);
}
