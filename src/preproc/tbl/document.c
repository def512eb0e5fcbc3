/* Finding the tables, between .TS and .TE. */
#include "document.h"

#include "base/passage.h"
#include "base/reader.h"
#include "base/requests.h"
#include "base/sandbox.h"
#include "html.h"
#include "roff.h"

#include <errno.h>
#include <string.h>

static bool is_marker(const struct document *document, struct span line, const char *marker)
{
    if (line.length < 4 || line.data[1] != 'T')
        return false;
    return document->code.is_compatible ? span_starts_with(line, marker) : line_calls(line, marker);
}

/* Show the lines of a table that could not be understood, so that its words still reach the
 * reader. Control lines are left out: they may rely on the table around them. */
static void write_unformatted(struct code *code, const struct source *source)
{
    code_put(code, ".do nr 3fill \\n(.u\n.nf\n");
    for (size_t i = 0; i < source->count; i++) {
        struct span text = source->lines[i].text;
        if (span_starts_with(text, ".\\\"") || line_calls(text, ".lf"))
            continue;
        code_locate(code, source->lines[i].location);
        code_put(code, "\\&");
        code_put_text(code, text);
        code_put(code, "\\&\n");
    }
    code_put(code, ".do if \\n[3fill] .fi\n");
}

static bool has_braces(const struct source *source)
{
    for (size_t i = 0; i < source->count; i++) {
        struct span text = source->lines[i].text;
        for (size_t k = 1; k < text.length; k++)
            if (text.data[k - 1] == '\\' && (text.data[k] == '{' || text.data[k] == '}'))
                return true;
    }
    return false;
}

/* man(1) runs tbl without naming the device, so troff is left to choose. */
static void write_both_forms(struct code *code, struct table *table)
{
    code_put(code, ".do if r html*device \\{\\\n.\n");
    html_write_table(code, table);
    code_put(code, ".\\}\n.do if !r html*device \\{\\\n.\n");
    code->file = NULL;
    roff_write_table(code, table);
    code_put(code, ".\\}\n");
    code->file = NULL;
}

/* The line that opened the table is the first of `source`. */
static void write_table(struct document *document, struct source *source)
{
    struct code *code = &document->code;
    struct source_line opening = source->lines[0];
    struct table table = {.location = opening.location, .has_braces = has_braces(source)};
    source_next_line(source);
    bool is_good = parse_table(source, &table, &document->cells);

    /* Only a table that is set in rows and pages has a heading for the macro package to repeat. */
    bool is_typeset = is_good && table.row_count && !document->writes_html;
    code_define_shields(code);
    code_put(code, ".if !dTS .ds TS\n.if !dTE .ds TE\n");
    code_locate(code, opening.location);
    code_put_line(code, is_typeset ? opening.text : span_of(".TS"));
    if (is_typeset && document->is_manual && !document->knows_device && !table.has_braces) {
        write_both_forms(code, &table);
    } else if (is_typeset) {
        roff_write_table(code, &table);
    } else if (!is_good) {
        document->has_failed = true;
        write_unformatted(code,
                          &(struct source){.lines = source->lines + 1, .count = source->count - 1});
    } else if (table.row_count) {
        html_write_table(code, &table);
    }
    table_free(&table);
}

static void end_table(struct document *document, struct source *source, bool is_closed)
{
    source->end = document->location;
    if (!is_closed)
        report_warning(&source->lines[0].location, "'.TS' has no matching '.TE'");
    write_table(document, source);
    if (!is_closed)
        code_put(&document->code, ".TE\n");
    code_locate(&document->code, document->location);
    source_free(source);
    *source = (struct source){0};
}

static void copy_lines(struct document *document, struct reader *reader)
{
    struct source source = {0};
    for (struct span line;;) {
        if (!source.count)
            document->location.line += passage_copy(reader, document->code.output, "T?", "Dd");
        if (!reader_next_line(reader, &line))
            break;
        if (source.count && is_marker(document, line, ".TE"))
            end_table(document, &source, true);
        if (source.count || is_marker(document, line, ".TS"))
            source_add(&source, line, document->location);
        else
            output_bytes(document->code.output, line.data, line.length);
        if (!source.count && !document->is_manual)
            document->is_manual = line_calls(line, ".TH") || line_calls(line, ".Dd");
        if (*line.data != '.' ||
            !request_follow_marker(line, &document->location, &document->file_names))
            document->location.line++;
    }
    if (source.count)
        end_table(document, &source, false);
}

void document_copy_file(struct document *document, const char *path)
{
    struct reader *reader = reader_open(path);
    if (!reader) {
        report_error(NULL, "cannot open '%s': %s", path, sandbox_strerror(errno));
        document->has_failed = true;
        return;
    }
    document->file_names.entry_size = sizeof(struct name_key);
    document->location = (struct location){path, 1};
    code_locate(&document->code, document->location);
    copy_lines(document, reader);
    reader_close(reader);
}

void document_free(struct document *document)
{
    name_table_free(&document->file_names);
}
