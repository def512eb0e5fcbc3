#include "face/standard.h"

#include "base/compiler.h"

#include <string.h>

static const struct standard_font standard_fonts[] = {
    {"AvantGarde-Book", "URWGothic-Book", false},
    {"AvantGarde-BookOblique", "URWGothic-BookOblique", false},
    {"AvantGarde-Demi", "URWGothic-Demi", false},
    {"AvantGarde-DemiOblique", "URWGothic-DemiOblique", false},
    {"Bookman-Demi", "URWBookman-Demi", false},
    {"Bookman-DemiItalic", "URWBookman-DemiItalic", false},
    {"Bookman-Light", "URWBookman-Light", false},
    {"Bookman-LightItalic", "URWBookman-LightItalic", false},
    {"Courier", "NimbusMonoPS-Regular", false},
    {"Courier-Bold", "NimbusMonoPS-Bold", false},
    {"Courier-BoldOblique", "NimbusMonoPS-BoldItalic", false},
    {"Courier-Oblique", "NimbusMonoPS-Italic", false},
    {"Helvetica", "NimbusSans-Regular", false},
    {"Helvetica-Bold", "NimbusSans-Bold", false},
    {"Helvetica-BoldOblique", "NimbusSans-BoldItalic", false},
    {"Helvetica-Narrow", "NimbusSansNarrow-Regular", false},
    {"Helvetica-Narrow-Bold", "NimbusSansNarrow-Bold", false},
    {"Helvetica-Narrow-BoldOblique", "NimbusSansNarrow-BoldOblique", false},
    {"Helvetica-Narrow-Oblique", "NimbusSansNarrow-Oblique", false},
    {"Helvetica-Oblique", "NimbusSans-Italic", false},
    {"NewCenturySchlbk-Bold", "C059-Bold", false},
    {"NewCenturySchlbk-BoldItalic", "C059-BdIta", false},
    {"NewCenturySchlbk-Italic", "C059-Italic", false},
    {"NewCenturySchlbk-Roman", "C059-Roman", false},
    {"Palatino-Bold", "P052-Bold", false},
    {"Palatino-BoldItalic", "P052-BoldItalic", false},
    {"Palatino-Italic", "P052-Italic", false},
    {"Palatino-Roman", "P052-Roman", false},
    {"Symbol", "StandardSymbolsPS", true},
    {"Times-Bold", "NimbusRoman-Bold", false},
    {"Times-BoldItalic", "NimbusRoman-BoldItalic", false},
    {"Times-Italic", "NimbusRoman-Italic", false},
    {"Times-Roman", "NimbusRoman-Regular", false},
    {"ZapfChancery-MediumItalic", "Z003-MediumItalic", false},
    {"ZapfDingbats", "D050000L", true},
};

const struct standard_font *standard_font_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(standard_fonts); i++)
        if (strcmp(name, standard_fonts[i].name) == 0)
            return &standard_fonts[i];
    return NULL;
}

bool standard_is_symbolic(const char *urw_name)
{
    for (size_t i = 0; i < COUNT_OF(standard_fonts); i++)
        if (standard_fonts[i].is_symbolic && strcmp(urw_name, standard_fonts[i].urw_name) == 0)
            return true;
    return false;
}
