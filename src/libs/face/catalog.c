#include "face/catalog.h"

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "base/sandbox.h"
#include "face/standard.h"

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
           flag_of(pattern, FC_OUTLINE) && !flag_of(pattern, FC_COLOR) &&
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
                                                 bool is_bold, bool is_slanted)
{
    const struct catalog_font *best = NULL;
    long least = LONG_MAX;
    for (size_t i = 0; i < catalog->count; i++) {
        const struct catalog_font *font = &catalog->fonts[i];
        int closeness = kinship(font, family);
        long distance = 10000000L * (font->is_slanted != is_slanted) +
                        10000L * abs(font->width - FC_WIDTH_NORMAL) +
                        10L * abs(font->weight - (is_bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR)) +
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
                                  styles[i][0] == 'B', strchr(styles[i], 'I') != NULL);
    }
    return font;
}

static bool mentions_any(const char *name, const char *const *words)
{
    while (*words && !strstr(name, *words))
        words++;
    return *words != NULL;
}

/* What is not known of a font is guessed from its name. */
static FcPattern *likeness_of(const struct catalog *catalog, const char *name)
{
    static const char *const fixed[] = {"Courier", "Mono", "Code", NULL};
    static const char *const sans[] = {"Helvetica", "AvantGarde", "Sans", "Arial", NULL};
    static const char *const bold[] = {"Bold", "Demi", "Black", NULL};
    static const char *const slanted[] = {"Italic", "Oblique", "Slanted", NULL};
    const struct catalog_font *font = catalog_find_postscript(catalog, name);
    bool is_fixed = font ? font->is_fixed_pitch : mentions_any(name, fixed);
    bool is_slanted = font ? font->is_slanted : mentions_any(name, slanted);
    int weight = font                       ? font->weight
                 : mentions_any(name, bold) ? FC_WEIGHT_BOLD
                                            : FC_WEIGHT_REGULAR;
    const char *kind = is_fixed ? "monospace" : mentions_any(name, sans) ? "sans-serif" : "serif";
    /* The symbol fonts claim to have letters, but have other pictures in their place. */
    const struct standard_font *standard = standard_font_named(name);
    FcPattern *pattern = FcPatternCreate();
    if (!pattern)
        report_fatal(NULL, "out of memory");
    if (font && !(standard && standard->is_symbolic))
        FcPatternAddString(pattern, FC_FAMILY,
                           (const FcChar8 *)text_of(font->pattern, FC_FAMILY, 0));
    FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)kind);
    FcPatternAddInteger(pattern, FC_WEIGHT, weight);
    FcPatternAddInteger(pattern, FC_SLANT, is_slanted ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
    FcPatternAddInteger(pattern, FC_WIDTH, font ? font->width : FC_WIDTH_NORMAL);
    /* The choice must not depend on the locale of whoever filled the cache. */
    FcPatternAddString(pattern, FC_LANG, (const FcChar8 *)"en");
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

void catalog_cover(const struct catalog *catalog, const char *postscript_name,
                   coverage_receiver *receive, void *context)
{
    FcPattern *likeness = likeness_of(catalog, postscript_name);
    FcResult result;
    FcFontSet *sorted = FcFontSort(NULL, likeness, FcFalse, NULL, &result);
    FcCharSet *covered = FcCharSetCreate();
    for (int i = 0; sorted && covered && i < sorted->nfont; i++) {
        const char *name = text_of(sorted->fonts[i], FC_POSTSCRIPT_NAME, 0);
        const struct catalog_font *font = name ? find_exactly(catalog, name) : NULL;
        FcCharSet *own, *added;
        if (!font || standard_is_symbolic(name) ||
            FcPatternGetCharSet(font->pattern, FC_CHARSET, 0, &own) != FcResultMatch ||
            !(added = FcCharSetSubtract(own, covered)))
            continue;
        give_runs(added, font, receive, context);
        FcCharSetMerge(covered, added, NULL);
        FcCharSetDestroy(added);
    }
    FcCharSetDestroy(covered);
    if (sorted)
        FcFontSetDestroy(sorted);
    FcPatternDestroy(likeness);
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
