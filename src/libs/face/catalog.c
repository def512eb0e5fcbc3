#include "face/catalog.h"

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "base/sandbox.h"
#include "face/outline.h"
#include "face/standard.h"

#include <ctype.h>
#include <fontconfig/fontconfig.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char *text_of(FcPattern *pattern, const char *property, int number)
{
    FcChar8 *text;
    return FcPatternGetString(pattern, property, number, &text) == FcResultMatch
               ? (const char *)text
               : NULL;
}

static int number_of(FcPattern *pattern, const char *property, int otherwise)
{
    int number;
    return FcPatternGetInteger(pattern, property, 0, &number) == FcResultMatch ? number : otherwise;
}

static bool flag_of(FcPattern *pattern, const char *property)
{
    FcBool flag;
    return FcPatternGetBool(pattern, property, 0, &flag) == FcResultMatch && flag;
}

static bool is_name_byte(char byte)
{
    return byte > ' ' && byte <= '~' && !strchr("/#\\", byte);
}

/* A variable font counts through its named instances. Web fonts are compressed, which the
 * subsetter cannot undo. */
static bool is_usable(FcPattern *pattern)
{
    const char *format = text_of(pattern, FC_FONTFORMAT, 0), *path = text_of(pattern, FC_FILE, 0);
    const char *name = text_of(pattern, FC_POSTSCRIPT_NAME, 0);
    if (!format || !path || !name || !*name || *name == '.' || !text_of(pattern, FC_FAMILY, 0))
        return false;
    while (is_name_byte(*name))
        name++;
    const char *suffix = strrchr(path, '.');
    return !*name && (strcmp(format, "TrueType") == 0 || strcmp(format, "CFF") == 0) &&
           !(suffix && strncasecmp(suffix, ".woff", strlen(".woff")) == 0) && !strchr(path, '\n') &&
           (flag_of(pattern, FC_OUTLINE) || flag_of(pattern, FC_COLOR)) &&
           !flag_of(pattern, FC_VARIABLE);
}

/* Of a font's family names the last English one is the narrowest: "DejaVu Sans Condensed" comes
 * after "DejaVu Sans". */
static const char *narrowest_family(struct arena *arena, FcPattern *pattern)
{
    const char *best = text_of(pattern, FC_FAMILY, 0), *family;
    for (int i = 0; (family = text_of(pattern, FC_FAMILY, i)); i++) {
        const char *language = text_of(pattern, FC_FAMILYLANG, i);
        if (language && strcmp(language, "en") == 0)
            best = family;
    }
    char *name = arena_copy_text(arena, best, strlen(best)), *end = name;
    for (; *best; best++)
        if (is_name_byte(*best))
            *end++ = *best;
    *end = '\0';
    return name;
}

static struct catalog_font font_of(struct arena *arena, FcPattern *pattern)
{
    const char *style = text_of(pattern, FC_STYLE, 0);
    return (struct catalog_font){
        .path = text_of(pattern, FC_FILE, 0),
        .index = number_of(pattern, FC_INDEX, 0),
        .postscript_name = text_of(pattern, FC_POSTSCRIPT_NAME, 0),
        .family = narrowest_family(arena, pattern),
        .style = style ? style : "",
        .weight = number_of(pattern, FC_WEIGHT, FC_WEIGHT_REGULAR),
        .width = number_of(pattern, FC_WIDTH, FC_WIDTH_NORMAL),
        .is_bold = number_of(pattern, FC_WEIGHT, FC_WEIGHT_REGULAR) >= FC_WEIGHT_DEMIBOLD,
        .is_slanted = number_of(pattern, FC_SLANT, FC_SLANT_ROMAN) != FC_SLANT_ROMAN,
        .is_fixed_pitch = number_of(pattern, FC_SPACING, FC_PROPORTIONAL) >= FC_DUAL,
        .is_colored = flag_of(pattern, FC_COLOR),
        .pattern = pattern,
    };
}

/* Among namesakes an upright one comes first, and then the newest. */
static int compare_fonts(const void *first, const void *second)
{
    const struct catalog_font *a = first, *b = second;
    int order = strcmp(a->postscript_name, b->postscript_name);
    if (order)
        return order;
    if (a->is_renamed != b->is_renamed)
        return a->is_renamed - b->is_renamed;
    if (a->is_slanted != b->is_slanted)
        return a->is_slanted - b->is_slanted;
    int a_version = number_of(a->pattern, FC_FONTVERSION, 0);
    int b_version = number_of(b->pattern, FC_FONTVERSION, 0);
    if (a_version != b_version)
        return a_version > b_version ? -1 : 1;
    order = strcmp(a->path, b->path);
    return order ? order : (a->index > b->index) - (a->index < b->index);
}

/* `folders` grows as it is walked. The caches stay loaded until the program ends. */
static void add_cached_fonts(FcFontSet *set, FcConfig *settings, FcStrSet *folders)
{
    FcStrList *list = FcStrListCreate(folders);
    for (const FcChar8 *folder; list && (folder = FcStrListNext(list));) {
        FcCache *cache = FcDirCacheLoad(folder, settings, NULL);
        FcFontSet *fonts = cache ? FcCacheCopySet(cache) : NULL;
        for (int i = 0; fonts && i < fonts->nfont; i++)
            FcFontSetAdd(set, FcPatternDuplicate(fonts->fonts[i]));
        for (int i = 0; cache && i < FcCacheNumSubdir(cache); i++)
            FcStrSetAdd(folders, FcCacheSubdir(cache, i));
    }
}

/* FcInit would bring Fontconfig's caches up to date, but the sandbox may only read them. */
static FcFontSet *cached_fonts(void)
{
    FcConfig *settings = FcInitLoadConfig();
    FcStrList *list = settings ? FcConfigGetFontDirs(settings) : NULL;
    FcStrSet *folders = FcStrSetCreate();
    FcFontSet *set = FcFontSetCreate();
    if (!list || !folders || !set)
        return NULL;
    for (const FcChar8 *folder; (folder = FcStrListNext(list));)
        FcStrSetAdd(folders, folder);
    add_cached_fonts(set, settings, folders);
    return set;
}

/* The instances of a variable font may all have the same name. The fonts are in order. */
static void rename_namesakes(struct arena *arena, struct catalog_font *fonts, size_t count)
{
    struct buffer name = {0};
    for (struct catalog_font *first = fonts, *font = fonts; font != fonts + count; font++) {
        if (strcmp(font->postscript_name, first->postscript_name) != 0)
            first = font;
        if (strcmp(font->style, first->style) == 0)
            continue;
        name.length = 0;
        buffer_format(&name, "%s-", font->family);
        for (const char *byte = font->style; *byte; byte++)
            if (is_name_byte(*byte))
                buffer_add_byte(&name, *byte);
        font->postscript_name = arena_copy_text(arena, name.data, name.length);
        font->is_renamed = true;
    }
    buffer_free(&name);
}

void catalog_open(struct catalog *catalog)
{
    *catalog = (struct catalog){.set = sandbox_is_on() ? cached_fonts()
                                       : FcInit()      ? FcConfigGetFonts(NULL, FcSetSystem)
                                                       : NULL};
    const FcFontSet *set = catalog->set;
    size_t listed = set ? (size_t)set->nfont : 0, usable = 0;
    struct catalog_font *fonts = catalog->fonts = memory_zeroed(listed + 1, sizeof *fonts);
    for (size_t i = 0; i < listed; i++)
        if (is_usable(set->fonts[i]))
            fonts[usable++] = font_of(&catalog->arena, set->fonts[i]);
    qsort(fonts, usable, sizeof *fonts, compare_fonts);
    rename_namesakes(&catalog->arena, fonts, usable);
    qsort(fonts, usable, sizeof *fonts, compare_fonts);
    for (size_t i = 0; i < usable; i++)
        if (!catalog->count ||
            strcmp(fonts[i].postscript_name, fonts[catalog->count - 1].postscript_name) != 0)
            fonts[catalog->count++] = fonts[i];
}

void catalog_close(struct catalog *catalog)
{
    free(catalog->fonts);
    arena_free(&catalog->arena);
}

static int compare_with_name(const void *name, const void *font)
{
    return strcmp(name, ((const struct catalog_font *)font)->postscript_name);
}

static const struct catalog_font *find_exactly(const struct catalog *catalog, const char *name)
{
    return bsearch(name, catalog->fonts, catalog->count, sizeof *catalog->fonts, compare_with_name);
}

const struct catalog_font *catalog_find_postscript(const struct catalog *catalog, const char *name)
{
    const struct standard_font *standard = standard_font_named(name);
    const struct catalog_font *font = standard ? find_exactly(catalog, standard->urw_name) : NULL;
    return font ? font : find_exactly(catalog, name);
}

const char *catalog_find_type_1(const struct catalog *catalog, const char *name)
{
    const struct standard_font *standard = standard_font_named(name);
    const FcFontSet *set = catalog->set;
    for (int i = 0; set && i < set->nfont; i++) {
        FcPattern *pattern = set->fonts[i];
        const char *own = text_of(pattern, FC_POSTSCRIPT_NAME, 0);
        const char *format = text_of(pattern, FC_FONTFORMAT, 0);
        if (own && format && strcmp(format, "Type 1") == 0 &&
            (strcmp(own, name) == 0 || (standard && strcmp(own, standard->urw_name) == 0)))
            return text_of(pattern, FC_FILE, 0);
    }
    return NULL;
}

static bool is_same_family(const char *family, struct span name)
{
    const char *next = name.data, *end = name.data + name.length;
    for (; *family; family++)
        if (is_name_byte(*family) && (next == end || *next++ != *family))
            return false;
    return next == end;
}

/* 0 if the font is not of the family, 2 if that is its narrowest, and otherwise 1. */
static int kinship(const struct catalog_font *font, struct span name)
{
    if (span_equals(name, font->family))
        return 2;
    const char *family;
    for (int i = 0; (family = text_of(font->pattern, FC_FAMILY, i)); i++)
        if (is_same_family(family, name))
            return 1;
    return 0;
}

/* Slant matters most, then width, then weight; the rest breaks ties. */
static const struct catalog_font *find_in_family(const struct catalog *catalog, struct span family,
                                                 int weight, bool is_slanted)
{
    const struct catalog_font *best = NULL;
    long least = LONG_MAX;
    for (size_t i = 0; i < catalog->count; i++) {
        const struct catalog_font *font = &catalog->fonts[i];
        int closeness = kinship(font, family);
        long distance = 10000000L * (font->is_slanted != is_slanted) +
                        10000L * abs(font->width - FC_WIDTH_NORMAL) +
                        10L * abs(font->weight - weight) +
                        (strstr(font->style, "Oblique") != NULL) - 2L * closeness;
        if (closeness && distance < least) {
            best = font;
            least = distance;
        }
    }
    return best;
}

const struct catalog_font *catalog_find(const struct catalog *catalog, const char *name)
{
    static const char *const styles[] = {"", "BI", "R", "I", "B"};
    const struct catalog_font *font = find_exactly(catalog, name);
    size_t length = strlen(name);
    for (size_t i = 0; !font && i < COUNT_OF(styles); i++) {
        size_t style_length = strlen(styles[i]);
        if (length > style_length && strcmp(name + length - style_length, styles[i]) == 0)
            font = find_in_family(catalog, (struct span){name, length - style_length},
                                  styles[i][0] == 'B' ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR,
                                  strchr(styles[i], 'I') != NULL);
    }
    return font;
}

const struct catalog_font *catalog_find_weight(const struct catalog *catalog,
                                               const struct catalog_font *font, int weight)
{
    return find_in_family(catalog, span_of(font->family), FcWeightFromOpenType(weight),
                          font->is_slanted);
}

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
        const struct catalog_font *font = name ? find_exactly(catalog, name) : NULL;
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
void catalog_cover(const struct catalog *catalog, const char *postscript_name, const char *language,
                   coverage_receiver *receive, void *context)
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

void catalog_sources(void (*receive)(void *context, const char *path), void *context)
{
    FcStrList *lists[] = {FcConfigGetFontDirs(NULL), FcConfigGetConfigFiles(NULL)};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (const FcChar8 *path; lists[i] && (path = FcStrListNext(lists[i]));)
            receive(context, (const char *)path);
        if (lists[i])
            FcStrListDone(lists[i]);
    }
}
