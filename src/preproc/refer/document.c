#include "document.h"

#include "base/reader.h"
#include "base/requests.h"
#include "base/sandbox.h"
#include "inline.h"
#include "record.h"
#include "script.h"
#include "text.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

struct document {
    struct refer *refer;
    struct reader *reader;
    struct span line;
    struct location location, next_location;
    bool needs_location; /* troff has lost count of the lines */
    /* A citation goes at the end of the line before it, which is the last of the held text. */
    bool can_cite;
    size_t citation_offset;
};

static bool follow_line_directive(struct document *document)
{
    if (!request_follow_marker(document->line, &document->next_location,
                               &document->refer->file_names))
        return false;
    return document->needs_location = true;
}

/* An `lf` request is not passed on, but made again where it cannot come between a line and its
 * citations. */
static bool read_line(struct document *document)
{
    do {
        if (!reader_next_line(document->reader, &document->line))
            return false;
    } while (follow_line_directive(document));
    document->location = document->next_location;
    document->next_location.line++;
    return true;
}

static void hold_location(struct document *document)
{
    request_add_marker(&document->refer->text, document->location.line, document->location.file);
    document->needs_location = false;
}

static void hold_line(struct document *document, struct span line)
{
    struct refer *refer = document->refer;
    if (!refer->settings.accumulates || refer->reference_count == 0)
        refer_flush(refer, false);
    if (document->needs_location)
        hold_location(document);
    inline_hold_line(refer, line, &document->location);
    document->can_cite = true;
    document->citation_offset = refer->text.length - 1;
    if (refer->settings.moves_punctuation && line.length > 1 &&
        strchr(".,:;?!", line.data[line.length - 2]) &&
        !(line.length > 2 && line.data[line.length - 3] == '\\'))
        document->citation_offset--;
}

static void end_list(struct document *document)
{
    struct refer *refer = document->refer;
    if (refer->settings.accumulates && refer->reference_count)
        hold_location(document);
    refer_end_list(refer, refer->settings.accumulates);
    document->can_cite = false;
    document->needs_location = true;
}

static bool calls(const struct document *document, const char *macro)
{
    return span_starts_with(document->line, macro) &&
           (document->refer->settings.is_compatible ||
            isspace((unsigned char)document->line.data[strlen(macro)]));
}

static void read_commands(struct document *document)
{
    struct location opening = document->location, start = document->next_location;
    struct buffer text = {0};
    bool is_closed;
    while ((is_closed = read_line(document)) && !calls(document, ".R2"))
        add_span(&text, document->line);
    if (!is_closed)
        report_error(&opening, "'.R1' has no matching '.R2'");
    end_list(document);
    script_run(document->refer, buffer_string(&text), start);
    buffer_free(&text);
}

static struct span search(struct refer *refer, struct span query, const struct location *where)
{
    if (!refer->has_searched && !refer->settings.skips_default_database)
        library_add_default(&refer->library);
    refer->has_searched = true;
    struct matches matches = {0};
    library_search(&refer->library, query, &matches, 2);
    struct span record = matches.count ? matches.records[0] : span_of("");
    if (matches.count == 0)
        refer_error(refer, where, "no reference matches '%.*s'%s", (int)query.length, query.data,
                    refer->library.count ? "" : ": no database has been named");
    else if (matches.count > 1)
        report_warning(where, "several references match '%.*s'; the first is used",
                       (int)query.length, query.data);
    free(matches.records);
    return record;
}

static const struct reference *find_reference(struct refer *refer, struct span query,
                                              struct span fields, const struct location *where)
{
    if (query.length == 0 && fields.length == 0)
        report_error(where, "the citation has neither keywords nor fields");
    struct span record = query.length ? search(refer, query, where) : query;
    if (record.length == 0 || !refer->settings.accumulates)
        return refer_add_reference(refer, record, fields);
    struct reference **cited = refer_cited(refer, record);
    if (!*cited)
        *cited = refer_add_reference(refer, record, fields);
    else if (fields.length)
        report_warning(where, "'%.*s' has been cited before, so these fields are ignored",
                       (int)query.length, query.data);
    return *cited;
}

/* The flags are the punctuation before the first keyword. */
static void take_flags(struct span *query, struct citation *citation)
{
    citation->has_opener = citation->has_closer = !*citation->before && !*citation->after;
    struct span rest = *query;
    for (struct character flag; next_character(&rest, &flag) && !is_alphanumeric(&flag);) {
        citation->is_short |= flag.code == '#';
        citation->has_opener |= flag.code == '[';
        citation->has_closer |= flag.code == ']';
        *query = rest;
    }
}

/* Takes over the citation's strings. */
static void cite(struct document *document, struct citation citation, struct span query,
                 struct span fields, const struct location *where)
{
    struct refer *refer = document->refer;
    if (!document->can_cite && refer->settings.labels_text) {
        report_warning(where, "the citation has no line before it to join");
        hold_line(document, span_of("\n"));
    }
    take_flags(&query, &citation);
    citation.reference = find_reference(refer, query, fields, where);
    citation.offset = document->citation_offset;
    if (!refer->settings.labels_text) {
        free(citation.before);
        free(citation.after);
        return;
    }
    ARRAY_RESERVE(refer->citations, refer->citation_capacity, refer->citation_count + 1);
    refer->citations[refer->citation_count++] = citation;
}

static char *text_after_bracket(struct span line)
{
    return memory_copy_text(line.data + strlen(".["), line.length - strlen(".[\n"));
}

static void read_citation(struct document *document)
{
    struct location where = document->location;
    struct citation citation = {.before = text_after_bracket(document->line)};
    struct buffer query = {0}, fields = {0};
    bool is_closed;
    while ((is_closed = read_line(document)) && !span_starts_with(document->line, ".]")) {
        if (fields.length || *document->line.data == '%')
            add_span(&fields, document->line);
        else
            buffer_format(&query, "%.*s ", (int)document->line.length - 1, document->line.data);
    }
    if (!is_closed)
        report_error(&where, "'.[' has no matching '.]'");
    struct span keywords = span_trimmed(span_of_buffer(&query));
    if (span_equals(keywords, "$LIST$")) {
        free(citation.before);
        if (document->refer->settings.accumulates)
            end_list(document);
        else
            report_warning(&where, "'$LIST$' does nothing unless references are accumulated");
    } else {
        citation.after = text_after_bracket(is_closed ? document->line : span_of(".]\n"));
        cite(document, citation, keywords, span_of_buffer(&fields), &where);
    }
    document->needs_location = true;
    buffer_free(&query);
    buffer_free(&fields);
}

void document_copy_file(struct refer *refer, const char *path)
{
    struct document document = {refer, reader_open(path), .next_location = {path, 1},
                                .needs_location = true};
    if (!document.reader) {
        refer_error(refer, NULL, "cannot open '%s': %s", path, sandbox_strerror(errno));
        return;
    }
    while (read_line(&document)) {
        if (span_starts_with(document.line, ".["))
            read_citation(&document);
        else if (!refer->ignores_commands && calls(&document, ".R1"))
            read_commands(&document);
        else if (inline_read_sources(refer, document.line, &document.location))
            document.needs_location = true;
        else if (refer->settings.authors_label &&
                 request_is_bare_call(document.line, "BIBLIOGRAPHY"))
            end_list(&document);
        else
            hold_line(&document, document.line);
    }
    reader_close(document.reader);
}
