/* gropng: the output driver for PNG pictures of pages. */
#include "painter.h"

#include "base/confinement.h"
#include "base/sandbox.h"
#include "image/raster.h"

#include <stdlib.h>
#include <unistd.h>

enum { USUAL_DOTS_PER_INCH = 144 };

static const char help[] =
    "usage: gropng [-clt] [-b pixels] [-F folder] [-I folder] [-o file] [-p paper]\n"
    "              [-r dots-per-inch] [-w thickness] [file ...]\n"
    "Draw troff's output for the png device as PNG pictures.\n"
    "\n"
    "  -o file       write here; with %d in the name, each page gets a file\n"
    "  -r dots       per inch (144)\n"
    "  -c            crop to what is drawn\n"
    "  -b pixels     add a blank border\n"
    "  -t            leave the paper transparent\n"
    "  -p paper      the paper size: a name such as a4, or length,width such as 9i,6i\n"
    "  -l            turn the paper to landscape\n"
    "  -w thickness  of rules, in thousandths of an em (40)\n"
    "  -I folder     look here first for pictures\n"
    "  -F folder     look here first for device and font descriptions\n"
    "  -v            print the version\n";

static const struct driver_calls calls = {
    .end_document = page_end_document,
    .begin_page = page_begin,
    .end_page = page_end,
    .glyphs = text_set_glyphs,
    .draw = graphics_draw,
    .control = controls_obey,
};

static void read_options(struct options *options, struct painter *painter)
{
    for (int letter; (letter = options_next(options));)
        switch (letter) {
        case 'b':
            painter->border = driver_option_number(options, letter, 0);
            if (painter->border > RASTERIZER_SIDE_MAX / 2)
                options_usage_error(options, "a border of %d pixels is too wide", painter->border);
            break;
        case 'c':
            painter->crops = true;
            break;
        case 'o':
            painter->file_pattern = options->argument;
            if (page_pattern_kind(options->argument) == PATTERN_INVALID)
                options_usage_error(options, "after %% in -o comes d, 0Nd or %%");
            break;
        case 'r':
            painter->dots_per_inch = driver_option_number(options, letter, 1);
            break;
        case 't':
            painter->is_transparent = true;
            break;
        default:
            driver_option(&painter->driver, options, letter);
        }
}

/* Fontconfig's settings and caches may be anywhere, so they are read beforehand. */
static void confine_painter(struct painter *painter)
{
    catalog_open(&painter->catalog);
    catalog_each_file(&painter->catalog, confinement_allow_reading);
    if (painter->file_pattern) {
        char *folder = memory_copy_text(painter->file_pattern, strcspn(painter->file_pattern, "%"));
        folder[path_base_name(folder) - folder] = '\0';
        confinement_allow_writing(*folder ? folder : ".");
        free(folder);
    }
    raster_prepare_for_confinement();
    confine(NEEDS_FILES_AND_MODULES);
}

int main(int argc, char **argv)
{
    (void)argc;
    struct painter painter = {.driver = {.calls = &calls, .context = &painter},
                              .dots_per_inch = USUAL_DOTS_PER_INCH};
    struct options options = {.program = "gropng", .help = help, .letters = "b:cF:I:lo:p:r:tvw:"};
    options_start(&options, argv);
    read_options(&options, &painter);
    if (!painter.file_pattern && isatty(STDOUT_FILENO))
        report_fatal(NULL, "a picture is no use on a terminal; redirect it to a file");

    if (sandbox_is_on())
        confine_painter(&painter);
    int status = driver_run(&painter.driver, options.operands, options.operand_count);
    text_free(&painter);
    driver_free(&painter.driver);
    return status;
}
