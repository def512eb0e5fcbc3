/* Recognising a document that was written for a macro package that has not been loaded. */
#include "language/macros.h"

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
