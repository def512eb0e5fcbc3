#include "foreign.h"

#include "base/diagnostic.h"
#include "base/reader.h"
#include "destination.h"
#include "pipeline/command.h"

#include <ctype.h>
#include <stdlib.h>
#include <unistd.h>

struct signs {
    bool of_roff, of_latex, of_markdown;
};

static struct signs read_signs(const char *path)
{
    struct signs signs = {0};
    struct reader *reader = reader_open(path);
    for (struct span line; reader && !signs.of_roff && reader_next_line(reader, &line);) {
        signs.of_roff =
            line.data[0] == '.' && (isalpha((unsigned char)line.data[1]) || line.data[1] == '\\');
        signs.of_latex |= span_starts_with(line, "\\documentclass") ||
                          span_starts_with(line, "\\begin{document}");
        signs.of_markdown |= span_starts_with(line, "# ") || span_starts_with(line, "## ") ||
                             span_starts_with(line, "```");
    }
    if (reader)
        reader_close(reader);
    return signs;
}

static void show_conversion(const char *path, const char *format)
{
    struct command command = {0};
    struct buffer converted = {0};
    buffer_format(&converted, "%.*s.ms", (int)(path_suffix(path) - path), path);
    if (span_equals(span_of(path_suffix(path)), ".ms"))
        buffer_add_string(&converted, ".new");
    command_add_split(&command, "pandoc -s -t ms -f");
    command_add(&command, format);
    command_add(&command, "-o");
    command_add(&command, buffer_string(&converted));
    command_add(&command, path);
    report_text("    ");
    command_print(&command, "\n", STDERR_FILENO);
    command_free(&command);
    buffer_free(&converted);
}

/* A line of code in Markdown or LaTeX may look like roff, but only after other signs. */
void foreign_refuse(const char *path)
{
    struct signs signs = read_signs(path);
    struct span suffix = span_of(path_suffix(path));
    bool has_name = span_is_among(suffix, ".md .markdown .tex .ltx");
    bool is_latex = signs.of_latex || span_is_among(suffix, ".tex .ltx");
    bool is_sure = signs.of_latex || (has_name && (signs.of_markdown || !signs.of_roff));
    if (!is_sure && (signs.of_roff || !signs.of_markdown))
        return;
    (is_sure ? report_error
             : report_warning)(NULL, "'%s' looks like %s, and croff reads roff; to convert it, run",
                               path, is_latex ? "LaTeX" : "Markdown");
    show_conversion(path, is_latex ? "latex" : "markdown");
    if (is_sure)
        exit(EXIT_FAILURE);
}
