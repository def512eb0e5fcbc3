/* A stage whose checks have all failed: once confined, it does what each line of its input asks.
 *
 *     read FILE    write FILE    remove FILE    list FOLDER    run PROGRAM
 */
#include "base/confinement.h"
#include "base/options.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static bool succeeds(const char *action, const char *path)
{
    if (strcmp(action, "remove") == 0)
        return unlink(path) == 0;
    if (strcmp(action, "run") == 0)
        return execl(path, path, "--version", (char *)NULL) == 0;
    if (strcmp(action, "list") == 0) {
        DIR *folder = opendir(path);
        return folder && closedir(folder) == 0;
    }
    FILE *file = fopen(path, strcmp(action, "read") == 0 ? "r" : "w");
    return file && fclose(file) == 0;
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {
        .program = "unchecked-stage", .help = "usage: unchecked-stage\n", .letters = "F:I:"};
    options_start(&options, argv);
    while (options_next(&options))
        continue;
    confine(NEEDS_FILES);
    for (char action[16], path[256]; scanf("%15s %255s", action, path) == 2;)
        printf("%s %s: %s\n", action, path, succeeds(action, path) ? "done" : "refused");
    return 0;
}
