#include "face/stand_in.h"

#include "base/diagnostic.h"
#include "face/outline.h"
#include "face/pattern.h"
#include "face/standard.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

static bool mentions_any(const char *name, const char *const *words)
{
    while (*words && !strstr(name, *words))
        words++;
    return *words != NULL;
}

/* Fontconfig tells the kinds of Chinese apart by country, and has few other subtags. */
static void add_language(FcPattern *pattern, const char *tag)
{
    static const char *const traditional[] = {"-hant", "-tw", NULL};
    static const char *const of_hong_kong[] = {"-hk", "-mo", NULL};
    char lower[40] = "";
    for (size_t i = 0; tag[i] && i + 1 < sizeof lower; i++)
        lower[i] = (char)tolower((unsigned char)tag[i]);
    const char *chinese = mentions_any(lower, of_hong_kong)  ? "zh-hk"
                          : mentions_any(lower, traditional) ? "zh-tw"
                                                             : "zh-cn";
    if (strncmp(lower, "und-", strlen("und-")) != 0)
        lower[strcspn(lower, "-")] = '\0';
    FcPatternAddString(pattern, FC_LANG, (const FcChar8 *)(strcmp(lower, "zh") ? lower : chinese));
}

/* What is not known of a font is guessed from its name. */
static FcPattern *likeness_of(const struct catalog *catalog, const char *name, const char *language,
                              bool *has_serifs)
{
    static const char *const fixed[] = {"Courier", "Mono", "Code", NULL};
    static const char *const sans[] = {"Helvetica", "AvantGarde", "Sans", "Arial",
                                       "Heros",     "Inter",      "Lato", "Roboto",
                                       "Grotes",    "Gothic",     NULL};
    static const char *const bold[] = {"Bold", "Demi", "Black", NULL};
    static const char *const slanted[] = {"Italic", "Oblique", "Slanted", NULL};
    const struct catalog_font *font = catalog_find_postscript(catalog, name);
    bool is_fixed = font ? font->is_fixed_pitch : mentions_any(name, fixed);
    bool is_slanted = font ? font->is_slanted : mentions_any(name, slanted);
    int weight = font                       ? font->weight
                 : mentions_any(name, bold) ? FC_WEIGHT_BOLD
                                            : FC_WEIGHT_REGULAR;
    const char *kind = is_fixed ? "monospace" : mentions_any(name, sans) ? "sans-serif" : "serif";
    *has_serifs = strcmp(kind, "serif") == 0;
    /* The symbol fonts claim to have letters, but have other pictures in their place. */
    const struct standard_font *standard = standard_font_named(name);
    FcPattern *pattern = FcPatternCreate();
    if (!pattern)
        report_fatal(NULL, "out of memory");
    if (font && !(standard && standard->is_symbolic))
        FcPatternAddString(pattern, FC_FAMILY,
                           (const FcChar8 *)text_of(font->pattern, FC_FAMILY, 0));
    /* Fontconfig knows more lookalikes of "Times" than of its URW equivalent. */
    if (language && standard && !standard->is_symbolic) {
        char *family = memory_copy_text(name, strcspn(name, "-"));
        FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)family);
        free(family);
    }
    FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)kind);
    FcPatternAddInteger(pattern, FC_WEIGHT, weight);
    FcPatternAddInteger(pattern, FC_SLANT, is_slanted ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
    FcPatternAddInteger(pattern, FC_WIDTH, font ? font->width : FC_WIDTH_NORMAL);
    /* The choice must not depend on the locale of whoever filled the cache. */
    add_language(pattern, language ? language : "en");
    FcConfigSubstitute(NULL, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    return pattern;
}

static void give_runs(const FcCharSet *characters, const struct catalog_font *font,
                      coverage_receiver *receive, void *context)
{
    FcChar32 map[FC_CHARSET_MAP_SIZE], next, first = 0, end = 0;
    for (FcChar32 page = FcCharSetFirstPage(characters, map, &next); page != FC_CHARSET_DONE;
         page = FcCharSetNextPage(characters, map, &next))
        for (FcChar32 bit = 0; bit < 32 * FC_CHARSET_MAP_SIZE; bit++) {
            if (!(map[bit / 32] >> bit % 32 & 1))
                continue;
            if (page + bit != end && end > first)
                receive(context, font, first, end - 1);
            first = page + bit == end ? first : page + bit;
            end = page + bit + 1;
        }
    if (end > first)
        receive(context, font, first, end - 1);
}

/* The fonts that may stand in for others, in Fontconfig's order, with NULL after the last. */
static const struct catalog_font **candidates_for(const struct catalog *catalog,
                                                  FcPattern *likeness)
{
    FcResult result;
    FcFontSet *sorted = FcFontSort(NULL, likeness, FcFalse, NULL, &result);
    size_t listed = sorted ? (size_t)sorted->nfont : 0, count = 0;
    const struct catalog_font **fonts = memory_zeroed(listed + 1, sizeof *fonts);
    for (size_t i = 0; i < listed; i++) {
        FcPattern *pattern = sorted->fonts[i];
        const char *name = text_of(pattern, FC_POSTSCRIPT_NAME, 0);
        const struct catalog_font *font = name ? catalog_find_exactly(catalog, name) : NULL;
        for (size_t j = 0; font && font->pattern != pattern && j < catalog->count; j++)
            font = catalog->fonts[j].pattern == pattern ? &catalog->fonts[j] : font;
        if (font && !standard_is_symbolic(name) && !flag_of(pattern, FC_SYMBOL))
            fonts[count++] = font;
    }
    if (sorted)
        FcFontSetDestroy(sorted);
    return fonts;
}

static bool supports(const struct catalog_font *font, const char *language)
{
    FcLangSet *languages;
    return FcPatternGetLangSet(font->pattern, FC_LANG, 0, &languages) == FcResultMatch &&
           FcLangSetHasLang(languages, (const FcChar8 *)language) != FcLangDifferentLang;
}

/* Fontconfig knows a font's kind only where its settings name the font, so the rest is told from
 * the family's name. `is_first` says that this is its own choice for the language. */
static int unfitness(const struct catalog_font *font, const char *language, bool has_serifs,
                     bool is_first)
{
    static const char *const serif[] = {"Serif", "Naskh", "Mincho", "Ming", "Song", "Batang", NULL};
    static const char *const sans[] = {"Sans", "Kufi", "Gothic", "Hei", "Dotum", NULL};
    static const char *const special[] = {"UI",    "Display",  "Mono", "Kufi",
                                          "Rashi", "Nastaliq", NULL};
    static const char *const universal[] = {"DejaVu", "Free", "Unifont", NULL};
    static const char *const regions[][2] = {
        {"zh-cn", "SC"}, {"zh-tw", "TC"}, {"zh-hk", "HK"}, {"ja", "JP"}, {"ko", "KR"}};
    if (strcmp(language, "und-zsye") == 0)
        return !font->is_colored;
    bool is_sans = mentions_any(font->family, sans);
    bool is_serif = !is_sans && mentions_any(font->family, serif);
    int score = (has_serifs ? is_sans : is_serif) ? 4 : is_sans || is_serif || is_first ? 0 : 2;
    score += mentions_any(font->family, special) + mentions_any(font->family, universal);
    for (size_t i = 0; i < COUNT_OF(regions); i++)
        score += strstr(font->family, regions[i][1]) && strcmp(language, regions[i][0]) != 0;
    return score;
}

/* NULL for a language in Latin letters, whose font should above all look like the text around it.
 */
static const struct catalog_font *best_for_language(const struct catalog_font *const *fonts,
                                                    const char *language, bool has_serifs)
{
    const struct catalog_font *best = NULL;
    const FcCharSet *letters = FcLangGetCharSet((const FcChar8 *)language);
    int least = INT_MAX;
    for (; *fonts && !(letters && FcCharSetHasChar(letters, 'a')); fonts++) {
        int score =
            supports(*fonts, language) ? unfitness(*fonts, language, has_serifs, !best) : least;
        if (score < least && outline_can_stand_in((*fonts)->path, (*fonts)->index)) {
            best = *fonts;
            least = score;
        }
    }
    return best;
}

struct cover {
    FcCharSet *covered;
    coverage_receiver *receive;
    void *context;
};

static void cover_with(const struct cover *cover, const struct catalog_font *font)
{
    FcCharSet *own, *added;
    if (FcPatternGetCharSet(font->pattern, FC_CHARSET, 0, &own) != FcResultMatch ||
        !(added = FcCharSetSubtract(own, cover->covered)))
        return;
    if (FcCharSetCount(added) && outline_can_stand_in(font->path, font->index)) {
        give_runs(added, font, cover->receive, cover->context);
        FcCharSetMerge(cover->covered, added, NULL);
    }
    FcCharSetDestroy(added);
}

/* Fonts of pictures come last, so that what can be text is. */
void stand_in_cover(const struct catalog *catalog, const char *postscript_name,
                    const char *language, coverage_receiver *receive, void *context)
{
    bool has_serifs;
    FcPattern *likeness = likeness_of(catalog, postscript_name, language, &has_serifs);
    const struct catalog_font **fonts = candidates_for(catalog, likeness);
    const struct catalog_font *best =
        language ? best_for_language(fonts, text_of(likeness, FC_LANG, 0), has_serifs) : NULL;
    struct cover cover = {FcCharSetCreate(), receive, context};
    if (!cover.covered)
        report_fatal(NULL, "out of memory");
    if (best)
        cover_with(&cover, best);
    for (int colored = 0; colored < 2; colored++)
        for (const struct catalog_font *const *font = fonts; *font; font++)
            if ((*font)->is_colored == colored)
                cover_with(&cover, *font);
    FcCharSetDestroy(cover.covered);
    FcPatternDestroy(likeness);
    free(fonts);
}
