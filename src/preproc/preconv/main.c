/* preconv: writes text in any encoding as ASCII with \[uXXXX] escapes. man-db runs it in a sandbox
 * where it may do little but open files for reading. */
#include "base/confinement.h"
#include "base/diagnostic.h"
#include "base/edition.h"
#include "base/encoding.h"
#include "base/options.h"
#include "base/output.h"
#include "base/reader.h"
#include "base/sandbox.h"
#include "base/utf8.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

static const char help[] = "usage: preconv [-dr] [-D encoding] [-e encoding] [file ...]\n"
                           "Write text as ASCII with roff escapes for all other characters.\n"
                           "\n"
                           "  -e encoding  read the input in this encoding\n"
                           "  -D encoding  read input that is not UTF-8 in this encoding\n"
                           "  -d           say which encoding each file was read in\n"
                           "  -r           add no .lf lines\n";

enum { NO_BREAK_SPACE = 0xA0, SOFT_HYPHEN = 0xAD };

struct settings {
    const char *encoding, *fallback;
    bool tells_encoding, raw;
};

static void write_escape(struct output *output, uint32_t code)
{
    if (code == SOFT_HYPHEN) {
        output_string(output, "\\%");
        return;
    }
    if (code == NO_BREAK_SPACE && edition_current()->stretches_no_break_space) {
        output_string(output, "\\~");
        return;
    }
    output_bytes(output, "\\[u", 3);
    for (int shift = code > 0xFFFFF ? 20 : code > 0xFFFF ? 16 : 12; shift >= 0; shift -= 4)
        output_byte(output, "0123456789ABCDEF"[code >> shift & 0xF]);
    output_byte(output, ']');
}

static void write_block(struct output *output, struct span block)
{
    const char *next = block.data, *end = block.data + block.length;
    while (next < end) {
        const char *plain = next;
        while (next < end && (unsigned char)*next < 0x80)
            next++;
        output_bytes(output, plain, (size_t)(next - plain));
        if (next < end) {
            uint32_t code = 0;
            next += utf8_decode(next, (size_t)(end - next), &code);
            write_escape(output, code);
        }
    }
}

static bool convert_file(const char *path, const struct settings *settings)
{
    struct reader *reader = reader_open(path);
    if (!reader) {
        report_error(NULL, "cannot open '%s': %s", path, sandbox_strerror(errno));
        return false;
    }
    reader_force_encoding(reader, settings->encoding);
    reader_suggest_encoding(reader, settings->fallback);
    struct output *output = output_standard();
    if (!settings->raw)
        output_line_marker(output, 1, path);
    for (struct span block; reader_next_block(reader, &block);)
        write_block(output, block);
    if (settings->tells_encoding)
        fprintf(stderr, "preconv: read '%s' as %s\n", path, reader_encoding(reader));
    reader_close(reader);
    return true;
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "preconv", .help = help, .letters = "dD:e:hrv"};
    struct settings settings = {0};
    options_start(&options, argv);
    for (int letter; (letter = options_next(&options));) {
        if (letter == 'h')
            options_exit_with_help(&options);
        if (letter == 'v')
            options_exit_with_version(&options);
        if (letter == 'D')
            settings.fallback = options.argument;
        if (letter == 'e')
            settings.encoding = *options.argument ? options.argument : NULL;
        settings.tells_encoding |= letter == 'd';
        settings.raw |= letter == 'r';
    }
    if (!settings.encoding && !settings.fallback)
        settings.fallback = encoding_of_locale();
    confine(NEEDS_FILES);
    bool succeeded = options.operand_count || convert_file("-", &settings);
    for (int i = 0; i < options.operand_count; i++)
        succeeded &= convert_file(options.operands[i], &settings);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
