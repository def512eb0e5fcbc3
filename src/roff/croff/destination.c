#include "destination.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/paths.h"
#include "base/scratch.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char draft_name[] = "draft";

const char *path_suffix(const char *path)
{
    const char *name = path_base_name(path), *dot = strrchr(name, '.');
    return dot && dot != name ? dot : name + strlen(name);
}

static bool cannot_write(const char *name)
{
    report_error(NULL, "cannot write '%s': %s", name, strerror(errno));
    return false;
}

static bool make_folder(struct destination *destination)
{
    const char *target = destination->target;
    struct buffer path = {0};
    if (target)
        buffer_add(&path, target, (size_t)(path_base_name(target) - target));
    else
        buffer_format(&path, "%s/", scratch_folder());
    buffer_add_string(&path, ".croff-XXXXXX");
    if (mkdtemp(buffer_string(&path)))
        destination->folder = buffer_take(&path);
    else
        cannot_write(target ? destination->name : path.data);
    buffer_free(&path);
    return destination->folder != NULL;
}

bool destination_open(struct destination *destination, const char *name)
{
    *destination = (struct destination){.name = name, .descriptor = -1};
    struct stat status;
    if (strcmp(name, "-") == 0) {
        destination->descriptor = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    } else if (stat(name, &status) == 0 && !S_ISREG(status.st_mode)) {
        destination->descriptor = open(name, O_WRONLY | O_CLOEXEC);
    } else {
        char *resolved = realpath(name, NULL);
        destination->target = resolved ? resolved : memory_copy_string(name);
    }
    if (!destination->target)
        return destination->descriptor < 0 ? cannot_write(name) : make_folder(destination);
    if (!make_folder(destination))
        return false;
    char *draft = path_join(destination->folder, draft_name);
    destination->descriptor = open(draft, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    free(draft);
    return destination->descriptor >= 0 || cannot_write(name);
}

char *destination_page_pattern(const struct destination *destination)
{
    struct buffer pattern = {0};
    for (const char *byte = destination->folder; *byte; byte++) {
        if (*byte == '%')
            buffer_add_byte(&pattern, '%');
        buffer_add_byte(&pattern, *byte);
    }
    buffer_add_string(&pattern, "/%d");
    return buffer_take(&pattern);
}

/* The new file keeps the old one's permissions, and reaches the disk before its name does. */
static bool replace(const char *draft, const char *target)
{
    struct stat old;
    int descriptor = open(draft, O_WRONLY | O_CLOEXEC);
    if (descriptor < 0)
        return cannot_write(target);
    if (stat(target, &old) == 0)
        (void)fchmod(descriptor, old.st_mode & 0777); /* Some file systems have no permissions. */
    bool is_done = ((fsync(descriptor) == 0 || errno == EINVAL) && rename(draft, target) == 0) ||
                   cannot_write(target);
    close(descriptor);
    return is_done;
}

/* The number of pages put in place, or -1. */
static int commit_pages(const struct destination *destination)
{
    const char *name = destination->name, *suffix = path_suffix(name);
    struct buffer draft = {0}, target = {0};
    int count = 0;
    while (count >= 0) {
        draft.length = target.length = 0;
        buffer_format(&draft, "%s/%d", destination->folder, count + 1);
        if (access(buffer_string(&draft), F_OK) != 0)
            break;
        if (count == 0)
            buffer_add_string(&target, destination->target);
        else
            buffer_format(&target, "%.*s-%d%s", (int)(suffix - name), name, count + 1, suffix);
        count = replace(draft.data, buffer_string(&target)) ? count + 1 : -1;
    }
    buffer_free(&draft);
    buffer_free(&target);
    return count;
}

bool destination_commit(const struct destination *destination)
{
    if (!destination->target)
        return true;
    struct stat status;
    if (fstat(destination->descriptor, &status) == 0 && status.st_size == 0) {
        int pages = commit_pages(destination);
        if (pages == 0)
            report_error(NULL, "the document has no pages to write to '%s'", destination->name);
        return pages > 0;
    }
    char *draft = path_join(destination->folder, draft_name);
    bool is_done = replace(draft, destination->target);
    free(draft);
    return is_done;
}

static void remove_folder(const char *path)
{
    DIR *folder = opendir(path);
    if (!folder)
        return;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (entry->d_name[0] != '.')
            unlinkat(dirfd(folder), entry->d_name, 0);
    closedir(folder);
    rmdir(path);
}

void destination_close(struct destination *destination)
{
    if (destination->descriptor >= 0)
        close(destination->descriptor);
    if (destination->folder)
        remove_folder(destination->folder);
    free(destination->folder);
    free(destination->target);
}
