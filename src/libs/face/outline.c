#include "face/outline.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "font/settings.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BBOX_H
#include FT_CID_H
#include FT_COLOR_H
#include FT_FONT_FORMATS_H
#include FT_MULTIPLE_MASTERS_H
#include FT_OUTLINE_H
#include FT_TRUETYPE_TABLES_H
#include FT_TRUETYPE_TAGS_H

enum { NAME_LONGEST = 100, AXES_MAX = OUTLINE_AXES_MAX };
/* Where a font of symbols, such as Wingdings, keeps the glyphs that bytes stand for. */
enum { SYMBOL_PAGE = 0xF000, PAGE_SIZE = 256 };
/* Glyphs made of coloured layers become pictures of this many pixels to the em. */
enum { LAYERED_SIZE = 256 };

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

static char *safe_name(const char *name)
{
    struct buffer safe = {0};
    for (; *name && safe.length < NAME_LONGEST; name++)
        if (*name > ' ' && *name <= '~' && !strchr("()<>[]{}/%#\\", *name))
            buffer_add_byte(&safe, *name);
    if (!safe.length)
        buffer_add_string(&safe, "Unnamed");
    return buffer_take(&safe);
}

static bool has_table(FT_Face face, FT_ULong tag)
{
    FT_ULong length = 0;
    return !FT_Load_Sfnt_Table(face, tag, 0, NULL, &length) && length;
}

/* 0 if the table does not reach that far. */
static unsigned table_number(FT_Face face, FT_ULong tag, unsigned offset)
{
    FT_Byte bytes[2];
    FT_ULong length = sizeof bytes;
    return FT_Load_Sfnt_Table(face, tag, offset, bytes, &length) ? 0 : bytes[0] << 8 | bytes[1];
}

static bool has_bitmaps(FT_Face face)
{
    return FT_HAS_COLOR(face) && FT_HAS_FIXED_SIZES(face);
}

/* Of several rights to embed, the widest holds. */
static void read_rights(struct outline *outline)
{
    FT_UShort rights = FT_IS_SFNT(outline->face) ? FT_Get_FSType_Flags(outline->face) : 0;
    FT_UShort grants = FT_FSTYPE_PREVIEW_AND_PRINT_EMBEDDING | FT_FSTYPE_EDITABLE_EMBEDDING;
    outline->forbids_embedding =
        ((rights & FT_FSTYPE_RESTRICTED_LICENSE_EMBEDDING) && !(rights & grants)) ||
        ((rights & FT_FSTYPE_BITMAP_EMBEDDING_ONLY) && !has_bitmaps(outline->face));
    outline->forbids_subsetting = rights & FT_FSTYPE_NO_SUBSETTING;
}

/* FreeType leaves out the measures of a font that has only bitmaps. */
static void prepare_pictures(struct outline *outline)
{
    FT_Face face = outline->face;
    const TT_HoriHeader *header = FT_Get_Sfnt_Table(face, FT_SFNT_HHEA);
    outline->is_colored = true;
    if (!has_bitmaps(face)) {
        FT_Set_Pixel_Sizes(face, 0, LAYERED_SIZE);
        return;
    }
    int largest = 0;
    for (int i = 1; i < face->num_fixed_sizes; i++)
        if (face->available_sizes[i].y_ppem > face->available_sizes[largest].y_ppem)
            largest = i;
    FT_Select_Size(face, largest);
    if (header) {
        outline->box = scale_box(
            outline, &(FT_BBox){0, header->Descender, header->advance_Width_Max, header->Ascender});
        outline->capital_height = outline->ascent = outline->box.top;
        outline->descent = outline->box.bottom;
    }
}

static void mark_redrawn(struct outline *outline)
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
    outline->postscript_name = safe_name(name ? name : outline->family);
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
    read_rights(outline);
    if (has_bitmaps(face) || has_table(face, TTAG_COLR))
        prepare_pictures(outline);
    if (outline->is_colored || has_table(face, TTAG_CFF2))
        mark_redrawn(outline);
    if (!face->charmap)
        FT_Select_Charmap(face, FT_ENCODING_MS_SYMBOL);
}

/* FreeType 2.12 takes a named instance's negative coordinates, such as a slant, to be unsigned. */
static void mend_instance(FT_Face face)
{
    FT_Fixed coordinates[AXES_MAX] = {0};
    bool needs_mending = false;
    if (FT_Get_Var_Design_Coordinates(face, AXES_MAX, coordinates))
        return;
    for (size_t i = 0; i < AXES_MAX; i++) {
        needs_mending |= coordinates[i] != (int32_t)coordinates[i];
        coordinates[i] = (int32_t)coordinates[i];
    }
    if (needs_mending)
        FT_Set_Var_Design_Coordinates(face, AXES_MAX, coordinates);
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
    outline->units_per_em =
        head && has_bitmaps(outline->face) ? head->Units_Per_EM : outline->face->units_per_EM;
    if (!(FT_IS_SCALABLE(outline->face) || has_bitmaps(outline->face)) || !outline->units_per_em)
        return "it is damaged, or has no outlines";
    return NULL;
}

static struct outline *open_quietly(const char *path, int index, const char **fault)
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
        mend_instance(outline->face);
    return outline;
}

struct outline *outline_open(const char *path, int index)
{
    const char *fault;
    struct outline *outline = open_quietly(path, index, &fault);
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

/* Its place among the axes, or -1. Unless `value` is NULL, it is brought within the axis's range.
 */
static int find_axis(const struct outline *outline, const char *tag, double *value)
{
    FT_MM_Var *axes;
    int found = -1;
    if (strlen(tag) < 4 || FT_Get_MM_Var(outline->face, &axes))
        return found;
    for (unsigned i = 0; i < axes->num_axis && i < AXES_MAX; i++) {
        const FT_Var_Axis *axis = &axes->axis[i];
        if (axis->tag != FT_MAKE_TAG(tag[0], tag[1], tag[2], tag[3]))
            continue;
        found = (int)i;
        if (value)
            *value = fmax((int32_t)axis->minimum, fmin((int32_t)axis->maximum, *value));
    }
    FT_Done_MM_Var(outline->library, axes);
    return found;
}

bool outline_has_axis(const struct outline *outline, const char *tag)
{
    return find_axis(outline, tag, NULL) >= 0;
}

void outline_coordinates(const struct outline *outline, float values[OUTLINE_AXES_MAX])
{
    FT_Fixed coordinates[AXES_MAX] = {0};
    FT_Get_Var_Design_Coordinates(outline->face, AXES_MAX, coordinates);
    for (size_t i = 0; i < AXES_MAX; i++)
        values[i] = (float)(int32_t)coordinates[i] / 65536;
}

bool outline_vary(struct outline *outline, const char *settings)
{
    FT_Fixed coordinates[AXES_MAX] = {0};
    FT_Get_Var_Design_Coordinates(outline->face, AXES_MAX, coordinates);
    for (const char *next = settings; *(next += strspn(next, " ")); next += strcspn(next, " ")) {
        const char *equals = strchr(next, '=');
        double value = equals ? strtod(equals + 1, NULL) * 65536 : 0;
        int axis = equals ? find_axis(outline, next, &value) : -1;
        if (axis < 0) {
            report_error(NULL, "the font '%s' has no axis '%.4s'", outline->postscript_name, next);
            return false;
        }
        coordinates[axis] = (FT_Fixed)value;
    }
    FT_Set_Var_Design_Coordinates(outline->face, AXES_MAX, coordinates);
    struct buffer name = {0};
    buffer_format(&name, "%s_%s", outline->postscript_name, settings);
    free(outline->postscript_name);
    outline->postscript_name = safe_name(buffer_string(&name));
    buffer_free(&name);
    outline->variations = memory_copy_string(settings);
    mark_redrawn(outline);
    return true;
}

/* FreeType does not paint the gradients and transforms of version 1 of COLR. */
bool outline_can_stand_in(const char *path, int index)
{
    const char *fault;
    struct outline *outline = open_quietly(path, index, &fault);
    bool can = outline && !outline->forbids_embedding &&
               (has_bitmaps(outline->face) || table_number(outline->face, TTAG_COLR, 0) == 0);
    outline_close(outline);
    return can;
}

bool outline_may_be_embedded(const struct outline *outline)
{
    const char *setting = getenv("CROFF_EMBED_RESTRICTED");
    if (!outline->forbids_embedding || (setting && strcmp(setting, "1") == 0))
        return true;
    report_warning(NULL,
                   "the licence of the font '%s' forbids embedding; readers will need it "
                   "installed",
                   outline->postscript_name);
    report_hint("if you have leave to embed it, set CROFF_EMBED_RESTRICTED=1");
    return false;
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
    return !glyph && code_point < PAGE_SIZE && is_symbolic(outline)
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
    while (is_symbolic(outline) && *code_point + 1 < PAGE_SIZE)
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
    if (has_bitmaps(outline->face)) {
        enum { COUNT_OFFSET = 34, ENTRY_SIZE = 4 };
        unsigned listed = table_number(outline->face, TTAG_hhea, COUNT_OFFSET);
        unsigned entry = glyph < listed || !listed ? glyph : listed - 1;
        *advance =
            outline_scale(outline, table_number(outline->face, TTAG_hmtx, entry * ENTRY_SIZE));
        *box = (struct outline_box){0, outline->descent, *advance, outline->ascent};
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

static bool has_layers(const struct outline *outline, unsigned glyph)
{
    FT_UInt layer, color;
    return outline->is_colored &&
           FT_Get_Color_Glyph_Layer(outline->face, glyph, &layer, &color, &(FT_LayerIterator){0});
}

bool outline_picture(const struct outline *outline, unsigned glyph, struct glyph_picture *picture)
{
    FT_Face face = outline->face;
    const FT_Bitmap *bitmap = &face->glyph->bitmap;
    if (!(has_bitmaps(face) || has_layers(outline, glyph)) ||
        FT_Load_Glyph(face, glyph, FT_LOAD_COLOR | FT_LOAD_NO_HINTING) ||
        FT_Render_Glyph(face->glyph, FT_RENDER_MODE_NORMAL) ||
        bitmap->pixel_mode != FT_PIXEL_MODE_BGRA || bitmap->pitch != 4 * (int)bitmap->width ||
        !bitmap->width || !bitmap->rows || !face->size->metrics.y_ppem)
        return false;
    double em = face->size->metrics.y_ppem;
    *picture = (struct glyph_picture){
        (int)bitmap->width,
        (int)bitmap->rows,
        bitmap->buffer,
        {face->glyph->bitmap_left / em, (face->glyph->bitmap_top - (int)bitmap->rows) / em},
        {bitmap->width / em, bitmap->rows / em}};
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
    if (has_bitmaps(outline->face) || has_layers(outline, glyph))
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
