/* Finding the equations: between .EQ and .EN, and between delimiters. */
#include "document.h"

#include "base/passage.h"
#include "base/reader.h"
#include "base/requests.h"
#include "base/sandbox.h"
#include "escape.h"
#include "mathml/mathml.h"
#include "numbers.h"
#include "parse/choice.h"
#include "parse/parser.h"
#include "roff.h"

#include <errno.h>
#include <string.h>

/* The string in which macro packages find the latest equation. */
#define LATEST_EQUATION "10"

void document_start(struct document *document, struct settings *settings, struct output *output)
{
    *document = (struct document){.settings = settings, .output = output};
    lexer_start(&document->lexer, settings);
    /* Without a macro package, .EQ and .EN are to do nothing, quietly. */
    if (settings->target != TARGET_MATHML)
        output_string(output, ".if !dEQ .ds EQ\n.if !dEN .ds EN\n");
}

void document_free(struct document *document)
{
    lexer_free(&document->lexer);
    buffer_free(&document->held);
    buffer_free(&document->marked);
}

static bool writes_troff(const struct document *document)
{
    return document->settings->target != TARGET_MATHML;
}

static void write_span(struct document *document, struct span text)
{
    output_bytes(document->output, text.data, text.length);
}

/* Tell troff which line of the user's file the next one written is. */
static void write_location(struct document *document, struct location location, bool with_file)
{
    if (writes_troff(document))
        output_line_marker(document->output, location.line, with_file ? location.file : NULL);
}

/* Move `location` past `line`. */
static void count_line(struct document *document, struct location *location, struct span line)
{
    if (*line.data != '.' || !request_follow_marker(line, location, &document->settings->strings))
        location->line++;
}

static bool read_line(struct document *document, struct span *line, struct location *location)
{
    if (!reader_next_line(document->reader, line))
        return false;
    *location = document->location;
    count_line(document, &document->location, *line);
    return true;
}

static bool is_marker(const struct document *document, struct span line, const char *marker)
{
    if (line.length <= strlen(marker) || line.data[1] != 'E')
        return false;
    return document->settings->compatible ? span_starts_with(line, marker)
                                          : line_calls(line, marker);
}

/* troff input has no use for a null byte, and the tree holds C strings. */
static void hold(struct document *document, struct span line)
{
    for (size_t i = 0; i < line.length; i++)
        if (line.data[i])
            buffer_add_byte(&document->held, line.data[i]);
}

static struct span held_text(struct document *document)
{
    return (struct span){buffer_string(&document->held), document->held.length};
}

/* False if there is nothing to set. */
static bool parse(struct document *document, const struct source *source, struct equation *equation)
{
    if (!parse_equation(&document->lexer, source, equation))
        document->has_failed = true;
    if (!writes_troff(document))
        numbers_resolve(&document->lexer.arena, equation, &document->settings->labels);
    document->has_set_equation |= !node_is_empty(equation->root);
    return !node_is_empty(equation->root);
}

static void write_display(struct document *document, struct equation *equation)
{
    equation->marked = &document->marked;
    if (!writes_troff(document)) {
        struct buffer text = {0};
        mathml_write(&text, equation);
        output_format(document->output, "%s\n", buffer_string(&text));
        buffer_free(&text);
        return;
    }
    roff_begin(document->output);
    roff_write_equation(document->output, document->settings, equation, LATEST_EQUATION);
    roff_end(document->output);
    write_location(document, equation->location, false);
    output_string(document->output, "\\*(" LATEST_EQUATION "\n");
}

/* `line` is a .EQ. Returns true if another one cut the display short, and is now in `line`. */
static bool copy_display(struct document *document, struct span *line, struct location *location)
{
    struct location start = *location;
    struct source source = {.location = document->location, .is_displayed = true};
    if (!document->is_start_up)
        write_span(document, *line);
    bool has_line;
    while ((has_line = read_line(document, line, location)) && !is_marker(document, *line, ".EN") &&
           !is_marker(document, *line, ".EQ"))
        hold(document, *line);
    source.lines = source.text = held_text(document);

    if (!has_line || !is_marker(document, *line, ".EN")) {
        report_error(&start, "'.EQ' has no matching '.EN'; what follows is left as text");
        document->has_failed = true;
        output_string(document->output, ".EN\n");
        write_location(document, source.location, false);
        write_span(document, source.text);
        return has_line;
    }
    struct equation equation;
    if (parse(document, &source, &equation))
        write_display(document, &equation);
    else if (writes_troff(document) && !document->is_start_up)
        output_string(document->output, ".ds " LATEST_EQUATION "\n");
    if (!document->is_start_up) {
        write_location(document, *location, location->file != start.file);
        write_span(document, *line);
    }
    return false;
}

/* The offset of the opening delimiter, or the length of `text`. One in an escape is not it. */
static size_t find_opener(struct span text, const char *opener)
{
    if (!memchr(text.data, *opener, text.length))
        return text.length;
    struct span rest = text;
    while (rest.length && !(*rest.data == *opener && span_starts_with(rest, opener))) {
        if (*rest.data != '\\' || span_starts_with(rest, "\\\\")) {
            take_bytes(&rest, 1);
            continue;
        }
        struct span after = rest;
        struct escape escape = take_escape(&after);
        if (escape_takes_name(escape) || escape_is_glyph(escape))
            rest = after;
        else
            take_bytes(&rest, 2);
    }
    return text.length - rest.length;
}

/* A line with inline equations, extended by as many more lines as they run over. Its offsets are
 * into the held text. */
struct inline_line {
    size_t done;              /* what comes before has been dealt with */
    struct location location; /* of `done` */
    struct buffer text;       /* the line to write, with strings in place of equations */
    size_t equation_count;
    struct span display; /* a .EQ or other request that was met instead of a closing delimiter */
    struct location display_location;
    /* The first equation that ran over its line, which is the likely cause of one left unclosed. */
    struct location suspect;
    size_t suspect_offset;
};

/* No equation has a line that starts like a request, unless it is .lf or runs into its delimiter.
 */
static bool is_request(const struct document *document, struct span line)
{
    return line.length > 2 && *line.data == '.' && is_ascii_letter(line.data[1]) &&
           (is_ascii_letter(line.data[2]) || line.data[2] == ' ' || line.data[2] == '\n') &&
           !line_calls(line, ".lf") && !memchr(line.data, *document->settings->closer, line.length);
}

/* In TeX notation, \$ is a dollar sign. */
static const char *first_closer(const struct settings *settings, const char *text)
{
    if (!settings->reads_tex)
        return strstr(text, settings->closer);
    size_t length = strlen(settings->closer);
    while (*text && strncmp(text, settings->closer, length) != 0)
        text += *text == '\\' && text[1] ? 2 : 1;
    return *text ? text : NULL;
}

/* Find the end of the equation that starts at offset `from`, holding more lines if need be. */
static bool find_closer(struct document *document, struct inline_line *line, size_t from,
                        size_t *end)
{
    for (;;) {
        const char *held = buffer_string(&document->held);
        const char *closer = first_closer(document->settings, held + from);
        if (closer) {
            *end = (size_t)(closer - held);
            return true;
        }
        struct span next;
        if (document->settings->one_line_inline ||
            !read_line(document, &next, &line->display_location))
            return false;
        if (is_marker(document, next, ".EQ") || is_request(document, next)) {
            line->display = next;
            return false;
        }
        from = document->held.length;
        hold(document, next);
    }
}

/* Names have two characters while they last, so that they work in compatibility mode. */
static void name_inline_string(struct buffer *name, size_t index)
{
    static const char letters[] = "abcdefghijklmnopqrtuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    if (index < strlen(letters))
        buffer_format(name, "0%c", letters[index]);
    else
        buffer_format(name, "0-%zu", index);
}

static void add_inline(struct document *document, struct inline_line *line,
                       const struct equation *equation, bool is_last)
{
    if (!writes_troff(document)) {
        mathml_write(&line->text, equation);
        return;
    }
    if (line->equation_count == 0)
        roff_begin(document->output);
    struct buffer name = {0};
    if (is_last)
        buffer_add_string(&name, LATEST_EQUATION);
    else
        name_inline_string(&name, line->equation_count);
    line->equation_count++;
    roff_write_equation(document->output, document->settings, equation, buffer_string(&name));
    buffer_format(&line->text, name.length == 2 ? "\\*(%s" : "\\*[%s]", buffer_string(&name));
    buffer_free(&name);
}

static struct span held_from(struct document *document, size_t offset)
{
    struct span text = held_text(document);
    take_bytes(&text, offset);
    return text;
}

static bool has_opener(const struct settings *settings, struct span text)
{
    return settings->opener && !settings->suspensions &&
           find_opener(text, settings->opener) < text.length;
}

static void count_lines(struct document *document, struct location *location, struct span text)
{
    const char *newline;
    for (bool is_first = true; (newline = memchr(text.data, '\n', text.length)); is_first = false) {
        struct span line = take_bytes(&text, (size_t)(newline + 1 - text.data));
        if (is_first)
            location->line++;
        else
            count_line(document, location, line);
    }
}

static void report_unclosed(struct document *document, const struct inline_line *line,
                            size_t opener)
{
    const struct settings *settings = document->settings;
    report_error(&line->suspect, "'%s' has no matching '%s'%s", settings->opener, settings->closer,
                 line->suspect_offset == opener
                     ? "; what follows is left as text"
                     : " on its line, and so the last of those that follow has none");
    const char *held = buffer_string(&document->held), *at = held + line->suspect_offset,
               *start = at;
    while (start > held && start[-1] != '\n')
        start--;
    report_source((struct span){start, strcspn(start, "\n")}, (size_t)(at - start));
    /* groff would find a closer beyond the request, and carry on. */
    bool met_request = line->display.length && !is_marker(document, line->display, ".EQ");
    document->has_failed |= !settings->one_line_inline && !met_request;
}

/* Translate the next equation of the line. False if it is not closed. */
static bool translate_inline(struct document *document, struct inline_line *line)
{
    const struct settings *settings = document->settings;
    size_t opener = line->done + find_opener(held_from(document, line->done), settings->opener);
    size_t start = opener + strlen(settings->opener), end;
    size_t held_length = document->held.length;
    bool is_closed = find_closer(document, line, start, &end);
    if (!line->suspect.line && (!is_closed || end >= held_length)) {
        line->suspect = line->location;
        line->suspect_offset = opener;
    }
    if (!is_closed) {
        report_unclosed(document, line, opener);
        return false;
    }
    struct span held = held_text(document);
    buffer_add(&line->text, held.data + line->done, opener - line->done);
    line->done = end + strlen(settings->closer);
    struct source source = {held, {held.data + start, end - start}, line->location, false};
    struct equation equation;
    if (parse(document, &source, &equation))
        add_inline(document, line, &equation,
                   !has_opener(settings, held_from(document, line->done)));
    count_lines(document, &line->location, source.text);
    return true;
}

/* `text` has an opening delimiter. Returns as copy_display does. */
static bool copy_inline(struct document *document, struct span *text, struct location *location)
{
    struct inline_line line = {.location = *location};
    hold(document, *text);
    bool is_closed = true;
    while (is_closed && has_opener(document->settings, held_from(document, line.done)))
        is_closed = translate_inline(document, &line);
    if (line.equation_count)
        roff_end(document->output);
    write_location(document, is_closed ? *location : line.location, false);
    write_span(document, (struct span){buffer_string(&line.text), line.text.length});
    write_span(document, held_from(document, line.done));
    if (is_closed && (line.location.line != location->line || line.location.file != location->file))
        write_location(document, document->location, true);
    buffer_free(&line.text);
    *text = line.display;
    *location = line.display_location;
    return line.display.length > 0;
}

static bool is_comment(struct span line)
{
    return span_starts_with(line, ".\\\"") || span_equals(line, ".\n");
}

/* Read the next line that may hold an equation, copying those before it. */
static bool read_candidate(struct document *document, struct span *line, struct location *location)
{
    const struct settings *settings = document->settings;
    if (!document->is_start_up && !settings->family && (!settings->opener || settings->suspensions))
        document->location.line += passage_copy(document->reader, document->output, "EQ", "EQ");
    return read_line(document, line, location);
}

static void copy_lines(struct document *document)
{
    struct span line;
    struct location location;
    bool has_line = false;
    while (has_line || read_candidate(document, &line, &location)) {
        has_line = false;
        document->held.length = 0;
        if (document->settings->family)
            follow_family(&document->lexer, line, document->has_set_equation);
        if (is_marker(document, line, ".EQ"))
            has_line = copy_display(document, &line, &location);
        else if (document->is_start_up && is_comment(line))
            continue;
        else if (has_opener(document->settings, line) && !line_calls(line, ".lf"))
            has_line = copy_inline(document, &line, &location);
        else
            write_span(document, line);
    }
}

void document_copy_file(struct document *document, const char *path)
{
    document->reader = reader_open(path);
    if (!document->reader) {
        report_error(NULL, "cannot open '%s': %s", path, sandbox_strerror(errno));
        document->has_failed = true;
        return;
    }
    document->location = (struct location){settings_keep(document->settings, span_of(path)), 1};
    if (!document->is_start_up)
        write_location(document, document->location, true);
    copy_lines(document);
    reader_close(document->reader);
}
