#include "image/converters.h"

#include "base/limit.h"
#include "base/sandbox.h"
#include "image/cache.h"
#include "image/formats.h"
#include "image/tool.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_CONVERSIONS = 2000, WORDS_MAX = 32 };

/* Each reads standard input and writes standard output. */
static const struct program {
    const char *name, *package, *options;
} ghostscript = {"gs", "ghostscript",
                 "-q -dSAFER -P- -dBATCH -dNOPAUSE -sstdout=%stderr -sOutputFile=- "
                 "-dAutoRotatePages=/None"},
  poppler = {"pdftocairo", "poppler-utils", "-f 1 -l 1"},
  librsvg = {"rsvg-convert", "librsvg (librsvg2-bin in Debian)", "-d 96 -p 96"};

#define GS_FROM_PDF "-dLastPage=1 -dUseCropBox -dNoUserUnit -dPDFSTOPONERROR "
/* Every font is embedded, and no image is made JPEG. */
#define GS_TO_PDF                                                                                  \
    "-sDEVICE=pdfwrite -dAutoFilterColorImages=false -dColorImageFilter=/FlateEncode "             \
    "-dAutoFilterGrayImages=false -dGrayImageFilter=/FlateEncode "                                 \
    "-c <</NeverEmbed[]>>setdistillerparams -f -_"

/* The best comes first. In the options, & stands for the width in pixels and then for the height,
 * and @ for the pixels to an inch. */
static const struct route {
    enum picture_kind from, to;
    const struct program *program;
    const char *options;
} routes[] = {
    {PICTURE_POSTSCRIPT, PICTURE_PDF, &ghostscript, GS_TO_PDF},
    {PICTURE_SVG, PICTURE_PDF, &librsvg, "-f pdf"},
    {PICTURE_SVG, PICTURE_POSTSCRIPT, &librsvg, "-f ps"},
    {PICTURE_SVG, PICTURE_PNG, &librsvg, "-f png -w & -h &"},
    {PICTURE_PDF, PICTURE_PDF, &poppler, "-pdf - -"},
    {PICTURE_PDF, PICTURE_PDF, &ghostscript, GS_FROM_PDF "-dPreserveAnnots=false " GS_TO_PDF},
    {PICTURE_PDF, PICTURE_POSTSCRIPT, &poppler, "-ps -origpagesizes -expand -r 300 - -"},
    {PICTURE_PDF, PICTURE_POSTSCRIPT, &ghostscript, GS_FROM_PDF "-sDEVICE=eps2write -"},
    {PICTURE_PDF, PICTURE_SVG, &poppler, "-svg - -"},
    {PICTURE_PDF, PICTURE_PNG, &poppler,
     "-png -transp -singlefile -cropbox -scale-to-x & -scale-to-y & - -"},
    {PICTURE_PDF, PICTURE_PNG, &ghostscript, GS_FROM_PDF "-sDEVICE=pngalpha -r@ -"},
};

struct task {
    struct conversion conversion;
    /* What the result depends on. It starts with the converter's input. */
    struct buffer key;
    size_t input_length;
    char *path; /* for the converter to read instead, so that it finds what the picture links to */
};

static void prepare(struct task *task, const struct picture *picture)
{
    if (picture->kind == PICTURE_POSTSCRIPT)
        eps_add_as_page(picture, &task->key);
    else
        buffer_add(&task->key, picture->contents.data, picture->contents.length);
    task->input_length = task->key.length;
    if (picture->kind == PICTURE_SVG && svg_add_linked_files(picture, &task->key))
        task->path = realpath(picture->path, NULL);
    buffer_format(&task->key, "\ncroff " PACKAGE_VERSION " to %d, %lu by %lu\n",
                  (int)task->conversion.kind, (unsigned long)task->conversion.columns,
                  (unsigned long)task->conversion.rows);
}

static bool follow(const struct route *route, char *program, const struct task *task,
                   struct picture *picture, struct buffer *result)
{
    struct buffer text = {0}, complaint = {0};
    uint32_t next_size = task->conversion.columns;
    buffer_format(&text, "%s ", route->program->options);
    for (const char *byte = route->options; *byte; byte++)
        if (*byte == '&') {
            buffer_add_integer(&text, next_size);
            next_size = task->conversion.rows;
        } else if (*byte == '@') {
            buffer_format(&text, "%.3f", next_size * 72.0 * picture->pdf.unit / picture->width);
        } else {
            buffer_add_byte(&text, *byte);
        }
    char *words[WORDS_MAX] = {program}, **last = words, *rest;
    for (char *word = buffer_string(&text); (*++last = strtok_r(word, " ", &rest));)
        word = NULL;
    *last = task->path;
    bool is_done =
        tool_run(words, (struct span){task->key.data, task->input_length}, result, &complaint) ||
        picture_fail(picture, "%s %s", route->program->name, buffer_string(&complaint));
    buffer_free(&text);
    buffer_free(&complaint);
    return is_done;
}

/* A document can ask for conversions without end, and their time is not counted as ours. */
static bool may_convert(struct picture *picture)
{
    static long long count;
    long long limit = limit_value("conversions", USUAL_CONVERSIONS, LLONG_MAX);
    return ++count <= limit ||
           picture_fail(picture,
                        "too many pictures have been converted; the limit is conversions=%lld, "
                        "which CROFF_LIMITS can raise",
                        limit);
}

/* A converter would show what it can of a damaged page, and succeed. */
static bool has_sound_page(struct picture *picture)
{
    struct buffer page = {0};
    const char *fault = picture->kind == PICTURE_PDF && !picture->pdf.is_doubtful
                            ? pdf_file_page_contents(&picture->pdf, &page)
                            : NULL;
    buffer_free(&page);
    return !fault || picture_fail(picture, "%s", fault);
}

/* The fault that is left is that of the last converter tried. */
static bool try_routes(struct picture *picture, const struct task *task, struct buffer *result)
{
    const struct program *best = NULL;
    bool has_tried = false, is_done = false;
    for (const struct route *route = routes; route < routes + COUNT_OF(routes) && !is_done;
         route++) {
        if (route->from != picture->kind || route->to != task->conversion.kind)
            continue;
        char *program = tool_find(route->program->name);
        best = best ? best : route->program;
        has_tried |= program != NULL;
        is_done = program && may_convert(picture) && follow(route, program, task, picture, result);
        free(program);
    }
    if (!has_tried && best)
        picture_fail(picture, "%s is needed to convert it; install %s", best->name, best->package);
    return is_done;
}

bool converters_run(struct picture *picture, struct conversion conversion, struct buffer *result)
{
    if (sandbox_is_on())
        return picture_fail(picture, "it needs a converter, which the sandbox does not allow");
    struct task task = {.conversion = conversion};
    prepare(&task, picture);
    bool is_done = cache_fetch(span_in(&task.key), result);
    if (!is_done && (is_done = has_sound_page(picture) && try_routes(picture, &task, result)))
        cache_store(span_in(&task.key), span_in(result));
    buffer_free(&task.key);
    free(task.path);
    return is_done;
}
