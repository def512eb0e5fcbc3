/* grotty: the output driver for terminals. */
#include "tty.h"

#include "base/confinement.h"

#include <stdlib.h>

enum { FILLER_LIMIT = 30 * 1000 * 1000 };

static const char help[] =
    "usage: grotty [-bBcdfhiortuU] [-F folder] [file ...]\n"
    "Turn troff's output for the ascii, latin1 and utf8 devices into text for a terminal.\n"
    "\n"
    "  -c         show bold and italic by overstriking, without escape sequences\n"
    "  -b, -u     with -c, do not show bold, or italic\n"
    "  -B, -U     with -c, show bold italic as bold, or as italic\n"
    "  -i, -r     show italic as italic, or in reverse video, and not underlined\n"
    "  -t         use 24-bit colour\n"
    "  -d         draw no rules\n"
    "  -f         end pages with a form feed\n"
    "  -h         use tabs for long spaces\n"
    "  -o         where glyphs share a cell, show only the last\n"
    "  -F folder  look here first for device and font descriptions\n"
    "  -v         print the version\n";

static void read_options(struct options *options, struct driver *driver, struct tty *tty)
{
    for (int letter; (letter = options_next(options));)
        switch (letter) {
        case 'b':
            tty->hidden_styles |= STYLE_BOLD;
            break;
        case 'u':
            tty->hidden_styles |= STYLE_ITALIC;
            break;
        case 'B':
            tty->bold_italic_style = STYLE_BOLD;
            break;
        case 'U':
            tty->bold_italic_style = STYLE_ITALIC;
            break;
        case 'c':
            tty->terminal.uses_sgr = false;
            break;
        case 'd':
            tty->ignores_drawing = true;
            break;
        case 'f':
            tty->page.uses_form_feeds = true;
            break;
        case 'h':
            tty->terminal.uses_tabs = true;
            break;
        case 'i':
            tty->terminal.italic_form = ITALIC_SLANTED;
            break;
        case 'r':
            if (tty->terminal.italic_form != ITALIC_SLANTED)
                tty->terminal.italic_form = ITALIC_REVERSED;
            break;
        case 'o':
            tty->page.overstrikes = false;
            break;
        case 't':
            tty->has_direct_color = true;
            break;
        default:
            driver_option(driver, options, letter);
        }
}

int main(int argc, char **argv)
{
    (void)argc;
    struct tty tty = {
        .terminal = {.output = output_standard(), .uses_sgr = !getenv("GROFF_NO_SGR")},
        .page = {.overstrikes = true},
        .bold_italic_style = STYLE_BOLD | STYLE_ITALIC,
    };
    struct driver driver = {.calls = &tty_calls, .context = &tty};
    /* -I has no use here, but the front end passes it to every driver. */
    struct options options = {.program = "grotty", .help = help, .letters = "bBcdfF:hiI:ortuUv"};
    options_start(&options, argv);
    read_options(&options, &driver, &tty);
    tty.filler_limit = driver_limit("cells", FILLER_LIMIT);

    confine(NEEDS_FILES);
    int status = driver_run(&driver, options.operands, options.operand_count);
    driver_free(&driver);
    tty_free(&tty);
    return status;
}
