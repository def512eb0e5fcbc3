#include "type/mounts.h"

#include "font/installed.h"
#include "font/settings.h"
#include "troff.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct own_character {
    struct name_key key;
    struct character character;
};

void mounts_changed(struct mounts *mounts)
{
    mounts->generation++;
    mounts->definition_generation++;
}

static struct typeface *typeface_of(struct name *file)
{
    if (!file->typeface) {
        file->typeface = memory_zeroed(1, sizeof *file->typeface);
        file->typeface->file = file;
    }
    return file->typeface;
}

static struct mount *put(struct mounts *mounts, int position, struct name *name, struct name *file)
{
    ARRAY_RESERVE(mounts->table, mounts->capacity, (size_t)position + 1);
    if (mounts->count <= (size_t)position) {
        limits_count_memory(
            (ptrdiff_t)(((size_t)position + 1 - mounts->count) * sizeof(struct mount)));
        mounts->count = (size_t)position + 1;
    }
    if (!mounts->table[position])
        mounts->table[position] = memory_zeroed(1, sizeof(struct mount));
    struct mount *mount = mounts->table[position];
    free(mount->specials.list);
    free(mount->borrowed_bolds);
    *mount = (struct mount){.position = position,
                            .name = name,
                            .typeface = file ? typeface_of(file) : NULL,
                            .bold_offset = NOT_BOLD};
    mounts_changed(mounts);
    return mount;
}

static struct name *name_without_spaces(struct troff *troff, const char *text)
{
    struct buffer letters = {0};
    for (; *text; text++)
        if (*text != ' ')
            buffer_add_byte(&letters, *text);
    struct name *name = name_of(&troff->dictionary, buffer_string(&letters));
    buffer_free(&letters);
    return name;
}

void mounts_start(struct troff *troff, const char *family)
{
    struct mounts *mounts = &troff->mounts;
    const struct device *device = troff->device;
    mounts->faces.entry_size = sizeof(struct face);
    mounts->glyphs.entry_size = sizeof(struct sized_glyph);
    mounts->own_characters.entry_size = sizeof(struct own_character);
    for (size_t i = 0; i < COUNT_OF(mounts->unknown_kerning); i++)
        mounts->unknown_kerning[i] = KERNING_UNKNOWN;
    mounts->size_count = device->size_count;
    mounts->sizes = memory_zeroed(device->size_count, sizeof *mounts->sizes);
    memcpy(mounts->sizes, device->sizes, device->size_count * sizeof *mounts->sizes);
    mounts->default_family = name_without_spaces(troff, family           ? family
                                                        : device->family ? device->family
                                                                         : "T");
    mounts->underline_position = 2;
    mounts->ligature_mode = mounts->kerns = 1;
    int position = 1;
    for (size_t i = 0; i < device->style_count; i++)
        put(mounts, position++, name_of(&troff->dictionary, device->styles[i]), NULL);
    for (size_t i = 0; i < device->font_count; i++, position++) {
        struct name *name = device->fonts[i] ? name_of(&troff->dictionary, device->fonts[i]) : NULL;
        if (name)
            put(mounts, position, name, name);
    }
}

static void offer_fonts_of(struct troff *troff, const char *device, struct suggestion *suggestion)
{
    const struct search_path *path = troff->device->font_path;
    for (size_t i = 0; i < path->count; i++) {
        struct buffer folder = {0};
        buffer_format(&folder, "%s/dev%s", path->folders[i], device);
        DIR *listing = opendir(buffer_string(&folder));
        for (const struct dirent *entry; listing && (entry = readdir(listing));)
            if (entry->d_name[0] >= 'A' && entry->d_name[0] <= 'Z')
                suggestion_offer(suggestion, name_of(&troff->dictionary, entry->d_name)->key.text);
        if (listing)
            closedir(listing);
        buffer_free(&folder);
    }
}

static void report_missing(struct troff *troff, const char *name)
{
    if (!diagnose(troff, MSG_NO_FONT, name) || !diagnostic_explains())
        return;
    struct suggestion suggestion = {.typed = name};
    const char *lender = device_directive(troff->device, "borrows");
    offer_fonts_of(troff, troff->device->name, &suggestion);
    if (lender)
        offer_fonts_of(troff, lender, &suggestion);
    char *installed = suggestion.best ? NULL : installed_names_near(troff->device, name);
    if (suggestion.best)
        report_hint("did you mean '%s'?", suggestion.best);
    else if (installed && *installed)
        report_hint("did you mean %s? 'grofont list' shows the installed fonts", installed);
    else if (installed)
        report_hint("'grofont list' shows the installed fonts");
    free(installed);
}

/* Returns whether there is no such file, which has not been reported. */
static bool load(struct troff *troff, struct typeface *typeface)
{
    const char *name = typeface->file->key.text;
    bool is_missing = strchr(name, '/') || strcmp(name, "DESC") == 0;
    count_work(troff, 10000);
    if (!is_missing)
        typeface->font = font_load(troff->device, name, &is_missing);
    return !typeface->font && is_missing;
}

/* Likewise, among the machine's fonts. `.if F` does not look there. */
static bool load_installed(struct troff *troff, struct typeface *typeface)
{
    const char *name = typeface->file->key.text;
    bool is_missing = true;
    if (device_has_installed_fonts(troff->device) && installed_name_is_plausible(name)) {
        count_work(troff, 500000);
        typeface->font = installed_font_load(troff->device, name, &is_missing);
    }
    troff->has_lost_output |= !typeface->font && !is_missing;
    return is_missing;
}

/* Likewise, for a name with features: it shares the font that is named without them. */
static bool load_with_features(struct troff *troff, struct typeface *typeface)
{
    struct buffer base = {0}, features = {0};
    bool has_settings = font_name_split(name_text(typeface->file), &base, &features) &&
                        !name_is(typeface->file, buffer_string(&base));
    if (has_settings) {
        typeface->file = name_of(&troff->dictionary, base.data);
        typeface->font = typeface_font(troff, typeface_of(name_of(&troff->dictionary, base.data)));
    }
    if (typeface->font && features.length && font_directive(typeface->font, "outline"))
        typeface->features = name_of(&troff->dictionary, buffer_string(&features));
    else if (typeface->font && features.length)
        diagnose(troff, MSG_NO_FEATURE, base.data, buffer_string(&features));
    buffer_free(&base);
    buffer_free(&features);
    return !has_settings;
}

struct font *typeface_font(struct troff *troff, struct typeface *typeface)
{
    if (typeface->font || typeface->has_failed)
        return typeface->font;
    if (load(troff, typeface) && load_with_features(troff, typeface) &&
        load_installed(troff, typeface))
        report_missing(troff, typeface->file->key.text);
    typeface->has_failed = !typeface->font;
    return typeface->font;
}

int mounts_first_free(const struct mounts *mounts)
{
    int position = 1;
    while (mount_at(mounts, position))
        position++;
    return position;
}

/* The path of the font's description, or NULL. */
static const char *typeface_path(const struct troff *troff, struct typeface *typeface)
{
    const char *name = typeface->file->key.text;
    if (!typeface->path && !typeface->has_failed && !strchr(name, '/') && strcmp(name, "DESC") != 0)
        typeface->path = device_find_file(troff->device, name);
    return typeface->path;
}

/* Only the lines before the long tables are read. */
static bool says_special(const char *path)
{
    FILE *file = fopen(path, "r");
    bool is_special = false;
    for (char line[256], word[16]; file && !is_special && fgets(line, sizeof line, file);) {
        if (sscanf(line, "%15s", word) != 1)
            continue;
        if (strcmp(word, "charset") == 0 || strcmp(word, "kernpairs") == 0)
            break;
        is_special = strcmp(word, "special") == 0;
    }
    if (file)
        fclose(file);
    return is_special;
}

bool typeface_is_special(struct troff *troff, struct typeface *typeface)
{
    if (!typeface->font && !typeface->is_ordinary) {
        const char *path = typeface_path(troff, typeface);
        typeface->is_ordinary = (path && !says_special(path)) || !typeface_font(troff, typeface);
    }
    return typeface->font && typeface->font->is_special;
}

/* Documents mount many fonts that they never use, so a description is not read yet. */
struct mount *mount_place(struct troff *troff, int position, struct name *name, struct name *file)
{
    struct typeface *typeface = file ? typeface_of(file) : NULL;
    if (typeface && !typeface->font && (typeface->has_failed || !typeface_path(troff, typeface)) &&
        !typeface_font(troff, typeface))
        return NULL;
    return put(&troff->mounts, position, name, file);
}

struct name *font_translated(struct name *name)
{
    return name->font_translation ? name->font_translation : name;
}

static struct mount *find(struct troff *troff, const struct name *name, bool may_be_style)
{
    const struct mounts *mounts = &troff->mounts;
    count_work(troff, (int64_t)mounts->count);
    for (size_t i = 0; i < mounts->count; i++) {
        struct mount *mount = mounts->table[i];
        if (mount && mount->name == name && (mount->typeface || may_be_style))
            return mount;
    }
    return NULL;
}

static struct mount *find_or_place(struct troff *troff, struct name *name, bool may_be_style)
{
    struct mount *mount = find(troff, name, may_be_style);
    return mount ? mount : mount_place(troff, mounts_first_free(&troff->mounts), name, name);
}

struct mount *mount_named(struct troff *troff, struct name *name)
{
    return find_or_place(troff, font_translated(name), true);
}

struct mount *mount_resolve(struct troff *troff, struct mount *mount, const struct name *family)
{
    if (!mount || mount->typeface)
        return mount;
    if (mount->generation != troff->mounts.generation || mount->resolved_family != family) {
        mount->resolved =
            find_or_place(troff, name_joined(&troff->dictionary, family, mount->name), false);
        mount->resolved_family = family;
        mount->generation = troff->mounts.generation;
    }
    return mount->resolved;
}

bool style_is_mounted(struct troff *troff, struct name *name)
{
    const struct mount *mount = find(troff, font_translated(name), true);
    return mount && !mount->typeface;
}

/* What selecting the name would select, in the current family. */
static struct name *font_meant(struct troff *troff, struct name *name)
{
    const struct name *family = troff->environment->settings.type.family;
    return style_is_mounted(troff, name)
               ? name_joined(&troff->dictionary, family, font_translated(name))
               : font_translated(name);
}

static bool is_available(struct troff *troff, struct name *name)
{
    if (find(troff, name, false))
        return true;
    struct typeface *typeface = typeface_of(name);
    if (!typeface->font && !typeface->has_failed)
        load(troff, typeface);
    return typeface->font != NULL;
}

/* groff does not follow .ftr here, whatever its manual says. */
bool font_is_available(struct troff *troff, struct name *name)
{
    return is_available(troff, style_is_mounted(troff, name) ? font_meant(troff, name) : name);
}

bool font_can_be_loaded(struct troff *troff, struct name *name)
{
    if (is_available(troff, font_meant(troff, name)))
        return true;
    struct typeface *typeface = typeface_of(font_meant(troff, name));
    return !typeface->has_failed && !load_installed(troff, typeface) && typeface->font;
}

units mounts_nearest_size(const struct mounts *mounts, units size)
{
    units best = size;
    distance least_gap = INT64_MAX;
    for (size_t i = 0; i < mounts->size_count; i++) {
        const struct size_range *range = &mounts->sizes[i];
        units nearest = (units)distance_max(range->smallest, distance_min(size, range->largest));
        distance gap = llabs((distance)nearest - size);
        if (gap < least_gap || (gap == least_gap && nearest < best)) {
            best = nearest;
            least_gap = gap;
        }
    }
    return best;
}

struct character *font_own_character(struct troff *troff, const struct mount *mount,
                                     struct character *character, bool creates)
{
    const void *key[] = {mount->name, character};
    struct name_table *table = &troff->mounts.own_characters;
    struct own_character *entry = name_find(table, (const char *)key, sizeof key);
    if (!entry && creates) {
        limits_count_memory(sizeof *entry);
        entry = name_intern(table, (const char *)key, sizeof key);
        entry->character = (struct character){.name = character->name, .number = character->number};
    }
    return entry ? &entry->character : NULL;
}
