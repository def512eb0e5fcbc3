#include "diagnose.h"

#include "base/sandbox.h"
#include "base/whole_file.h"
#include "troff.h"

#include <stdlib.h>
#include <string.h>

/* A hint lists at most this many of the macros being run. */
enum { CALLS_SHOWN = 6 };
enum { WORK_PER_BACKTRACE_LINE = 1000 };

int category_named(const char *name)
{
    static const char *const names[] = {
        "char",   "number", "break", "delim", "el",  "scale",       "range",
        "syntax", "di",     "mac",   "reg",   "tab", "right-brace", "missing",
        "input",  "escape", "space", "font",  "ig",  "color",       "file",
    };
    for (size_t bit = 0; bit < COUNT_OF(names); bit++)
        if (strcmp(name, names[bit]) == 0)
            return 1 << bit;
    if (strcmp(name, "all") == 0)
        return WARN_EVERYTHING & ~(WARN_DI | WARN_MAC | WARN_REG);
    if (strcmp(name, "default") == 0)
        return WARN_DEFAULT;
    return strcmp(name, "w") == 0 ? WARN_EVERYTHING : 0;
}

void diagnose_backtrace(struct troff *troff)
{
    for (struct frame *frame = troff->input.top; frame; frame = frame->below) {
        troff->limits.work += WORK_PER_BACKTRACE_LINE; /* unchecked: this may be the last message */
        if (frame->kind == FRAME_FILE) {
            struct location where = file_location(frame);
            report_text("troff: backtrace: file '%s':%ld\n", where.file, where.line);
        } else if (frame->kind == FRAME_MACRO || frame->kind == FRAME_STRING) {
            report_text("troff: backtrace: %s '%s'\n",
                        frame->kind == FRAME_MACRO ? "macro" : "string", frame->name->key.text);
        } else if (frame->kind == FRAME_LOOP) {
            report_text("troff: backtrace: while loop\n");
        }
    }
}

/* Packages keep their own macros apart with such names, which tell a writer nothing. */
static bool is_private(const struct name *name)
{
    return strpbrk(name->key.text, "*@:!") != NULL;
}

/* Put the line that a message is about in `text`. False if its file cannot be read again. */
static bool read_typed_line(struct location where, struct buffer *text)
{
    struct buffer file = {0};
    bool is_read = where.file && sandbox_allows(where.file) && file_read(where.file, &file);
    const char *start = is_read ? buffer_string(&file) : NULL;
    for (long line = 1; start && line < where.line; line++)
        start = (start = strchr(start, '\n')) ? start + 1 : NULL;
    if (start)
        buffer_add(text, start, strcspn(start, "\r\n"));
    buffer_free(&file);
    return start != NULL;
}

/* eqn's names all start with 0, and its latest equation is the string 10. */
static bool is_from_eqn(struct span line)
{
    static const char *const signs[] = {".nr 0", ".ds1 0", ".ds1 10", "\\*(0", "\\*(10", "\\*[0"};
    struct buffer text = {0};
    buffer_add(&text, line.data, line.length);
    bool has_sign = false;
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        has_sign |= strstr(buffer_string(&text), signs[i]) != NULL;
    buffer_free(&text);
    return has_sign;
}

/* In place of a line that eqn wrote, show the one that the user did. */
static void show_line(struct troff *troff, struct span line, size_t offset)
{
    struct buffer typed = {0};
    if (!is_from_eqn(line))
        report_source(line, offset);
    else if (read_typed_line(input_location(&troff->input), &typed))
        report_source((struct span){buffer_string(&typed), typed.length}, 0);
    buffer_free(&typed);
}

/* Show the line of the file being read, and the macros that it has called. */
static void explain(struct troff *troff)
{
    struct buffer calls = {0};
    size_t count = 0;
    struct frame *frame = troff->input.top;
    for (; frame && frame->kind != FRAME_FILE; frame = frame->below)
        if (frame->kind == FRAME_MACRO && !is_private(frame->name) && count++ < CALLS_SHOWN)
            buffer_format(&calls, "%s'%s'", count > 1 ? ", called by " : "in macro ",
                          frame->name->key.text);
    if (count > CALLS_SHOWN)
        buffer_format(&calls, " and %zu more", count - CALLS_SHOWN);
    size_t offset;
    struct span line = frame ? file_current_line(frame, &offset) : (struct span){0};
    if (line.length)
        show_line(troff, line, count ? 0 : offset);
    if (count)
        report_hint("%s", buffer_string(&calls));
    buffer_free(&calls);
}

PRINTF_LIKE(3, 0)
static void show(struct troff *troff, const char *severity, const char *format, va_list arguments)
{
    if (troff->diagnostics.backtraces)
        diagnose_backtrace(troff);
    struct location where = input_location(&troff->input);
    report(severity, &where, format, arguments);
    if (diagnostic_explains())
        explain(troff);
}

void diagnostics_start(struct diagnostics *diagnostics)
{
    const char *care = getenv("CROFF_CARE");
    diagnostics->warning_mask = WARN_DEFAULT;
    diagnostics->guards_text = care && *care;
    diagnostics->is_strict = care && strcmp(care, "strict") == 0;
}

/* "error" or "warning", or NULL if the message is not to be shown. */
static const char *judge(struct diagnostics *diagnostics, enum category category)
{
    if (category == ERROR && diagnostics->ignoring)
        category = WARN_IG;
    if (category && !((diagnostics->warning_mask | WARN_LOSS) & category))
        return NULL;
    bool is_error = category == ERROR || (diagnostics->is_strict && category & WARN_OF_LOST_TEXT);
    diagnostics->fails_strictly |= is_error && diagnostics->is_strict;
    return diagnostics->errors_silenced ? NULL : is_error ? "error" : "warning";
}

bool diagnose(struct troff *troff, enum category category, const char *format, ...)
{
    const char *severity = judge(&troff->diagnostics, category);
    if (!severity)
        return false;
    va_list arguments;
    va_start(arguments, format);
    show(troff, severity, format, arguments);
    va_end(arguments);
    limits_count_message(troff);
    return true;
}

void diagnose_at(struct troff *troff, struct location where, enum category category,
                 const char *format, ...)
{
    const char *severity = judge(&troff->diagnostics, category);
    if (!severity)
        return;
    va_list arguments;
    va_start(arguments, format);
    report(severity, &where, format, arguments);
    va_end(arguments);
}

void diagnose_fatal(struct troff *troff, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    show(troff, "fatal error", format, arguments);
    va_end(arguments);
    troff_exit(troff, EXIT_FAILURE);
}
