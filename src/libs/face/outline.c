#include "face/parts.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "font/settings.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include FT_BBOX_H
#include FT_CID_H
#include FT_FONT_FORMATS_H
#include FT_OUTLINE_H
#include FT_TRUETYPE_TABLES_H
#include FT_TRUETYPE_TAGS_H

enum { NAME_LONGEST = 100 };
/* Where a font of symbols, such as Wingdings, keeps the glyphs that bytes stand for. */
enum { SYMBOL_PAGE = 0xF000, BYTE_COUNT = 256 };

int outline_scale(const struct outline *outline, long units)
{
    double thousandths = (double)units * 1000 / outline->units_per_em;
    return (int)lround(fmax(-1e9, fmin(1e9, thousandths)));
}

static struct outline_box scale_box(const struct outline *outline, const FT_BBox *box)
{
    return (struct outline_box){
        outline_scale(outline, box->xMin), outline_scale(outline, box->yMin),
        outline_scale(outline, box->xMax), outline_scale(outline, box->yMax)};
}

void outline_set_name(struct outline *outline, const char *name)
{
    struct buffer safe = {0};
    for (; *name && safe.length < NAME_LONGEST; name++)
        if (*name > ' ' && *name <= '~' && !strchr("()<>[]{}/%#\\", *name))
            buffer_add_byte(&safe, *name);
    if (!safe.length)
        buffer_add_string(&safe, "Unnamed");
    free(outline->postscript_name);
    outline->postscript_name = buffer_take(&safe);
}

bool face_has_table(FT_Face face, FT_ULong tag)
{
    FT_ULong length = 0;
    return !FT_Load_Sfnt_Table(face, tag, 0, NULL, &length) && length;
}

unsigned face_table_number(FT_Face face, FT_ULong tag, unsigned offset)
{
    FT_Byte bytes[2];
    FT_ULong length = sizeof bytes;
    return FT_Load_Sfnt_Table(face, tag, offset, bytes, &length) ? 0 : bytes[0] << 8 | bytes[1];
}

void outline_mark_redrawn(struct outline *outline)
{
    outline->is_redrawn = true;
    outline->has_cids = false;
    outline->format = OUTLINE_CFF;
}

static void read_properties(struct outline *outline)
{
    FT_Face face = outline->face;
    const char *name = FT_Get_Postscript_Name(face);
    const TT_Postscript *post = FT_Get_Sfnt_Table(face, FT_SFNT_POST);
    const TT_OS2 *os2 = FT_Get_Sfnt_Table(face, FT_SFNT_OS2);
    outline->format = !FT_IS_SFNT(face)                              ? OUTLINE_TYPE_1
                      : strcmp(FT_Get_Font_Format(face), "CFF") == 0 ? OUTLINE_CFF
                                                                     : OUTLINE_TRUETYPE;
    outline->family = face->family_name ? face->family_name : "";
    outline->style = face->style_name ? face->style_name : "";
    outline_set_name(outline, name ? name : outline->family);
    outline->glyph_count = (unsigned)face->num_glyphs;
    outline->box = scale_box(outline, &face->bbox);
    outline->ascent = outline_scale(outline, face->ascender);
    outline->descent = outline_scale(outline, face->descender);
    outline->capital_height = os2 && os2->version >= 2 && os2->sCapHeight > 0
                                  ? outline_scale(outline, os2->sCapHeight)
                                  : outline->ascent;
    outline->italic_angle = post ? (double)post->italicAngle / 65536 : 0;
    outline->is_fixed_pitch = FT_IS_FIXED_WIDTH(face);
    FT_Bool has_cids;
    outline->has_cids = !FT_Get_CID_Is_Internally_CID_Keyed(face, &has_cids) && has_cids;
    outline->is_bold = face->style_flags & FT_STYLE_FLAG_BOLD;
    outline->is_italic = face->style_flags & FT_STYLE_FLAG_ITALIC;
    rights_read(outline);
    if (colored_has_bitmaps(face) || face_has_table(face, TTAG_COLR))
        colored_prepare(outline);
    if (outline->is_colored || face_has_table(face, TTAG_CFF2))
        outline_mark_redrawn(outline);
    if (!face->charmap)
        FT_Select_Charmap(face, FT_ENCODING_MS_SYMBOL);
}

/* Returns what is wrong, or NULL. */
static const char *open_face(struct outline *outline)
{
    struct stat status;
    if (stat(outline->path, &status) != 0 || access(outline->path, R_OK) != 0)
        return strerror(errno);
    if (!S_ISREG(status.st_mode))
        return "it is not a regular file";
    if (FT_Init_FreeType(&outline->library))
        return "FreeType does not start";
    FT_Error error = FT_New_Face(outline->library, outline->path, outline->index, &outline->face);
    if (error == FT_Err_Invalid_Argument && outline->index)
        return "it has no face of that number";
    if (error)
        return "it is damaged, or is not a font";
    const TT_Header *head = FT_Get_Sfnt_Table(outline->face, FT_SFNT_HEAD);
    outline->units_per_em = head && colored_has_bitmaps(outline->face)
                                ? head->Units_Per_EM
                                : outline->face->units_per_EM;
    if (!(FT_IS_SCALABLE(outline->face) || colored_has_bitmaps(outline->face)) ||
        !outline->units_per_em)
        return "it is damaged, or has no outlines";
    return NULL;
}

struct outline *outline_open_quietly(const char *path, int index, const char **fault)
{
    struct outline *outline = memory_zeroed(1, sizeof *outline);
    outline->path = memory_copy_string(path);
    outline->index = index;
    if ((*fault = open_face(outline))) {
        outline_close(outline);
        return NULL;
    }
    read_properties(outline);
    if (index >> 16)
        variations_mend_instance(outline->face);
    return outline;
}

struct outline *outline_open(const char *path, int index)
{
    const char *fault;
    struct outline *outline = outline_open_quietly(path, index, &fault);
    if (!outline)
        report_error(NULL, "cannot use the font file '%s': %s", path, fault);
    return outline;
}

struct outline *outline_of_font(const struct font *font)
{
    int index;
    char *path = font_outline_path(font, &index);
    if (!path) {
        report_error(NULL, "'outline' in font '%s' needs a file and a face number", font->name);
        return NULL;
    }
    struct outline *outline = outline_open(path, index);
    const char *variations = font_directive(font, "variations");
    free(path);
    if (outline && variations && !outline_vary(outline, variations)) {
        outline_close(outline);
        return NULL;
    }
    return outline;
}

void outline_close(struct outline *outline)
{
    if (!outline)
        return;
    if (outline->library)
        FT_Done_FreeType(outline->library);
    free(outline->postscript_name);
    free(outline->path);
    free(outline->variations);
    free(outline);
}

static bool is_symbolic(const struct outline *outline)
{
    return outline->face->charmap && outline->face->charmap->encoding == FT_ENCODING_MS_SYMBOL;
}

unsigned outline_glyph_of_code(const struct outline *outline, uint32_t code_point)
{
    unsigned glyph = FT_Get_Char_Index(outline->face, code_point);
    return !glyph && code_point < BYTE_COUNT && is_symbolic(outline)
               ? FT_Get_Char_Index(outline->face, SYMBOL_PAGE + code_point)
               : glyph;
}

unsigned outline_glyph_named(const struct outline *outline, const char *postscript_name)
{
    return FT_Get_Name_Index(outline->face, postscript_name);
}

unsigned outline_next_code(const struct outline *outline, uint32_t *code_point)
{
    FT_UInt glyph;
    while (is_symbolic(outline) && *code_point + 1 < BYTE_COUNT)
        if ((glyph = outline_glyph_of_code(outline, ++*code_point)))
            return glyph;
    *code_point = (uint32_t)FT_Get_Next_Char(outline->face, *code_point, &glyph);
    return glyph;
}

unsigned outline_glyph_cid(const struct outline *outline, unsigned glyph)
{
    FT_UInt cid;
    return outline->is_redrawn || FT_Get_CID_From_Glyph_Index(outline->face, glyph, &cid) ? glyph
                                                                                          : cid;
}

static FT_Outline *load_glyph(const struct outline *outline, unsigned glyph)
{
    FT_GlyphSlot slot = outline->face->glyph;
    if (!FT_Load_Glyph(outline->face, glyph, FT_LOAD_NO_SCALE) &&
        slot->format == FT_GLYPH_FORMAT_OUTLINE)
        return &slot->outline;
    report_error(NULL, "the font file '%s' is damaged: glyph %u cannot be read", outline->path,
                 glyph);
    return NULL;
}

bool outline_measure(const struct outline *outline, unsigned glyph, int *advance,
                     struct outline_box *box)
{
    if (colored_has_bitmaps(outline->face)) {
        colored_measure(outline, glyph, advance, box);
        return true;
    }
    FT_Outline *contours = load_glyph(outline, glyph);
    if (!contours)
        return false;
    FT_BBox bounds = {0};
    FT_Outline_Get_BBox(contours, &bounds);
    *box = scale_box(outline, &bounds);
    *advance = outline_scale(outline, outline->face->glyph->metrics.horiAdvance);
    return true;
}

struct tracer {
    path_receiver *receive;
    void *context;
    double scale;
    struct point last;
    bool is_open;
};

static struct point in_ems(const struct tracer *tracer, const FT_Vector *point)
{
    return (struct point){(double)point->x * tracer->scale, (double)point->y * tracer->scale};
}

static void close_contour(struct tracer *tracer)
{
    if (tracer->is_open)
        tracer->receive(tracer->context, PATH_CLOSE, NULL);
}

static int trace_move(const FT_Vector *to, void *context)
{
    struct tracer *tracer = context;
    close_contour(tracer);
    tracer->is_open = true;
    tracer->last = in_ems(tracer, to);
    tracer->receive(tracer->context, PATH_MOVE, &tracer->last);
    return 0;
}

static int trace_line(const FT_Vector *to, void *context)
{
    struct tracer *tracer = context;
    tracer->last = in_ems(tracer, to);
    tracer->receive(tracer->context, PATH_LINE, &tracer->last);
    return 0;
}

static int trace_cubic(const FT_Vector *first, const FT_Vector *second, const FT_Vector *to,
                       void *context)
{
    struct tracer *tracer = context;
    struct point points[] = {in_ems(tracer, first), in_ems(tracer, second), in_ems(tracer, to)};
    tracer->last = points[2];
    tracer->receive(tracer->context, PATH_CURVE, points);
    return 0;
}

static struct point two_thirds_towards(struct point from, struct point to)
{
    return (struct point){(from.x + 2 * to.x) / 3, (from.y + 2 * to.y) / 3};
}

static int trace_quadratic(const FT_Vector *control, const FT_Vector *to, void *context)
{
    struct tracer *tracer = context;
    struct point guide = in_ems(tracer, control), end = in_ems(tracer, to);
    struct point points[] = {two_thirds_towards(tracer->last, guide),
                             two_thirds_towards(end, guide), end};
    tracer->last = end;
    tracer->receive(tracer->context, PATH_CURVE, points);
    return 0;
}

bool outline_trace(const struct outline *outline, unsigned glyph, path_receiver *receive,
                   void *context)
{
    /* Doubling the coordinates keeps TrueType's implied midpoints exact. */
    static const FT_Outline_Funcs steps = {trace_move,  trace_line, trace_quadratic,
                                           trace_cubic, .shift = 1, .delta = 0};
    if (colored_is_picture(outline, glyph))
        return true;
    FT_Outline *contours = load_glyph(outline, glyph);
    if (!contours)
        return false;
    struct tracer tracer = {
        .receive = receive, .context = context, .scale = 0.5 / outline->units_per_em};
    FT_Error error = FT_Outline_Decompose(contours, &steps, &tracer);
    close_contour(&tracer);
    if (error)
        report_error(NULL, "the font file '%s' is damaged: glyph %u cannot be drawn", outline->path,
                     glyph);
    return !error;
}
