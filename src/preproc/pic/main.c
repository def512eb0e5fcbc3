/* pic: options and operands. */
#include "base/confinement.h"
#include "base/options.h"
#include "base/strays.h"
#include "document.h"
#include "picture.h"

#include <stdlib.h>
#include <string.h>

static const char help[] = "usage: pic [-CnSU] [-T device] [file ...]\n"
                           "       pic -t [-cCSUz] [file ...]\n"
                           "Translate the pictures in a troff or TeX document.\n"
                           "\n"
                           "  -c         write TeX, and read requests as tpic does\n"
                           "  -C         take .PS and .PE even with no space after them\n"
                           "  -n         use only the drawing commands of AT&T troff\n"
                           "  -S         never run sh commands, even with -U\n"
                           "  -t         write TeX\n"
                           "  -T device  write SVG if the device is html or xhtml\n"
                           "  -U         run sh commands\n"
                           "  -z         in TeX, draw dots as lines of no length\n";

static void read_options(struct options *options, struct document *document)
{
    struct writer *writer = &document->writer;
    bool is_locked = false, wants_tex = false, wants_svg = false;
    for (int letter; (letter = options_next(options));) {
        switch (letter) {
        case 'c':
            wants_tex = writer->imitates_tpic = true;
            break;
        case 'C':
            document->is_compatible = true;
            break;
        case 'n':
            writer->avoids_extensions = true;
            break;
        case 'S':
            is_locked = true;
            break;
        case 't':
            wants_tex = true;
            break;
        case 'T':
            wants_svg = !strcmp(options->argument, "html") || !strcmp(options->argument, "xhtml");
            break;
        case 'U':
            document->pic.is_unsafe = true;
            break;
        case 'z':
            writer->dots_are_lines = true;
            break;
        case 'v':
            options_exit_with_version(options);
        default: /* -D, -p and -x of other versions ask for what is always done */
            break;
        }
    }
    writer->language = wants_tex ? LANGUAGE_TEX : wants_svg ? LANGUAGE_SVG : LANGUAGE_TROFF;
    document->pic.is_unsafe &= !is_locked;
    document->pic.command_character = wants_tex && !writer->imitates_tpic ? '\\' : '.';
    document->pic.allows_solid_heads = wants_tex || !writer->avoids_extensions;
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "pic", .help = help, .letters = "cCDnpStT:Uvxz"};
    struct document document = {.writer.output = output_standard()};
    options_start(&options, argv);
    strays_ask(STRAYS_KEPT);
    read_options(&options, &document);
    confine(NEEDS_FILES);
    pic_start(&document.pic);

    /* Without a macro package, .PS and .PE are to do nothing, quietly. */
    if (document.writer.language != LANGUAGE_TEX)
        output_string(document.writer.output, ".if !dPS .ds PS\n.if !dPE .ds PE\n");
    if (options.operand_count == 0)
        document_copy_file(&document, "-", NULL);
    for (int i = 0; i < options.operand_count; i++)
        document_copy_file(&document, options.operands[i], NULL);
    output_flush(document.writer.output);
    pic_free(&document.pic);
    return document.pic.has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
