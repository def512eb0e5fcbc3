/* The output of one run. It is written in a temporary folder beside its file, and renamed only when
 * it is whole, so that a viewer never sees half of it. */
#ifndef CROFF_CROFF_DESTINATION_H
#define CROFF_CROFF_DESTINATION_H

#include <stdbool.h>

struct destination {
    const char *name;
    char *target; /* `name` with links followed; NULL for a stream, which cannot be replaced */
    char *folder; /* temporary; destination_close removes it with all it holds */
    int descriptor;
};

/* "-" is standard output. These three report what goes wrong. */
bool destination_open(struct destination *destination, const char *name);
/* Put what was written to the descriptor, or else the pages, in place. */
bool destination_commit(const struct destination *destination);
void destination_close(struct destination *destination);

/* A pattern for gropng's -o, for the caller to free. The first page takes the destination's name,
 * and the others have -2, -3 and so on before the suffix. */
char *destination_page_pattern(const struct destination *destination);

/* The last dot of the file's own name, or else the end of `path`. */
const char *path_suffix(const char *path);

#endif
