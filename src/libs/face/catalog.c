#include "face/catalog.h"

#include "base/buffer.h"
#include "base/sandbox.h"
#include "face/pattern.h"
#include "face/standard.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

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

const struct catalog_font *catalog_find_exactly(const struct catalog *catalog, const char *name)
{
    return bsearch(name, catalog->fonts, catalog->count, sizeof *catalog->fonts, compare_with_name);
}

const struct catalog_font *catalog_find_postscript(const struct catalog *catalog, const char *name)
{
    const struct standard_font *standard = standard_font_named(name);
    const struct catalog_font *font =
        standard ? catalog_find_exactly(catalog, standard->urw_name) : NULL;
    return font ? font : catalog_find_exactly(catalog, name);
}

void catalog_each_file(const struct catalog *catalog, void (*receive)(const char *path))
{
    const FcFontSet *set = catalog->set;
    for (int i = 0; set && i < set->nfont; i++) {
        const char *path = text_of(set->fonts[i], FC_FILE, 0);
        if (path)
            receive(path);
    }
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
    const struct catalog_font *font = catalog_find_exactly(catalog, name);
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
