#include "font/installed.h"

#include "base/limit.h"
#include "base/memory.h"
#include "base/sandbox.h"
#include "font/description.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static const char stamp_prefix[] = "# from ";

bool device_has_installed_fonts(const struct device *device)
{
    return device_directive(device, "installed_fonts") != NULL;
}

static bool is_file_name(const char *name)
{
    enum { LONGEST = 200 };
    return *name && *name != '.' && !strchr(name, '/') && strlen(name) <= LONGEST;
}

bool installed_name_is_plausible(const char *name)
{
    size_t shortest =
        strpbrk(name, "abcdefghijklmnopqrstuvwxyz") ? strlen("Lato") : strlen("STIXR");
    return is_file_name(name) && strlen(name) >= shortest && name[1] != '-';
}

char *cache_entry_path(const char *command, const char *name)
{
    const char *cache = getenv("XDG_CACHE_HOME"), *home = getenv("HOME");
    struct buffer path = {0};
    if (!is_file_name(name))
        return NULL;
    if (cache && *cache == '/')
        buffer_add_string(&path, cache);
    else if (home && *home)
        buffer_format(&path, "%s/.cache", home);
    else
        return NULL;
    buffer_format(&path, "/croff/%s/%s", command, name);
    return buffer_take(&path);
}

static void add_on_one_line(struct buffer *entry, const char *text)
{
    for (; text && *text; text++)
        buffer_add_byte(entry, *text == '\n' ? ' ' : *text);
}

void cache_add_heading(struct buffer *entry)
{
    static const char *const settings[] = {"FONTCONFIG_FILE", "FONTCONFIG_PATH", "XDG_DATA_HOME",
                                           "XDG_CONFIG_HOME"};
    buffer_add_string(entry, "# Cached by croff " PACKAGE_VERSION ", form 2 ");
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        buffer_add_byte(entry, ':');
        add_on_one_line(entry, getenv(settings[i]));
    }
    buffer_add_byte(entry, '\n');
}

void cache_add_stamp(struct buffer *entry, const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        status = (struct stat){0};
    buffer_format(entry, "%s%lld.%ld,%lld,%lld ", stamp_prefix, (long long)status.st_mtime,
                  (long)status.st_mtim.tv_nsec, (long long)status.st_ctime,
                  (long long)status.st_size);
    add_on_one_line(entry, path);
    buffer_add_byte(entry, '\n');
}

/* The opening comments are written afresh, and must come out the same. */
static bool is_fresh(const char *text)
{
    struct buffer expected = {0};
    cache_add_heading(&expected);
    bool holds;
    while ((holds = strncmp(text, expected.data, expected.length) == 0)) {
        text += expected.length;
        if (strncmp(text, stamp_prefix, strlen(stamp_prefix)) != 0)
            break;
        const char *blank = text + strlen(stamp_prefix);
        blank += strcspn(blank, " \n");
        blank += *blank == ' ';
        char *path = memory_copy_text(blank, strcspn(blank, "\n"));
        expected.length = 0;
        cache_add_stamp(&expected, path);
        free(path);
    }
    buffer_free(&expected);
    return holds;
}

/* Returns the descriptor of its output, or -1 with errno set. */
static int start_tool(char *const *words, pid_t *process)
{
    int ends[2];
    if (pipe(ends) != 0)
        return -1;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (!error) {
        error = posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
        if (!error)
            error = posix_spawn(process, words[0], &actions, NULL, words, environ);
        posix_spawn_file_actions_destroy(&actions);
    }
    close(ends[1]);
    if (error)
        close(ends[0]);
    errno = error;
    return error ? -1 : ends[0];
}

enum outcome { ENTRY_READ, ENTRY_MISSING, ENTRY_FAILED };

static enum outcome run_tool(char *tool, const char *command, const char *name,
                             struct description *entry)
{
    /* A document can name fonts without end, and the tool's time is not counted as troff's. */
    enum { USUAL_SEARCHES = 100 };
    static long long searches;
    long long most = limit_value("font-searches", USUAL_SEARCHES, LLONG_MAX);
    if (++searches > most)
        limit_stop(NULL, "too many fonts have been sought", "font-searches", most);
    char *words[] = {tool, "--cache", "--", (char *)command, (char *)name, NULL};
    pid_t process;
    int descriptor = start_tool(words, &process), status = 0;
    if (descriptor < 0) {
        report_error(NULL, "cannot run %s: %s", tool, strerror(errno));
        return ENTRY_FAILED;
    }
    bool is_read = description_adopt(entry, descriptor, name);
    while (waitpid(process, &status, 0) < 0 && errno == EINTR)
        continue;
    if (is_read && status == 0 && *entry->text)
        return ENTRY_READ;
    if (is_read)
        free(entry->text);
    if (WIFSIGNALED(status))
        report_error(NULL, "grofont was killed by signal %d while reading the font '%s'",
                     WTERMSIG(status), name);
    bool is_missing =
        status == 0 || (WIFEXITED(status) && WEXITSTATUS(status) == GROFONT_NOT_FOUND);
    return is_missing ? ENTRY_MISSING : ENTRY_FAILED;
}

/* Other people's drivers may lie anywhere, so their library knows where grofont was installed. */
static char *find_tool(void)
{
    char *tool = paths_sibling_program("grofont");
#ifdef CROFF_GROFONT
    if (!tool && access(CROFF_GROFONT, X_OK) == 0)
        tool = memory_copy_string(CROFF_GROFONT);
#endif
    return tool;
}

/* The entry borrows `path`, which may be NULL, and `name`. */
static enum outcome read_entry(const char *path, const char *command, const char *name,
                               struct description *entry)
{
    /* The drivers of a croff without grofont could not use what another croff has cached. */
    char *tool = sandbox_is_on() ? NULL : find_tool();
    if (!tool)
        return ENTRY_MISSING;
    bool is_cached = path && description_read(entry, path);
    if (is_cached && !is_fresh(entry->text)) {
        free(entry->text);
        is_cached = false;
    }
    enum outcome outcome = is_cached ? ENTRY_READ : run_tool(tool, command, name, entry);
    free(tool);
    return outcome;
}

struct font *installed_font_load(const struct device *device, const char *name, bool *missing)
{
    *missing = true;
    if (!device_has_installed_fonts(device) || !is_file_name(name))
        return NULL;
    char *path = cache_entry_path("describe", name);
    struct description entry;
    enum outcome outcome = read_entry(path, "describe", name, &entry);
    *missing = outcome == ENTRY_MISSING;
    struct font *font = outcome == ENTRY_READ ? font_of_description(device, name, &entry) : NULL;
    free(path);
    return font;
}

char *installed_names_near(const struct device *device, const char *name)
{
    if (!device_has_installed_fonts(device) || !installed_name_is_plausible(name) ||
        sandbox_is_on())
        return NULL;
    struct description entry;
    struct buffer phrase = {0};
    if (read_entry(NULL, "suggest", name, &entry) == ENTRY_READ) {
        while (description_next_line(&entry))
            buffer_format(&phrase, "%s'%s'", phrase.length ? " or " : "", description_rest(&entry));
        free(entry.text);
    }
    return buffer_take(&phrase);
}

static int compare_ranges(const void *first, const void *second)
{
    const struct fallback_range *a = first, *b = second;
    return a->last < b->first ? -1 : a->first > b->last;
}

/* A line is a font's name and then ranges, such as 400-45F. */
static void read_ranges(struct fallback_map *map, struct description *entry)
{
    description_drop_comment(entry);
    const char *font = description_word(entry);
    for (char *word; font && (word = description_word(entry));) {
        struct fallback_range range = {(uint32_t)strtoul(word, &word, 16), .font = font};
        range.last = *word == '-' ? (uint32_t)strtoul(word + 1, NULL, 16) : range.first;
        ARRAY_RESERVE(map->ranges, map->capacity, map->count + 1);
        map->ranges[map->count++] = range;
    }
}

void fallback_map_load(struct fallback_map *map, const char *postscript_name)
{
    *map = (struct fallback_map){0};
    char *path = cache_entry_path("fallback", postscript_name);
    struct description entry;
    if (read_entry(path, "fallback", postscript_name, &entry) == ENTRY_READ) {
        map->text = entry.text;
        while (description_next_line(&entry))
            read_ranges(map, &entry);
        if (map->count)
            qsort(map->ranges, map->count, sizeof *map->ranges, compare_ranges);
    }
    free(path);
}

const char *fallback_map_find(const struct fallback_map *map, uint32_t code_point)
{
    struct fallback_range key = {code_point, code_point, NULL};
    const struct fallback_range *range =
        map->count ? bsearch(&key, map->ranges, map->count, sizeof key, compare_ranges) : NULL;
    return range ? range->font : NULL;
}
