#include "picture.h"

#include "draw.h"
#include "input.h"
#include "keywords.h"
#include "scope.h"
#include "statement.h"

#include <stdlib.h>
#include <string.h>

void pic_start(struct pic *pic)
{
    pic->names.entry_size = sizeof(struct name);
    keywords_install(pic);
    settings_install(pic);
    limits_start(pic);
}

void pic_free(struct pic *pic)
{
    for (size_t i = 0; i < pic->names.capacity; i++)
        if (pic->names.slots[i])
            free(((struct name *)pic->names.slots[i])->macro);
    name_table_free(&pic->names);
    arena_free(&pic->arena);
    buffer_free(&pic->scratch);
    free(pic->sources);
    free(pic->held);
    free(pic->shadows);
    free(pic->objects);
}

/* Anything after the width, even its unit, hides the height. */
static struct point requested_size(const char *arguments)
{
    char *end;
    double width = strtod(arguments, &end), height = strtod(end, NULL);
    return (struct point){isfinite(width) ? width : 0, isfinite(height) ? height : 0};
}

static double choose_scale(struct pic *pic, const struct picture *picture)
{
    struct point size = point_subtract(picture->extent.high, picture->extent.low);
    struct point wanted = requested_size(picture->arguments);
    if (!isfinite(size.x + size.y))
        fail(pic, "the picture is too large");
    double scale = setting(pic, SETTING_SCALE);
    if (scale <= 0) {
        complain(pic, "'scale' must be positive, not %g", scale);
        scale = 1;
    }
    if (wanted.x != 0 || wanted.y != 0) {
        double fitted =
            fmax(wanted.x > 0 ? size.x / wanted.x : 0, wanted.y > 0 ? size.y / wanted.y : 0);
        return fitted > 0 ? fitted : scale;
    }
    double widest = setting(pic, SETTING_MAXPSWID), tallest = setting(pic, SETTING_MAXPSHT);
    return fmax(scale, fmax(widest > 0 ? size.x / widest : 0, tallest > 0 ? size.y / tallest : 0));
}

static void run_text(struct pic *pic, const char *text)
{
    struct source *source =
        input_push(pic, text, (struct location){pic->location.file, pic->location.line + 1});
    source->is_file = source->is_fenced = true;
    run_source(pic);
}

static void interpret(struct pic *pic, const char *text)
{
    if (setjmp(pic->escape) == 0) {
        run_text(pic, text);
    } else {
        pic->has_failed = true;
        if (pic->block_depth)
            pic->object_count = pic->outer_object_count;
    }
    input_clear(pic);
    scope_end_picture(pic);
}

static bool finish(struct pic *pic, struct picture *picture)
{
    if (setjmp(pic->escape) != 0) {
        pic->has_failed = true;
        return false;
    }
    draw_objects(pic, picture);
    picture->units_per_inch = choose_scale(pic, picture);
    picture->name = pic->figure_name;
    return true;
}

bool picture_build(struct pic *pic, struct picture *picture, const char *text)
{
    arena_free(&pic->arena);
    limits_begin_picture(pic);
    pic->is_over_limit = false;
    pic->object_count = 0;
    pic->cursor = (struct cursor){.direction = DIRECTION_RIGHT};
    pic->figure_name = "graph";
    pic->location = picture->start;
    interpret(pic, text);
    pic->location = picture->start;
    return !pic->is_over_limit && pic->object_count > 0 && finish(pic, picture);
}
