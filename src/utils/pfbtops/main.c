/* pfbtops: turns a Type 1 font from its binary form into text. */
#include "base/diagnostic.h"
#include "base/options.h"
#include "base/output.h"
#include "base/sandbox.h"
#include "font/type1.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char help[] = "usage: pfbtops [font.pfb]\n"
                           "Turn a Type 1 font from its binary form (PFB) into text (PFA).\n";

static void read_font(const char *name, struct buffer *font)
{
    enum { BLOCK = 1 << 16, LARGEST = 1 << 28 };
    int descriptor = strcmp(name, "-") == 0 ? STDIN_FILENO : sandbox_open(name);
    ssize_t count = descriptor < 0 ? -1 : 1;
    while (count > 0 && font->length < LARGEST) {
        buffer_reserve(font, BLOCK);
        count = read(descriptor, font->data + font->length, BLOCK);
        font->length += count > 0 ? (size_t)count : 0;
    }
    if (count < 0)
        report_fatal(NULL, "cannot read '%s': %s", name, sandbox_strerror(errno));
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "pfbtops", .help = help, .letters = "v"};
    options_start(&options, argv);
    if (options_next(&options))
        options_exit_with_version(&options);
    if (options.operand_count > 1)
        options_usage_error(&options, "only one font can be converted at a time");
    const char *name = options.operand_count ? options.operands[0] : "-";

    struct buffer font = {0};
    read_font(name, &font);
    if (!type1_make_text(&font))
        report_fatal(&(struct location){name, 0}, "this is not a whole font in PFB form");
    const char *text = buffer_string(&font);
    for (size_t i = 0; i < font.length; i++)
        if (text[i] != '\r' || text[i + 1] != '\n')
            output_byte(output_standard(), text[i] == '\r' ? '\n' : text[i]);
    buffer_free(&font);
    return EXIT_SUCCESS;
}
