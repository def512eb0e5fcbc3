/* gdiffmk: marks in the margin where one document differs from another. */
#include "base/diagnostic.h"
#include "base/options.h"
#include "base/output.h"
#include "base/sandbox.h"
#include "base/whole_file.h"
#include "marks.h"

#include <errno.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { EXIT_DIFF_FAILED = 3, EXIT_WOULD_OVERWRITE = 4 };

static const char help[] =
    "usage: gdiffmk [-a mark] [-c mark] [-d mark] [-D [-B] [-M before after]] [-x diff]\n"
    "               old new [output]\n"
    "Write the new document, with marks in the margin where it differs from the old.\n"
    "\n"
    "  -a, -c, -d mark  the marks for added, changed and deleted text (+ | *)\n"
    "  -D               show the old text too, between [[ and ]]\n"
    "  -M before after  other brackets for it\n"
    "  -B               do not break the line after it\n"
    "  -x diff          compare with this program\n";

static void read_options(struct options *options, struct marks *marks, const char **diff)
{
    for (int letter; (letter = options_next(options));) {
        if (letter == 'v')
            options_exit_with_version(options);
        if (letter == 'M' && !*options->next)
            options_usage_error(options, "option '-M' needs two arguments");
        if (letter == 'M')
            marks->after_old = *options->next++;
        marks->shows_old_text |= letter == 'D';
        marks->omits_breaks |= letter == 'B';
        if (options->argument)
            *(letter == 'a'   ? &marks->added
              : letter == 'c' ? &marks->changed
              : letter == 'd' ? &marks->deleted
              : letter == 'M' ? &marks->before_old
                              : diff) = options->argument;
    }
    if (options->operand_count < 2 || options->operand_count > 3)
        options_usage_error(options, "name the old document, the new one, and perhaps the output");
    if (strcmp(options->operands[0], "-") == 0 && strcmp(options->operands[1], "-") == 0)
        options_usage_error(options, "only one document can be standard input");
}

static bool is_same_file(const char *one, const char *other)
{
    struct file_identity a, b;
    return file_identify(one, &a) && file_identify(other, &b) && memcmp(&a, &b, sizeof a) == 0;
}

/* Whether diff compared the files. If it did not, it has said why. */
static bool merge(const char *diff, char *old, char *new, struct buffer *merged)
{
    char *words[] = {(char *)diff, "-a", "-D", MARKS_SYMBOL, "--", old, new, NULL}, block[4096];
    int ends[2], status = 0;
    pid_t process;
    posix_spawn_file_actions_t actions;
    int error = pipe(ends) ? errno : posix_spawn_file_actions_init(&actions);
    if (error || (error = posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO)) ||
        (error = posix_spawnp(&process, diff, &actions, NULL, words, environ))) {
        report_error(NULL, "cannot run %s: %s", diff, strerror(error));
        return false;
    }
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    for (ssize_t count; (count = read(ends[0], block, sizeof block)) > 0;)
        buffer_add(merged, block, (size_t)count);
    close(ends[0]);
    if (waitpid(process, &status, 0) < 0 || !WIFEXITED(status) || WEXITSTATUS(status) > 1)
        return false;
    /* The diff of the BSDs writes nothing for files that are the same. */
    if (!merged->length)
        file_read(strcmp(new, "-") == 0 ? old : new, merged);
    return true;
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "gdiffmk", .help = help, .letters = "a:Bc:d:DM:vx:"};
    struct marks marks = {
        .added = "+", .changed = "|", .deleted = "*", .before_old = "[[", .after_old = "]]"};
    const char *diff = "diff";
    options_start(&options, argv);
    read_options(&options, &marks, &diff);
    sandbox_forbid("diff to run");
    char **files = options.operands;
    const char *output = options.operand_count > 2 && strcmp(files[2], "-") != 0 ? files[2] : NULL;
    if (output && (is_same_file(output, files[0]) || is_same_file(output, files[1]))) {
        report_error(NULL, "the output '%s' would replace one of the documents", output);
        return EXIT_WOULD_OVERWRITE;
    }

    struct buffer merged = {0}, document = {0};
    if (!merge(diff, files[0], files[1], &merged))
        return EXIT_DIFF_FAILED;
    marks_add(&marks, span_in(&merged), &document);
    if (!output)
        output_bytes(output_standard(), buffer_string(&document), document.length);
    else if (!file_write(output, &document))
        report_fatal(NULL, "cannot write '%s': %s", output, strerror(errno));
    buffer_free(&merged);
    buffer_free(&document);
    return EXIT_SUCCESS;
}
