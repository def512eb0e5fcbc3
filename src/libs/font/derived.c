#include "font/derived.h"

#include "base/memory.h"

#include <string.h>

static const struct derivation derivations[] = {
    {"Symbol-Slanted", "Symbol", 0.89, 0.2773, 0.89, 0},
    {"ZapfDingbats-Reverse", "ZapfDingbats", -1, 0, 1, -0.035},
};

const struct derivation *derivation_of(const char *postscript_name)
{
    for (size_t i = 0; i < COUNT_OF(derivations); i++)
        if (strcmp(postscript_name, derivations[i].name) == 0)
            return &derivations[i];
    return NULL;
}
