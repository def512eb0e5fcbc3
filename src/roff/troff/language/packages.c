/* Recognising a document that was written for a macro package that has not been loaded, or for
 * the inner workings of groff's. */
#include "language/macros.h"

#include <string.h>

/* Each package, by macros that its documents begin with and that no other package has. */
static const struct {
    const char *macros;
    const char *advice;
} packages[] = {
    {"TH", "the man package; add the option -man"},
    {"Dd Dt Os Sh Nm", "the mdoc package; add the option -mdoc"},
    {"AB AI NH LP PP IP QP XP RP ND", "the ms package; add the option -ms"},
    {"pp lp sh uh ip tp (l (b (q", "the me package; add the option -me"},
    {"H HU MT AL BL PH SA COVER", "the mm package; add the option -mm"},
    {"PRINTSTYLE START DOCTYPE", "the mom package; add the option -mom"},
};

/* Whether any package's telltale macros are defined: then a stray call is only a slip. */
static bool has_package(struct troff *troff)
{
    static const char *const signs[] = {"TH", "Dd", "NH", "sh", "HU", "START"};
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        const struct macro *macro = name_of(&troff->dictionary, signs[i])->macro;
        if (macro && macro->text && macro->text->length)
            return true;
    }
    return false;
}

bool suggest_package(struct troff *troff, const struct name *name)
{
    if (troff->diagnostics.package_named || !diagnostic_explains() || has_package(troff))
        return false;
    for (size_t i = 0; i < COUNT_OF(packages); i++) {
        if (span_is_among(span_of(name->key.text), packages[i].macros)) {
            troff->diagnostics.package_named = true;
            return diagnose(troff, MSG_MISSING_PACKAGE, name->key.text, packages[i].advice);
        }
    }
    return false;
}

/* An entry that ends in one of the signs that part a module from a name is a prefix. */
static bool entry_covers(struct span entry, const struct name *name, enum name_use use)
{
    if (entry.length > name->key.length || memcmp(entry.data, name->key.text, entry.length) != 0)
        return false;
    return entry.length == name->key.length ||
           (use == NAME_IS_USED && entry.length && strchr("*@-!:", entry.data[entry.length - 1]));
}

bool warn_of_private_name(struct troff *troff, const struct name *name, enum name_use use)
{
    const struct macro *list = name_of(&troff->dictionary, "croff:lacking")->macro;
    if (!list || list->request || !list->text->length)
        return false;
    count_work(troff, (int64_t)list->text->length);
    const char *next = (const char *)list->text->bytes, *end = next + list->text->length;
    while (next < end) {
        const char *space = memchr(next, ' ', (size_t)(end - next));
        struct span entry = {next, (size_t)((space ? space : end) - next)};
        if (entry_covers(entry, name, use))
            return diagnose(troff, MSG_PRIVATE_NAME, name->key.text);
        next += entry.length + (space != NULL);
    }
    return false;
}
