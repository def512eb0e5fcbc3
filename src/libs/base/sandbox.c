#include "base/sandbox.h"

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/paths.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { REFUSED = EPERM };

static const char variable[] = "CROFF_SANDBOX";

static struct {
    bool is_known, is_on, admits_input;
    struct search_path named, documents; /* not yet resolved, which costs system calls */
    struct search_path admitted;         /* absolute, and free of links */
} sandbox;

/* The list has absolute paths, parted by colons. A backslash protects the next byte. */
static void admit_list(const char *list)
{
    struct buffer path = {0};
    for (; *list; list += *list == ':') {
        for (path.length = 0; *list && *list != ':'; list++) {
            list += *list == '\\' && list[1];
            buffer_add_byte(&path, *list);
        }
        if (*buffer_string(&path) == '/')
            sandbox_admit(path.data);
    }
    buffer_free(&path);
}

static void admit_site_folder(const char *name)
{
    char *folder = path_join(paths_site_folder(), name);
    sandbox_admit(folder);
    free(folder);
}

void sandbox_enter(void)
{
    if (sandbox.is_on)
        return;
    sandbox.is_known = sandbox.is_on = true;
    sandbox_admit(paths_data_folder());
    admit_site_folder("site-font");
    admit_site_folder("site-tmac");
    search_path_add_variable(&sandbox.named, "GROFF_TMAC_PATH");
    const char *list = getenv(variable);
    admit_list(list ? list : "");
}

bool sandbox_is_on(void)
{
    if (!sandbox.is_known) {
        const char *setting = getenv(variable);
        sandbox.is_known = true;
        if (setting && *setting)
            sandbox_enter();
    }
    return sandbox.is_on;
}

void sandbox_admit(const char *path)
{
    search_path_add(&sandbox.named, path);
}

void sandbox_admit_document(const char *path)
{
    if (strcmp(path, "-") == 0)
        sandbox.admits_input = true;
    else
        search_path_add(&sandbox.documents, path);
}

/* What follows `folder` in `path`, or NULL if `path` is neither that folder nor below it. */
static const char *rest_below(const char *folder, const char *path)
{
    size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    bool is_below = strncmp(folder, path, length) == 0 && (!path[length] || path[length] == '/');
    return is_below ? path + length : NULL;
}

/* The folder that holds the last part of `path`, for the caller to free. */
static char *parent_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? memory_copy_text(path, (size_t)(slash - path) + (slash == path))
                 : memory_copy_string(".");
}

/* A named pipe would block, and a device is not the document's. */
static bool is_regular(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

/* A device, or a link that leads out of its folder, is no document, and admits nothing. */
static void resolve_document(const char *path)
{
    char *parent = parent_of(path), *folder = realpath(parent, NULL), *file = realpath(path, NULL);
    if (folder && file && rest_below(folder, file) && is_regular(file))
        search_path_add(&sandbox.admitted, folder);
    free(file);
    free(folder);
    free(parent);
}

static void resolve_all(void)
{
    for (size_t i = 0; i < sandbox.named.count; i++) {
        char *resolved = realpath(sandbox.named.folders[i], NULL);
        if (resolved)
            search_path_add(&sandbox.admitted, resolved);
        free(resolved);
    }
    for (size_t i = 0; i < sandbox.documents.count; i++)
        resolve_document(sandbox.documents.folders[i]);
    search_path_free(&sandbox.named);
    search_path_free(&sandbox.documents);
}

const struct search_path *sandbox_admitted(void)
{
    resolve_all();
    return &sandbox.admitted;
}

void sandbox_export(void)
{
    if (!sandbox_is_on())
        return;
    resolve_all();
    struct buffer list = {0};
    buffer_add_byte(&list, '1');
    for (size_t i = 0; i < sandbox.admitted.count; i++) {
        buffer_add_byte(&list, ':');
        for (const char *byte = sandbox.admitted.folders[i]; *byte; byte++) {
            if (*byte == ':' || *byte == '\\')
                buffer_add_byte(&list, '\\');
            buffer_add_byte(&list, *byte);
        }
    }
    setenv(variable, buffer_string(&list), 1);
    buffer_free(&list);
}

static bool is_admitted(const char *resolved)
{
    resolve_all();
    for (size_t i = 0; i < sandbox.admitted.count; i++)
        if (rest_below(sandbox.admitted.folders[i], resolved))
            return true;
    return false;
}

/* Links among croff's own data were made by whoever installed it, and may lead anywhere. */
static bool is_own_data(const char *path)
{
    const char *rest = rest_below(paths_data_folder(), path);
    return rest && !strstr(rest, "/..");
}

/* Whether a path that does not resolve goes wrong inside the sandbox. A dangling link does not:
 * saying so would tell the document what is missing outside. */
static bool fails_inside(const char *path)
{
    char *step = memory_copy_string(path), *resolved = NULL;
    struct stat status;
    while (!resolved && strcmp(step, ".") != 0 && lstat(step, &status) != 0 &&
           errno != ENAMETOOLONG) {
        char *parent = parent_of(step);
        free(step);
        resolved = realpath(step = parent, NULL);
    }
    bool is_inside = resolved && is_admitted(resolved);
    free(resolved);
    free(step);
    return is_inside;
}

bool sandbox_allows(const char *path)
{
    if (!sandbox_is_on() || is_own_data(path))
        return true;
    char *resolved = realpath(path, NULL);
    int error = resolved ? 0 : errno;
    if (!(resolved ? is_admitted(resolved) && is_regular(resolved) : fails_inside(path)))
        error = REFUSED;
    free(resolved);
    errno = error;
    return !error;
}

bool sandbox_allows_standard_input(void)
{
    if (!sandbox_is_on() || sandbox.admits_input)
        return true;
    errno = REFUSED;
    return false;
}

int sandbox_open(const char *path)
{
    return sandbox_allows(path) ? open(path, O_RDONLY | O_CLOEXEC) : -1;
}

void sandbox_forbid(const char *need)
{
    if (sandbox_is_on())
        report_fatal(NULL, "the sandbox does not allow %s", need);
}

const char *sandbox_strerror(int error)
{
    return error == REFUSED && sandbox_is_on() ? "the sandbox does not allow it" : strerror(error);
}
