#include "face/rasterizer.h"

#include "base/diagnostic.h"
#include "base/memory.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H
#include FT_STROKER_H

/* FreeType counts 64ths of a pixel, and refuses coordinates much beyond this many pixels. */
enum { SUBPIXELS = 64, PIXELS_MAX = 100000 };

/* A curve takes three entries, of which the last has the step. */
struct path_point {
    FT_Vector place;
    enum { POINT_MOVE, POINT_LINE, POINT_GUIDE, POINT_CURVE } kind;
    bool closes;
};

struct rasterizer {
    FT_Library library;
    FT_Stroker stroker;
    FT_Raster_Params parameters;
    run_receiver *receive;
    void *context;
    struct path_point *points;
    size_t count, capacity, contour_count;
};

static void give_runs(int y, int count, const FT_Span *spans, void *user)
{
    const struct rasterizer *rasterizer = user;
    for (const FT_Span *span = spans; span < spans + count; span++)
        if (span->coverage)
            rasterizer->receive(rasterizer->context, span->x, y, span->len, span->coverage);
}

struct rasterizer *rasterizer_open(int width, int height, run_receiver *receive, void *context)
{
    struct rasterizer *rasterizer = memory_zeroed(1, sizeof *rasterizer);
    if (FT_Init_FreeType(&rasterizer->library) ||
        FT_Stroker_New(rasterizer->library, &rasterizer->stroker))
        report_fatal(NULL, "FreeType does not start");
    rasterizer->parameters =
        (FT_Raster_Params){.flags = FT_RASTER_FLAG_AA | FT_RASTER_FLAG_DIRECT | FT_RASTER_FLAG_CLIP,
                           .gray_spans = give_runs,
                           .user = rasterizer,
                           .clip_box = {0, 0, width, height}};
    rasterizer->receive = receive;
    rasterizer->context = context;
    return rasterizer;
}

void rasterizer_close(struct rasterizer *rasterizer)
{
    FT_Stroker_Done(rasterizer->stroker);
    FT_Done_FreeType(rasterizer->library);
    free(rasterizer->points);
    free(rasterizer);
}

static FT_Pos in_subpixels(double pixels)
{
    return lround(fmax(-PIXELS_MAX, fmin(PIXELS_MAX, pixels)) * SUBPIXELS);
}

void rasterizer_add(void *context, enum path_step step, const struct point *points)
{
    struct rasterizer *rasterizer = context;
    if (step == PATH_CLOSE) {
        if (rasterizer->count)
            rasterizer->points[rasterizer->count - 1].closes = true;
        return;
    }
    int count = step == PATH_CURVE ? 3 : 1;
    ARRAY_RESERVE(rasterizer->points, rasterizer->capacity, rasterizer->count + (size_t)count);
    rasterizer->contour_count += step == PATH_MOVE;
    for (int i = 0; i < count; i++)
        rasterizer->points[rasterizer->count++] =
            (struct path_point){{in_subpixels(points[i].x), in_subpixels(points[i].y)},
                                step == PATH_MOVE   ? POINT_MOVE
                                : step == PATH_LINE ? POINT_LINE
                                : i < 2             ? POINT_GUIDE
                                                    : POINT_CURVE,
                                false};
}

static bool make_outline(struct rasterizer *rasterizer, size_t points, size_t contours,
                         FT_Outline *outline)
{
    return points <= SHRT_MAX &&
           !FT_Outline_New(rasterizer->library, (FT_UInt)points, (FT_Int)contours, outline);
}

static bool render_and_free(struct rasterizer *rasterizer, FT_Outline *outline)
{
    FT_Error error = FT_Outline_Render(rasterizer->library, outline, &rasterizer->parameters);
    FT_Outline_Done(rasterizer->library, outline);
    return !error;
}

bool rasterizer_fill(struct rasterizer *rasterizer)
{
    size_t count = rasterizer->count, contour_count = rasterizer->contour_count, contour = 0;
    rasterizer->count = rasterizer->contour_count = 0;
    FT_Outline outline;
    if (!count || !make_outline(rasterizer, count, contour_count, &outline))
        return !count;
    for (size_t i = 0; i < count; i++) {
        const struct path_point *point = &rasterizer->points[i];
        outline.points[i] = point->place;
        outline.tags[i] = point->kind == POINT_GUIDE ? FT_CURVE_TAG_CUBIC : FT_CURVE_TAG_ON;
        contour += i > 0 && point->kind == POINT_MOVE;
        outline.contours[contour] = (short)i;
    }
    return render_and_free(rasterizer, &outline);
}

/* Stroke points[0] to points[last], which are part of one contour. */
static bool stroke_piece(struct rasterizer *rasterizer, struct path_point *points, size_t last,
                         bool is_closed)
{
    FT_Stroker stroker = rasterizer->stroker;
    FT_Stroker_Rewind(stroker);
    FT_Error error = FT_Stroker_BeginSubPath(stroker, &points->place, !is_closed);
    bool has_length = false;
    for (struct path_point *point = points + 1; point <= points + last && !error; point++) {
        has_length |= point->place.x != points->place.x || point->place.y != points->place.y;
        if (point->kind == POINT_LINE)
            error = FT_Stroker_LineTo(stroker, &point->place);
        else if (point->kind == POINT_CURVE)
            error = FT_Stroker_CubicTo(stroker, &point[-2].place, &point[-1].place, &point->place);
    }
    /* A line of no length leaves a dot. */
    if (!has_length && !error)
        error = FT_Stroker_LineTo(stroker, &(FT_Vector){points->place.x + 1, points->place.y});
    FT_UInt point_count, contour_count;
    FT_Outline outline;
    if (error || FT_Stroker_EndSubPath(stroker) ||
        FT_Stroker_GetCounts(stroker, &point_count, &contour_count) ||
        !make_outline(rasterizer, point_count, contour_count, &outline))
        return false;
    outline.n_points = outline.n_contours = 0;
    FT_Stroker_Export(stroker, &outline);
    return render_and_free(rasterizer, &outline);
}

/* A long contour is drawn in pieces, whose round ends look the same as corners. */
static bool stroke_contour(struct rasterizer *rasterizer, struct path_point *points, size_t last)
{
    enum { PIECE = 300 };
    if (last <= PIECE)
        return stroke_piece(rasterizer, points, last, points[last].closes);
    bool is_drawn = true;
    for (size_t start = 0, end; start < last; start = end) {
        for (end = last - start < PIECE ? last : start + PIECE; points[end].kind == POINT_GUIDE;)
            end++;
        is_drawn &= stroke_piece(rasterizer, points + start, end - start, false);
    }
    struct path_point closing[] = {points[last], {points->place, POINT_LINE, false}};
    return (!points[last].closes || stroke_piece(rasterizer, closing, 1, false)) && is_drawn;
}

bool rasterizer_stroke(struct rasterizer *rasterizer, double width)
{
    FT_Stroker_Set(rasterizer->stroker, in_subpixels(width / 2), FT_STROKER_LINECAP_ROUND,
                   FT_STROKER_LINEJOIN_ROUND, 0);
    bool is_drawn = true;
    for (size_t start = 0, end; start < rasterizer->count; start = end) {
        for (end = start + 1;
             end < rasterizer->count && rasterizer->points[end].kind != POINT_MOVE;)
            end++;
        is_drawn &= stroke_contour(rasterizer, rasterizer->points + start, end - start - 1);
    }
    rasterizer->count = rasterizer->contour_count = 0;
    return is_drawn;
}
