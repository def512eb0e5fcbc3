/* Clusters are interned as glyphs, so that an item holds one as it holds any other. */
#include "scripts/shaper.h"

#include <string.h>

struct cluster_entry {
    struct sized_glyph glyph;
    struct glyph metrics;
    struct cluster cluster;
};

static const void *keep(struct arena *arena, const void *data, size_t size)
{
    return size ? memcpy(arena_allocate(arena, size), data, size) : NULL;
}

/* Corrections are those of the glyphs at the two ends. */
static void measure(struct glyph *metrics, const struct face *face, const struct cluster *cluster)
{
    struct font *font = face->recipe.font;
    *metrics = (struct glyph){0};
    for (size_t i = 0; i < cluster->piece_count; i++) {
        const struct glyph *piece = font_glyph_by_code(font, cluster->pieces[i].id);
        if (!piece)
            continue;
        distance drop = units_scale(cluster->pieces[i].y, font->device->unit_width,
                                    distance_max(face->recipe.zoomed_size, 1));
        metrics->height = units_clamp(distance_max(metrics->height, piece->height - drop));
        metrics->depth = units_clamp(distance_max(metrics->depth, piece->depth + drop));
        metrics->type |= piece->type;
        if (i == 0)
            metrics->left_italic_correction = piece->left_italic_correction;
        if (piece->width) {
            metrics->italic_correction = piece->italic_correction;
            metrics->subscript_correction = piece->subscript_correction;
        }
    }
}

struct sized_glyph *cluster_glyph(struct troff *troff, struct face *face,
                                  struct character *character, const struct cluster *cluster)
{
    struct name_table *table = &troff->mounts.clusters;
    struct buffer *key = &troff->mounts.cluster_key;
    size_t code_size = cluster->code_count * sizeof *cluster->codes;
    size_t piece_size = cluster->piece_count * sizeof *cluster->pieces;
    const uintptr_t head[] = {(uintptr_t)face, (uintptr_t)character, (uintptr_t)cluster->advance,
                              2 * cluster->code_count + cluster->is_right_to_left};
    key->length = 0;
    buffer_add(key, (const char *)head, sizeof head);
    if (code_size)
        buffer_add(key, (const char *)cluster->codes, code_size);
    if (piece_size)
        buffer_add(key, (const char *)cluster->pieces, piece_size);
    table->entry_size = sizeof(struct cluster_entry);
    struct cluster_entry *entry = name_intern(table, key->data, key->length);
    struct sized_glyph *glyph = &entry->glyph;
    if (glyph->face)
        return glyph;
    limits_count_memory((ptrdiff_t)(sizeof *entry + 2 * key->length));
    entry->cluster = *cluster;
    entry->cluster.codes = keep(&table->arena, cluster->codes, code_size);
    entry->cluster.pieces = keep(&table->arena, cluster->pieces, piece_size);
    measure(&entry->metrics, face, cluster);
    glyph->face = face;
    glyph->character = character;
    glyph->metrics = &entry->metrics;
    glyph->cluster = &entry->cluster;
    glyph->width = cluster->piece_count ? face_modified_width(face, cluster->advance) : 0;
    glyph->kerning = NO_KERNING;
    return glyph;
}
