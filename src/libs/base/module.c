#include "base/module.h"

#include "base/buffer.h"
#include "base/paths.h"

#include <dlfcn.h>
#include <string.h>

static const void *load_from(const char *start, const char *rest, const char *file,
                             const char *symbol)
{
    struct buffer path = {0};
    buffer_format(&path, "%s%s/%s", start, rest, file);
    void *module = dlopen(buffer_string(&path), RTLD_LAZY);
    buffer_free(&path);
    const char *const *table = module ? dlsym(module, symbol) : NULL;
    return table && strcmp(*table, PACKAGE_VERSION) == 0 ? table : NULL;
}

/* As with the data, the place beside the program comes first, so that a tree can be moved. */
const void *module_load(const char *file, const char *symbol)
{
    const void *table = load_from(paths_program_folder(), "/../lib/croff", file, symbol);
    return table ? table : load_from(CROFF_MODULE_DIR, "", file, symbol);
}
