#include "base/paths.h"

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "base/journal.h"
#include "base/memory.h"
#include "base/sandbox.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *invocation;
static const char *program_file = ""; /* the running program's name within its folder */

void paths_set_invocation(const char *argv0)
{
    invocation = argv0;
}

char *path_join(const char *folder, const char *name)
{
    struct buffer path = {0};
    buffer_add_string(&path, folder);
    if (path.length && path.data[path.length - 1] != '/')
        buffer_add_byte(&path, '/');
    buffer_add_string(&path, name);
    return buffer_take(&path);
}

/* The running program's file, with links resolved, or NULL. */
static char *find_program(void)
{
    char link[4096];
    ssize_t length = readlink("/proc/self/exe", link, sizeof link);
    if (length > 0 && (size_t)length < sizeof link)
        return memory_copy_text(link, (size_t)length);
    if (!invocation)
        return NULL;
    if (strchr(invocation, '/'))
        return realpath(invocation, NULL);
    struct search_path path = {0};
    search_path_add_variable(&path, "PATH");
    char *found = search_path_find_trusted(&path, invocation);
    char *resolved = found ? realpath(found, NULL) : NULL;
    free(found);
    search_path_free(&path);
    return resolved;
}

const char *paths_program_folder(void)
{
    static const char *folder;
    if (folder)
        return folder;
    char *program = find_program();
    char *slash = program ? strrchr(program, '/') : NULL;
    if (slash) {
        *slash = '\0';
        folder = program;
        program_file = slash + 1;
    } else {
        free(program);
        folder = CROFF_BINDIR;
    }
    return folder;
}

char *paths_sibling_program(const char *name)
{
    const char *folder = paths_program_folder(), *own_name = diagnostic_program(), *stem = NULL;
    for (const char *next = program_file; (next = strstr(next, own_name)); next++)
        stem = next;
    struct buffer path = {0};
    if (stem)
        buffer_format(&path, "%s/%.*s%s%s", folder, (int)(stem - program_file), program_file, name,
                      stem + strlen(own_name));
    if (stem && access(buffer_string(&path), X_OK) == 0)
        return buffer_take(&path);
    path.length = 0;
    buffer_format(&path, "%s/%s", folder, name);
    if (access(buffer_string(&path), X_OK) == 0)
        return buffer_take(&path);
    buffer_free(&path);
    return NULL;
}

const char *paths_data_folder(void)
{
    static const char *folder;
    if (folder)
        return folder;
    const char *programs = paths_program_folder();
    const char *slash = strrchr(programs, '/');
    struct buffer beside = {0};
    buffer_add(&beside, programs, slash ? (size_t)(slash - programs) : 0);
    buffer_add_string(&beside, "/share/croff");
    folder = access(buffer_string(&beside), X_OK) == 0 ? buffer_take(&beside) : CROFF_DATADIR;
    buffer_free(&beside);
    return folder;
}

const char *paths_site_folder(void)
{
    return *CROFF_SITEDIR ? CROFF_SITEDIR : paths_data_folder();
}

static void add_owned(struct search_path *path, char *folder)
{
    ARRAY_RESERVE(path->folders, path->capacity, path->count + 1);
    path->folders[path->count++] = folder;
}

void search_path_add(struct search_path *path, const char *folder)
{
    add_owned(path, memory_copy_string(folder));
}

void search_path_add_variable(struct search_path *path, const char *variable)
{
    const char *list = getenv(variable);
    while (list && *list) {
        size_t length = strcspn(list, ":");
        if (length)
            add_owned(path, memory_copy_text(list, length));
        list += length + (list[length] == ':');
    }
}

static void add_own_macro_folders(struct search_path *path)
{
    add_owned(path, path_join(paths_site_folder(), "site-tmac"));
    add_owned(path, path_join(paths_data_folder(), "tmac"));
}

void search_path_add_trusted_macro_folders(struct search_path *path)
{
    search_path_add_variable(path, "GROFF_TMAC_PATH");
    add_own_macro_folders(path);
}

void search_path_add_macro_folders(struct search_path *path, bool unsafe)
{
    search_path_add_variable(path, "GROFF_TMAC_PATH");
    if (unsafe)
        search_path_add(path, ".");
    const char *home = getenv("HOME");
    if (home && *home)
        search_path_add(path, home);
    add_own_macro_folders(path);
}

void search_path_add_font_folders(struct search_path *path)
{
    search_path_add_variable(path, "GROFF_FONT_PATH");
    add_owned(path, path_join(paths_site_folder(), "site-font"));
    add_owned(path, path_join(paths_data_folder(), "font"));
}

static bool is_readable_file(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    if (S_ISDIR(status.st_mode)) {
        errno = EISDIR;
        return false;
    }
    return access(path, R_OK) == 0;
}

static bool is_allowed_file(const char *path)
{
    journal_note(JOURNAL_FILE, path);
    return sandbox_allows(path) && is_readable_file(path);
}

static char *find(const struct search_path *path, const char *name, bool (*is_usable)(const char *))
{
    if (name[0] == '/')
        return is_usable(name) ? memory_copy_string(name) : NULL;
    int reason = ENOENT;
    for (size_t i = 0; i < path->count; i++) {
        const char *folder = path->folders[i];
        char *candidate = path_join(strcmp(folder, ".") ? folder : "", name);
        if (is_usable(candidate))
            return candidate;
        if (errno != ENOENT && errno != ENOTDIR)
            reason = errno;
        free(candidate);
    }
    errno = reason;
    return NULL;
}

char *search_path_find(const struct search_path *path, const char *name)
{
    return find(path, name, is_allowed_file);
}

char *search_path_find_trusted(const struct search_path *path, const char *name)
{
    return find(path, name, is_readable_file);
}

void search_path_free(struct search_path *path)
{
    for (size_t i = 0; i < path->count; i++)
        free(path->folders[i]);
    free(path->folders);
    *path = (struct search_path){0};
}

const char *path_base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}
