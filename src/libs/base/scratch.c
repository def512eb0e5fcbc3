#include "base/scratch.h"

#include "base/paths.h"

#include <stdlib.h>
#include <unistd.h>

const char *scratch_folder(void)
{
    const char *folder = getenv("GROFF_TMPDIR");
    if (!folder || !*folder)
        folder = getenv("TMPDIR");
    return folder && *folder ? folder : "/tmp";
}

int scratch_open(void)
{
    char *path = path_join(scratch_folder(), "croff-XXXXXX");
    int descriptor = mkstemp(path);
    if (descriptor >= 0)
        unlink(path);
    free(path);
    return descriptor;
}
