/* Command lines, kept as words from start to finish: no shell ever reads them. */
#ifndef CROFF_PIPELINE_COMMAND_H
#define CROFF_PIPELINE_COMMAND_H

#include "base/buffer.h"

/* A zeroed struct is an empty command. It owns its words, and a NULL follows the last. */
struct command {
    char **words;
    size_t count, capacity;
};

void command_add(struct command *command, const char *word);
/* Add -Xargument. `argument` may be NULL; an empty one becomes a word of its own. */
void command_add_option(struct command *command, int letter, const char *argument);
void command_add_all(struct command *command, const struct command *more);
/* Add file names, after `--` if one of them looks like an option. */
void command_add_files(struct command *command, const struct command *files);
/* Add the words of `text`, which blanks separate. */
void command_add_split(struct command *command, const char *text);
/* Add --edition, if this program was given it or its document named one. */
void command_add_edition(struct command *command);
void command_free(struct command *command);

/* Print the command as one would type it to a shell, and then `ending`. */
void command_print(const struct command *command, const char *ending, int descriptor);

#endif
