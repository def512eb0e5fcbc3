/* The fonts that the ps device makes from others with PostScript, in the files that its `download`
 * lists. Drivers that run no PostScript make them from these figures. */
#ifndef CROFF_FONT_DERIVED_H
#define CROFF_FONT_DERIVED_H

/* A point (x, y) of the original, in ems, goes to (across * x + lean * y + shift, up * y). Where
 * `across` is negative, the glyph's width is added to x. */
struct derivation {
    const char *name, *original; /* in PostScript */
    double across, lean, up, shift;
};

/* NULL if the font is not derived. */
const struct derivation *derivation_of(const char *postscript_name);

#endif
