/* NOLINTBEGIN(bugprone-reserved-identifier): none of these calls is in POSIX. */
#if defined __linux__
#define _GNU_SOURCE
#elif defined __OpenBSD__ || defined __FreeBSD__
#undef _XOPEN_SOURCE
#undef _POSIX_C_SOURCE
#endif
/* NOLINTEND(bugprone-reserved-identifier) */

#include "base/kernel.h"

#include "base/diagnostic.h"

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#if defined __linux__
#include <sys/prctl.h>
#include <sys/syscall.h>
#elif defined __FreeBSD__
#include <sys/capsicum.h>
#endif

#if defined SYS_landlock_create_ruleset || defined __OpenBSD__ || defined __FreeBSD__
static void require(bool has_worked)
{
    if (!has_worked)
        report_fatal(NULL, "the kernel would not hold the sandbox: %s", strerror(errno));
}
#endif

#if defined SYS_landlock_create_ruleset

/* Landlock's interface is spelt out here, since the running kernel may be newer than the headers.
 */
enum { ASK_VERSION = 1, RULE_PATH_BENEATH = 1 };
enum {
    WRITE_FILE = 1 << 1,
    READ_FILE = 1 << 2,
    READ_FOLDER = 1 << 3,
    MAKE_FILE = 1 << 8,
    TRUNCATE = 1 << 14,
    FILE_RIGHTS = WRITE_FILE | READ_FILE | TRUNCATE,
};

/* The rights that are withheld unless a rule grants them. */
struct ruleset {
    uint64_t files, network, scopes;
};

struct __attribute__((packed)) rule {
    uint64_t rights;
    int32_t place;
};

static struct ruleset everything_known_to(long version)
{
    int file_rights = version >= 5 ? 16 : version >= 3 ? 15 : version >= 2 ? 14 : 13;
    return (struct ruleset){(1U << file_rights) - 1, version >= 4 ? 3 : 0, version >= 6 ? 3 : 0};
}

static void grant(int ruleset, const struct search_path *places, uint64_t rights)
{
    for (size_t i = 0; i < places->count; i++) {
        struct rule rule = {rights, open(places->folders[i], O_PATH | O_CLOEXEC)};
        struct stat status;
        if (rule.place < 0)
            continue;
        if (fstat(rule.place, &status) != 0 || !S_ISDIR(status.st_mode))
            rule.rights &= FILE_RIGHTS;
        /* A rule that is refused only leaves the stage with less. */
        syscall(SYS_landlock_add_rule, ruleset, RULE_PATH_BENEATH, &rule, 0);
        close(rule.place);
    }
}

void kernel_confine(const struct search_path *readable, const struct search_path *writable,
                    enum stage_needs needs)
{
    (void)needs;
    long version = syscall(SYS_landlock_create_ruleset, NULL, (size_t)0, ASK_VERSION);
    if (version < 1)
        return;
    struct ruleset withheld = everything_known_to(version);
    int ruleset = (int)syscall(SYS_landlock_create_ruleset, &withheld, sizeof withheld, 0);
    require(ruleset >= 0);
    grant(ruleset, readable, READ_FILE | READ_FOLDER);
    grant(ruleset, writable, (WRITE_FILE | MAKE_FILE | TRUNCATE) & withheld.files);
    require(prctl(PR_SET_NO_NEW_PRIVS, 1L, 0L, 0L, 0L) == 0 &&
            syscall(SYS_landlock_restrict_self, ruleset, 0) == 0);
    close(ruleset);
}

#elif defined __OpenBSD__

static void grant(const struct search_path *places, const char *rights)
{
    for (size_t i = 0; i < places->count; i++)
        unveil(places->folders[i], rights); /* A failure only leaves the stage with less. */
}

void kernel_confine(const struct search_path *readable, const struct search_path *writable,
                    enum stage_needs needs)
{
    grant(readable, "r");
    grant(writable, "rwc");
    struct buffer promises = {0};
    buffer_format(&promises, "stdio rpath%s%s", writable->count ? " wpath cpath" : "",
                  needs == NEEDS_FILES_AND_MODULES ? " prot_exec" : "");
    require(unveil(NULL, NULL) == 0 && pledge(buffer_string(&promises), NULL) == 0);
    buffer_free(&promises);
}

#else

/* Capsicum lets a process open nothing at all by name. */
void kernel_confine(const struct search_path *readable, const struct search_path *writable,
                    enum stage_needs needs)
{
    (void)readable, (void)writable, (void)needs;
#if defined __FreeBSD__
    require(needs != NEEDS_NO_FILES || cap_enter() == 0 || errno == ENOSYS);
#endif
}

#endif
