#include "pipeline/pin.h"

#include "base/diagnostic.h"
#include "base/edition.h"
#include "base/sandbox.h"
#include "pipeline/streams.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { HEAD_LINES = 30, HEAD_SIZE = 4096 };

static const char keyword[] = "croff-edition:";

struct head {
    char bytes[HEAD_SIZE + 1];
    size_t length;
};

static int count_lines(const struct head *head)
{
    int count = 0;
    for (size_t i = 0; i < head->length; i++)
        count += head->bytes[i] == '\n';
    return count;
}

static void take_from_pipe(struct head *head)
{
    ssize_t count = 1;
    while (count != 0 && head->length < HEAD_SIZE && count_lines(head) < HEAD_LINES) {
        count = read(STDIN_FILENO, head->bytes + head->length, HEAD_SIZE - head->length);
        if (count < 0 && errno != EINTR)
            break;
        head->length += count > 0 ? (size_t)count : 0;
    }
    streams_put_back((struct span){head->bytes, head->length});
}

/* Only a regular file can be read twice. What is wrong with a file is for its reader to say. */
static void read_head(const char *name, bool may_wait, struct head *head)
{
    struct stat status;
    bool is_input = strcmp(name, "-") == 0;
    if ((is_input ? fstat(STDIN_FILENO, &status) : stat(name, &status)) != 0)
        return;
    if (S_ISREG(status.st_mode)) {
        int descriptor = is_input ? STDIN_FILENO : sandbox_open(name);
        ssize_t count = pread(descriptor, head->bytes, HEAD_SIZE, lseek(descriptor, 0, SEEK_CUR));
        head->length = count > 0 ? (size_t)count : 0;
        if (!is_input && descriptor >= 0)
            close(descriptor);
    } else if (is_input && may_wait && (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode))) {
        take_from_pipe(head);
    }
}

/* Keep only ASCII, with one newline after each line, so that the encoding does not matter. */
static char *simplify(struct head *head)
{
    char *end = head->bytes, last = '\0';
    for (size_t i = 0; i < head->length; i++) {
        char byte = head->bytes[i];
        if (byte == '\0' || (byte & 0x80))
            continue;
        if (byte != '\n' || last != '\r')
            *end++ = (char)(byte == '\r' ? '\n' : byte);
        last = byte;
    }
    *end = '\0';
    return head->bytes;
}

static bool is_comment(const char *line)
{
    line += *line == '.' || *line == '\'';
    line += strspn(line, " \t");
    return line[0] == '\\' && (line[1] == '"' || line[1] == '#');
}

/* The name that follows the keyword, or NULL. Sets `where->line`. */
static const char *find_pin(char *text, struct location *where)
{
    char *end;
    for (where->line = 1; where->line <= HEAD_LINES && (end = strchr(text, '\n')); where->line++) {
        *end = '\0';
        char *name = is_comment(text) ? strstr(text, keyword) : NULL;
        if (name) {
            name += strlen(keyword);
            name += strspn(name, " \t");
            name[strcspn(name, " \t;")] = '\0';
            return name;
        }
        text = end + 1;
    }
    return NULL;
}

void pin_obey(const struct command *files, bool may_wait)
{
    const struct edition *first = NULL;
    for (size_t i = 0; i == 0 || i < files->count; i++) {
        struct location where = {files->count ? files->words[i] : "-", 0};
        struct head head;
        head.length = 0;
        read_head(where.file, may_wait, &head);
        const char *name = find_pin(simplify(&head), &where);
        const struct edition *pinned = name ? edition_named(name, &where) : NULL;
        if (pinned && first && pinned != first)
            report_warning(&where, "edition %s is asked for here, but %s in an earlier file",
                           pinned->name, first->name);
        first = first ? first : pinned;
    }
    if (first)
        edition_choose(first);
}
