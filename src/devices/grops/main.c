/* grops: the output driver for PostScript. */
#include "ps.h"

#include "base/confinement.h"
#include "image/raster.h"

#include <stdlib.h>

static const char help[] =
    "usage: grops [-glm] [-b bits] [-c copies] [-F folder] [-I folder] [-p paper]\n"
    "             [-P prologue] [-w thickness] [file ...]\n"
    "Turn troff's output for the ps device into PostScript.\n"
    "\n"
    "  -p paper      the paper size: a name such as a4, or length,width such as 9i,6i\n"
    "  -l            print in landscape\n"
    "  -g            let the printer work out the paper length\n"
    "  -c copies     print each page this many times\n"
    "  -m            feed the paper by hand\n"
    "  -w thickness  of rules, in thousandths of an em (40)\n"
    "  -I folder     look here first for pictures and included files\n"
    "  -F folder     look here first for device and font descriptions\n"
    "  -P prologue   use this prologue from the font path\n"
    "  -b bits       leave out what old spoolers refuse; 16 leaves out the paper size\n"
    "  -v            print the version\n";

static const struct driver_calls calls = {
    .begin_document = document_begin,
    .end_document = document_end,
    .begin_page = document_begin_page,
    .end_page = document_end_page,
    .glyphs = text_set_glyphs,
    .draw = graphics_draw,
    .control = controls_obey,
};

static void read_options(struct options *options, struct ps *ps)
{
    for (int letter; (letter = options_next(options));)
        switch (letter) {
        case 'b':
            ps->workarounds = driver_option_number(options, letter, 0);
            break;
        case 'c':
            ps->copies = driver_option_number(options, letter, 1);
            break;
        case 'g':
            ps->guesses_length = true;
            break;
        case 'm':
            ps->feeds_manually = true;
            break;
        case 'P':
            ps->prologue_name = options->argument;
            break;
        default:
            driver_option(&ps->driver, options, letter);
        }
}

int main(int argc, char **argv)
{
    (void)argc;
    const char *prologue = getenv("GROPS_PROLOGUE");
    struct ps ps = {.driver = {.calls = &calls, .context = &ps},
                    .workarounds = -1,
                    .prologue_name = prologue && *prologue ? prologue : "prologue"};
    struct options options = {.program = "grops", .help = help, .letters = "b:c:F:gI:lmp:P:vw:"};
    options_start(&options, argv);
    read_options(&options, &ps);

    if (ps.prologue_name[0] == '/')
        confinement_allow_reading(ps.prologue_name);
    raster_prepare_for_confinement();
    confine(NEEDS_FILES_AND_MODULES);
    int status = driver_run(&ps.driver, options.operands, options.operand_count);
    document_free(&ps);
    driver_free(&ps.driver);
    return status;
}
