/* The text that shaped glyphs stand for. Where the font's map to Unicode can say it, it does.
 * Elsewhere the glyphs lie in a span with its own text, between two blanks that tell a reader how
 * wide it is. Readers turn right-to-left text round a character at a time, so there each character
 * has a span, in the order that they stand on the page. */
#include "pdf.h"

#include "phrase.h"

#include <stdlib.h>

enum { ZERO_WIDTH_SPACE = 0x200B, UNICODE_MAX = 0x10FFFF };

/* text: glyph-count width ltr|rtl code-point ... */
void clusters_begin(struct pdf *pdf, const char *arguments)
{
    struct cluster *cluster = &pdf->cluster;
    clusters_close_span(pdf);
    char *next;
    long count = strtol(arguments, &next, 10), width = strtol(next, &next, 10);
    const char *rest = next;
    struct span direction = control_word(&rest);
    cluster->code_count = 0;
    for (unsigned long code; (code = strtoul(rest, &next, 16)) && code <= UNICODE_MAX;
         rest = next) {
        ARRAY_RESERVE(cluster->codes, cluster->code_capacity, cluster->code_count + 1);
        cluster->codes[cluster->code_count++] = (uint32_t)code;
    }
    cluster->is_reversed = span_equals(direction, "rtl");
    cluster->glyph_count = cluster->awaited = 0;
    if (count < 1 || count > INT16_MAX || width != (int)width || !cluster->code_count ||
        !(cluster->is_reversed || span_equals(direction, "ltr"))) {
        PDF_WARN(pdf, "'text:' needs a count of glyphs, a width, a direction and code points");
        return;
    }
    cluster->glyph_count = cluster->awaited = (int)count;
    cluster->width = (int)width;
    cluster->x = pdf->driver.x;
    cluster->y = pdf->driver.y;
}

void clusters_close_span(struct pdf *pdf)
{
    if (pdf->cluster.is_in_span)
        text_add_operators(pdf, span_of("EMC\n"));
    pdf->cluster.is_in_span = false;
}

/* The left edge of one of `count` equal parts of the cluster. */
static long long edge_of(const struct cluster *cluster, size_t part, size_t count)
{
    return cluster->x + (long long)cluster->width * (long long)part / (long long)count;
}

/* Set the font's blank so that its left or right edge is at `x`. */
static void set_blank(struct pdf *pdf, struct font_part *part, long long x, bool is_right_edge)
{
    if (!part->blank)
        return;
    int width = font_glyph_width(part->font, part->blank, pdf->driver.size);
    unicode_map_claim(part, part->blank, &(uint32_t){ZERO_WIDTH_SPACE}, 1);
    text_show(pdf, &(struct placed_glyph){part->blank, (int)(x - is_right_edge * width), width}, 1,
              pdf->cluster.y);
}

static void open_span(struct pdf *pdf, const uint32_t *codes, size_t count)
{
    struct buffer *mark = &pdf->cluster.mark;
    mark->length = 0;
    buffer_add_string(mark, "/Span<</ActualText<FEFF");
    for (size_t i = 0; i < count; i++)
        put_utf16(mark, codes[i]);
    buffer_add_string(mark, ">>>BDC\n");
    text_add_operators(pdf, span_in(mark));
    pdf->cluster.is_in_span = true;
}

/* A glyph that is much wider or narrower than its place would seem to end a word. */
static bool fills_place(const struct pdf *pdf, const struct placed_glyph *placed)
{
    const struct cluster *cluster = &pdf->cluster;
    double em = (double)pdf->driver.size / pdf->driver.device->size_scale / pdf->points_per_unit;
    return placed->x == cluster->x && pdf->driver.y == cluster->y &&
           (double)llabs((long long)placed->width - cluster->width) < em / 12;
}

static size_t span_count(const struct cluster *cluster, const struct font_part *part)
{
    return cluster->is_reversed && part->blank ? cluster->code_count : 1;
}

static void begin_glyphs(struct pdf *pdf, struct font_part *part, const struct placed_glyph *placed)
{
    const struct cluster *cluster = &pdf->cluster;
    size_t spans = span_count(cluster, part), count = spans > 1 ? 1 : cluster->code_count;
    bool is_mapped = unicode_map_claim(part, placed->glyph, cluster->codes, cluster->code_count);
    if (is_mapped && cluster->glyph_count == 1 && spans == 1 && fills_place(pdf, placed))
        return;
    open_span(pdf, cluster->codes + cluster->code_count - count, count);
    if (placed->x != cluster->x || pdf->driver.y != cluster->y)
        set_blank(pdf, part, cluster->x, false);
}

static void end_glyphs(struct pdf *pdf, struct font_part *part)
{
    const struct cluster *cluster = &pdf->cluster;
    size_t spans = span_count(cluster, part);
    for (size_t i = 0; i < spans; i++) {
        if (i > 0) {
            open_span(pdf, &cluster->codes[spans - 1 - i], 1);
            set_blank(pdf, part, edge_of(cluster, i, spans), false);
        }
        set_blank(pdf, part, edge_of(cluster, i + 1, spans), true);
        clusters_close_span(pdf);
    }
}

void clusters_show(struct pdf *pdf, struct font_part *part, const struct placed_glyph *placed)
{
    struct cluster *cluster = &pdf->cluster;
    if (cluster->awaited-- == cluster->glyph_count)
        begin_glyphs(pdf, part, placed);
    else
        unicode_map_claim(part, placed->glyph, &(uint32_t){ZERO_WIDTH_SPACE}, 1);
    text_show(pdf, placed, 1, pdf->driver.y);
    /* The next picture would interrupt the span. */
    if (cluster->is_in_span && (!cluster->awaited || part->is_colored))
        end_glyphs(pdf, part);
}

void clusters_free(struct pdf *pdf)
{
    free(pdf->cluster.codes);
    buffer_free(&pdf->cluster.mark);
}
