#include "watch.h"

#include <poll.h>
#include <string.h>
#include <sys/stat.h>

enum { POLL_MILLISECONDS = 200, SETTLE_MILLISECONDS = 50 };

/* All zero for a missing file. */
struct stamp {
    ino_t inode;
    off_t size;
    struct timespec changed;
};

struct file {
    struct name_key key;
    struct stamp seen;
    bool is_needed; /* by the last run */
};

static struct stamp stamp_of(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return (struct stamp){0};
    return (struct stamp){status.st_ino, status.st_size, status.st_ctim};
}

static bool is_later(struct timespec time, struct timespec other)
{
    return time.tv_sec != other.tv_sec ? time.tv_sec > other.tv_sec : time.tv_nsec > other.tv_nsec;
}

/* Bring the file's stamp up to date, and tell whether it was out of date. */
static bool look_at(struct file *file)
{
    struct stamp old = file->seen, now = stamp_of(file->key.text);
    file->seen = now;
    return old.inode != now.inode || old.size != now.size ||
           old.changed.tv_sec != now.changed.tv_sec || old.changed.tv_nsec != now.changed.tv_nsec;
}

void watch_begin_run(struct watch *watch)
{
    watch->files.entry_size = sizeof(struct file);
    clock_gettime(CLOCK_REALTIME, &watch->run_start);
    for (size_t i = 0; i < watch->files.capacity; i++) {
        struct file *file = (struct file *)watch->files.slots[i];
        if (file) {
            look_at(file);
            file->is_needed = false;
        }
    }
}

void watch_add(struct watch *watch, const char *path)
{
    bool is_new = !name_find(&watch->files, path, strlen(path));
    struct file *file = name_intern(&watch->files, path, strlen(path));
    file->is_needed = true;
    /* If a new file has changed since the run began, the run may have read the old text. */
    if (is_new && look_at(file) && is_later(file->seen.changed, watch->run_start))
        file->seen = (struct stamp){0};
}

void watch_overlook(struct watch *watch,
                    bool (*is_overlooked)(const char *path, const void *context),
                    const void *context)
{
    for (size_t i = 0; i < watch->files.capacity; i++) {
        struct file *file = (struct file *)watch->files.slots[i];
        if (file && is_overlooked(file->key.text, context))
            look_at(file);
    }
}

static bool any_has_changed(struct watch *watch)
{
    bool has_changed = false;
    for (size_t i = 0; i < watch->files.capacity; i++) {
        struct file *file = (struct file *)watch->files.slots[i];
        if (file && file->is_needed)
            has_changed |= look_at(file);
    }
    return has_changed;
}

void watch_wait(struct watch *watch)
{
    while (!any_has_changed(watch))
        poll(NULL, 0, POLL_MILLISECONDS);
    do
        poll(NULL, 0, SETTLE_MILLISECONDS);
    while (any_has_changed(watch));
}
