/* gropdf: the output driver for PDF. */
#include "pdf.h"

#include "base/confinement.h"
#include "image/raster.h"

#include <stdlib.h>
#include <string.h>

static const char help[] =
    "usage: gropdf [-delsW] [-f bits] [-F folder] [-I folder] [-p paper] [--pdfver 1.4|1.7]\n"
    "              [-u[cmap-file]] [-w thickness] [-y foundry] [file ...]\n"
    "Turn troff's output for the pdf device into PDF.\n"
    "\n"
    "  -p paper      the paper size: a name such as a4, or length,width such as 9i,6i\n"
    "  -l            turn the paper to landscape\n"
    "  -w thickness  of rules, in thousandths of an em (40)\n"
    "  -I folder     look here first for pictures\n"
    "  -F folder     look here first for device and font descriptions\n"
    "  -y foundry    prefer this foundry's files in the download lists\n"
    "  -d            do not compress, so that the file can be read as text\n"
    "  -e            embed all fonts, as is the default\n"
    "  -f bits       the sum of 1 subset fonts, 4 compress, 8 do not embed (7)\n"
    "  --pdfver 1.4  leave out object streams, for old readers\n"
    "  -u            leave out the maps from glyphs to text; -uFILE supplies one\n"
    "  -s            end the file with a comment that counts the pages\n"
    "  -W            fail if there was a warning\n"
    "  -v            print the version\n";

enum { OPTION_PDF_VERSION = 256 };
enum format_bit { FORMAT_SUBSET = 1, FORMAT_COMPRESS = 4, FORMAT_NO_EMBEDDING = 8 };

static const struct long_option long_options[] = {
    {"format-options", 'f', true}, {"pdfver", OPTION_PDF_VERSION, true}, {0}};

static const struct driver_calls calls = {
    .begin_document = document_begin,
    .end_document = document_end,
    .begin_page = pages_begin,
    .end_page = pages_end,
    .glyphs = text_set_glyphs,
    .draw = graphics_draw,
    .control = controls_obey,
};

struct choices {
    int format;
    bool is_readable, is_strict;
};

static void read_option(struct options *options, int letter, struct pdf *pdf,
                        struct choices *choices)
{
    switch (letter) {
    case 'd':
        choices->is_readable = true;
        break;
    case 'e':
        choices->format &= ~FORMAT_NO_EMBEDDING;
        break;
    case 'f':
        choices->format = driver_option_number(options, letter, 0);
        break;
    case 's':
        pdf->prints_statistics = true;
        break;
    case 'u': /* Its argument is optional, and so must be attached. */
        pdf->fonts.maps_to_unicode = options->cluster && *options->cluster;
        pdf->fonts.unicode_map_file = options->cluster;
        options->cluster = NULL;
        break;
    case 'W':
        choices->is_strict = true;
        break;
    case 'y':
        pdf->fonts.downloads.foundry = options->argument;
        break;
    case OPTION_PDF_VERSION:
        pdf->writer.packs_objects = strcmp(options->argument, "1.7") == 0;
        if (!pdf->writer.packs_objects && strcmp(options->argument, "1.4") != 0)
            options_usage_error(options, "--pdfver takes 1.4 or 1.7, not '%s'", options->argument);
        break;
    default:
        driver_option(&pdf->driver, options, letter);
    }
}

/* The command line with the words of GROPDF_OPTIONS before its arguments. */
static char **add_standing_options(int count, char **argv, struct arena *arena)
{
    const char *text = getenv("GROPDF_OPTIONS");
    if (!text || !count)
        return argv;
    char **words = arena_allocate(arena, (strlen(text) + (size_t)count + 1) * sizeof *words),
         **next = words;
    *next++ = argv[0];
    for (struct span word; (word = control_word(&text)).length;)
        *next++ = arena_copy_text(arena, word.data, word.length);
    memcpy(next, argv + 1, (size_t)count * sizeof *argv);
    return words;
}

int main(int argc, char **argv)
{
    const char *no_slides = getenv("GROPDF_NOSLIDE");
    struct pdf pdf = {.driver = {.calls = &calls, .context = &pdf},
                      .writer = {.packs_objects = true},
                      .fonts = {.maps_to_unicode = true},
                      .slides = {.is_off = no_slides && *no_slides && strcmp(no_slides, "0") != 0}};
    struct choices choices = {.format = FORMAT_SUBSET | FORMAT_COMPRESS};
    struct options options = {.program = "gropdf",
                              .help = help,
                              .letters = "def:F:I:lp:suvw:Wy:",
                              .long_options = long_options};
    options_start(&options, add_standing_options(argc, argv, &pdf.arena));
    for (int letter; (letter = options_next(&options));)
        read_option(&options, letter, &pdf, &choices);
    pdf.writer.compresses = choices.format & FORMAT_COMPRESS && !choices.is_readable;
    pdf.fonts.subsets = choices.format & FORMAT_SUBSET;
    pdf.fonts.embeds = !(choices.format & FORMAT_NO_EMBEDDING);

    if (pdf.fonts.unicode_map_file)
        confinement_allow_reading(pdf.fonts.unicode_map_file);
    raster_prepare_for_confinement();
    confine(NEEDS_FILES_AND_MODULES);
    int status = driver_run(&pdf.driver, options.operands, options.operand_count);
    if (choices.is_strict && (pdf.has_warned || pdf.fonts.has_warned))
        status = EXIT_FAILURE;
    clusters_free(&pdf);
    document_free(&pdf);
    driver_free(&pdf.driver);
    return status;
}
