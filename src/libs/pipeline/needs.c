#include "pipeline/needs.h"

#include "base/encoding.h"
#include "base/sandbox.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK_SIZE = 16 * 1024, OVERLAP = 3 };

/* The stages that have work only where a line starts with a dot and one of these. */
static const struct {
    enum stage stage;
    char start[3];
} triggers[] = {
    {STAGE_SOELIM, "so"}, {STAGE_REFER, "["}, {STAGE_REFER, "R1"}, {STAGE_REFER, "SO"},
    {STAGE_PIC, "PS"},    {STAGE_TBL, "TS"},  {STAGE_GRN, "GS"},   {STAGE_EQN, "EQ"},
};

/* A set of stages. */
typedef unsigned stage_set;

static stage_set only(enum stage stage)
{
    return 1U << stage;
}

/* The stages triggered in `block`, which has one byte before it and two after. Any byte that is not
 * printable ASCII may be the end of a line or of a byte-order mark. */
static stage_set find_triggers(const char *block, size_t length)
{
    stage_set found = 0;
    const char *end = block + length;
    for (const char *dot = block; (dot = memchr(dot, '.', (size_t)(end - dot))); dot++) {
        if (dot[-1] >= ' ' && dot[-1] <= '~')
            continue;
        for (size_t i = 0; i < COUNT_OF(triggers); i++) {
            const char *start = triggers[i].start;
            if (dot[1] == start[0] && (!start[1] || dot[2] == start[1]))
                found |= only(triggers[i].stage);
        }
    }
    return found;
}

/* Which of `sought` the file needs. It is read without moving its offset. */
static stage_set scan(int descriptor, const char *name, const struct job *job, stage_set sought)
{
    char bytes[OVERLAP + BLOCK_SIZE], *block = bytes + OVERLAP;
    bool encoding_named = job->encoding && !encoding_is_utf8(job->encoding);
    stage_set found = 0;
    off_t first = descriptor == STDIN_FILENO ? lseek(descriptor, 0, SEEK_CUR) : 0, offset = first;
    memset(bytes, '\n', OVERLAP);
    for (;;) {
        ssize_t count = pread(descriptor, block, BLOCK_SIZE, offset);
        if (count < 0)
            return sought;
        struct span text = {block, (size_t)count};
        if (offset == first) {
            encoding_require_text(name, text, encoding_named);
            if (encoding_named || encoding_of_wide_text(text))
                return sought;
        }
        if (count == 0) /* The last line may lack its newline. */
            block[text.length++] = '\n';
        found |= find_triggers(bytes + 1, text.length) & sought;
        if (found == sought || count == 0)
            return found;
        memmove(bytes, bytes + count, OVERLAP);
        offset += count;
    }
}

/* Only a regular file can be read twice, and merely opening a named pipe disturbs its writer. */
static stage_set scan_file(const char *name, const struct job *job, stage_set sought)
{
    struct stat status;
    bool is_input = strcmp(name, "-") == 0;
    if ((is_input ? fstat(STDIN_FILENO, &status) : stat(name, &status)) != 0 ||
        !S_ISREG(status.st_mode))
        return sought;
    if (is_input)
        return scan(STDIN_FILENO, name, job, sought);
    int descriptor = sandbox_open(name);
    if (descriptor < 0)
        return sought;
    stage_set found = scan(descriptor, name, job, sought);
    close(descriptor);
    return found;
}

/* Whether a start-up file other than croff's would be read. */
static bool has_own(const struct job *job, const char *file)
{
    struct search_path path = {0};
    for (size_t i = 0; i < job->macro_folders.count; i++)
        search_path_add(&path, job->macro_folders.folders[i]);
    search_path_add_macro_folders(&path, false);
    free(path.folders[--path.count]); /* croff's own folder comes last */
    char *found = search_path_find(&path, file);
    search_path_free(&path);
    bool has_one = found != NULL;
    free(found);
    return has_one;
}

/* Every program of croff's decodes UTF-8 as preconv would. But groff's troffrc gives some typed
 * characters of Latin-1 other meanings than their escapes. */
static bool needs_preconv(const struct job *job)
{
    const char *encoding = job->encoding            ? job->encoding
                           : job->fallback_encoding ? job->fallback_encoding
                                                    : encoding_of_locale();
    return (encoding && !encoding_is_utf8(encoding)) || job->wanted[STAGE_GRAP] ||
           job->wanted[STAGE_CHEM] || has_own(job, "troffrc");
}

void job_drop_idle_stages(struct job *job)
{
    stage_set sought = 0, needed = 0;
    for (size_t i = 0; i < COUNT_OF(triggers); i++)
        sought |= job->wanted[triggers[i].stage] ? only(triggers[i].stage) : 0;
    if (job->files.count == 0)
        needed = scan_file("-", job, sought);
    for (size_t i = 0; i < job->files.count; i++)
        needed |= scan_file(job->files.words[i], job, sought & ~needed);

    const char *foreign_programs = getenv("GROFF_BIN_PATH");
    if (foreign_programs && *foreign_programs)
        return;
    job->wanted[STAGE_PRECONV] = job->wanted[STAGE_PRECONV] && needs_preconv(job);
    /* -I may lead soelim to other files than those just scanned. */
    if (job->arguments[STAGE_SOELIM].count)
        needed |= only(STAGE_SOELIM);
    for (enum stage stage = STAGE_SOELIM; stage < STAGE_TROFF; stage++) {
        /* Another eqnrc may set delimiters, so that equations need no .EQ. */
        if (sought & ~needed & only(stage))
            job->wanted[stage] = stage == STAGE_EQN && has_own(job, "eqnrc");
        /* All but tbl can bring in text from elsewhere, with work for any later stage. */
        if (job->wanted[stage] && stage != STAGE_TBL)
            return;
    }
}
