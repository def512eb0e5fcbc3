/* grodvi: the output driver for TeX's DVI format. */
#include "dvi.h"

#include "base/confinement.h"

static const char help[] =
    "usage: grodvi [-dl] [-F folder] [-p paper] [-w thickness] [file ...]\n"
    "Turn troff's output for the dvi device into TeX's DVI format.\n"
    "\n"
    "  -p paper      the paper size: a name such as a4, or length,width such as 9i,6i\n"
    "  -l            print in landscape\n"
    "  -w thickness  of rules, in thousandths of an em (40)\n"
    "  -d            use no tpic specials: draw only level and upright lines\n"
    "  -F folder     look here first for device and font descriptions\n"
    "  -v            print the version\n";

static const struct driver_calls calls = {
    .begin_document = document_begin,
    .end_document = document_end,
    .begin_page = document_begin_page,
    .end_page = document_end_page,
    .glyphs = text_set_glyphs,
    .draw = graphics_draw,
    .control = document_control,
};

int main(int argc, char **argv)
{
    (void)argc;
    struct dvi dvi = {.driver = {.calls = &calls, .context = &dvi},
                      .fonts = {.entry_size = sizeof(struct sized_font)}};
    struct options options = {.program = "grodvi", .help = help, .letters = "dF:I:lp:vw:"};
    options_start(&options, argv);
    for (int letter; (letter = options_next(&options));)
        if (letter == 'd')
            dvi.avoids_tpic = true;
        else
            driver_option(&dvi.driver, &options, letter);

    confine(NEEDS_FILES);
    int status = driver_run(&dvi.driver, options.operands, options.operand_count);
    name_table_free(&dvi.fonts);
    buffer_free(&dvi.early);
    driver_free(&dvi.driver);
    return status;
}
