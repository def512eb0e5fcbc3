#include "diagnose.h"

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

/* Show the line of the file being read, and the macros that it has called. */
static void explain(struct troff *troff)
{
    struct buffer calls = {0};
    size_t count = 0;
    struct frame *frame = troff->input.top;
    for (; frame && frame->kind != FRAME_FILE; frame = frame->below)
        if (frame->kind == FRAME_MACRO && count++ < CALLS_SHOWN)
            buffer_format(&calls, "%s'%s'", count > 1 ? ", called by " : "in macro ",
                          frame->name->key.text);
    if (count > CALLS_SHOWN)
        buffer_format(&calls, " and %zu more", count - CALLS_SHOWN);
    size_t offset;
    struct span line = frame ? file_current_line(frame, &offset) : (struct span){0};
    if (line.length)
        report_source(line, count ? 0 : offset);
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

bool diagnose(struct troff *troff, enum category category, const char *format, ...)
{
    const struct diagnostics *diagnostics = &troff->diagnostics;
    if (category == ERROR && diagnostics->ignoring)
        category = WARN_IG;
    if (diagnostics->errors_silenced || (category && !(diagnostics->warning_mask & category)))
        return false;
    va_list arguments;
    va_start(arguments, format);
    show(troff, category == ERROR ? "error" : "warning", format, arguments);
    va_end(arguments);
    limits_count_message(troff);
    return true;
}

void diagnose_fatal(struct troff *troff, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    show(troff, "fatal error", format, arguments);
    va_end(arguments);
    troff_exit(troff, EXIT_FAILURE);
}
