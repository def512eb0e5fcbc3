/* The input stack, its limits, and messages that point into it. */
#include "input.h"

#include "../escape.h"
#include "base/requests.h"

#include <stdlib.h>
#include <string.h>

/* Expansion is bounded in proportion to the input, so that a long book is never cut short but a
 * few lines cannot ask for endless work. The run starts as if FREE_INPUT bytes had been read. */
enum { FREE_INPUT = 10000, ERRORS_PER_EQUATION = 5 };

static void earn_allowance(struct input *input, size_t length)
{
    size_t factor = (size_t)input->settings->limits.expansion;
    if (length < (SIZE_MAX - input->allowance) / factor)
        input->allowance += length * factor;
    else
        input->allowance = SIZE_MAX;
}

void input_start(struct input *input, struct settings *settings)
{
    input->settings = settings;
    earn_allowance(input, FREE_INPUT);
    ARRAY_RESERVE(input->frames, input->capacity, 1);
}

void input_free(struct input *input)
{
    free(input->frames);
}

static struct span first_line(struct span text)
{
    const char *newline = memchr(text.data, '\n', text.length);
    return (struct span){text.data, newline ? (size_t)(newline + 1 - text.data) : text.length};
}

/* At the start of a line of a file, pass over .lf, and the .EQ and .EN of an included file. */
static void skip_directives(struct input *input, struct frame *frame)
{
    while (span_starts_with(frame->rest, ".")) {
        struct span line = first_line(frame->rest);
        struct location *location = &frame->place.location;
        if (line_calls(line, ".EQ") || line_calls(line, ".EN"))
            location->line++;
        else if (!request_follow_marker(line, location, &input->settings->strings))
            return;
        take_bytes(&frame->rest, line.length);
    }
}

void input_open(struct input *input, const struct source *source)
{
    input->frames[0] = (struct frame){
        .rest = source->text,
        .place = {.location = source->location, .lines = source->lines},
        .is_file = true,
    };
    input->depth = 1;
    input->error_count = 0;
    input->abandoned = false;
    earn_allowance(input, source->text.length);
    if (source->text.data == source->lines.data)
        skip_directives(input, &input->frames[0]);
}

/* A spent frame stays until more is asked for, so a macro that ends by calling itself is seen. */
struct span input_rest(struct input *input)
{
    while (input->depth > 1 && !input->frames[input->depth - 1].rest.length)
        input->depth--;
    return input->frames[input->depth - 1].rest;
}

void input_skip(struct input *input, size_t length)
{
    struct frame *frame = &input->frames[input->depth - 1];
    struct span skipped = take_bytes(&frame->rest, length);
    if (!frame->is_file || !skipped.length)
        return;
    for (size_t i = 0; i < skipped.length; i++)
        frame->place.location.line += skipped.data[i] == '\n';
    if (skipped.data[skipped.length - 1] == '\n')
        skip_directives(input, frame);
}

struct span input_skip_blanks(struct input *input)
{
    for (;;) {
        struct span rest = input_rest(input);
        size_t length = blank_length(rest);
        if (!length)
            return rest;
        input_skip(input, length);
    }
}

struct place input_place(const struct input *input)
{
    const struct frame *frame = &input->frames[input->depth - 1];
    struct place place = frame->place;
    if (frame->is_file)
        place.at = frame->rest.data;
    return place;
}

static void show_place(const struct place *place)
{
    const char *start = place->at;
    while (start > place->lines.data && start[-1] != '\n')
        start--;
    struct span rest = {start, place->lines.length - (size_t)(start - place->lines.data)};
    report_source(first_line(rest), (size_t)(place->at - start));
    if (place->macro)
        report_hint("in the definition of '%s'", place->macro);
}

bool input_error(struct input *input, const struct place *place, const char *format, ...)
{
    if (input->abandoned || input->error_count > ERRORS_PER_EQUATION)
        return false;
    if (input->error_count++ == ERRORS_PER_EQUATION) {
        report_error(&place->location, "further errors in this equation are not reported");
        return false;
    }
    va_list arguments;
    va_start(arguments, format);
    report("error", &place->location, format, arguments);
    va_end(arguments);
    show_place(place);
    return true;
}

static void abandon(struct input *input)
{
    input->abandoned = true;
    input->depth = 1;
    input->frames[0].rest.length = 0;
}

void input_abandon_for_nesting(struct input *input, const struct place *place)
{
    input->error_count = 0;
    input_error(input, place,
                "equation omitted: it is nested too deeply; the limit is eqn-nesting=%d, "
                "which CROFF_LIMITS can raise",
                input->settings->limits.nesting);
    abandon(input);
}

bool input_spend(struct input *input, size_t length, const struct place *place)
{
    if (length <= input->allowance) {
        input->allowance -= length;
        return !input->abandoned;
    }
    input->error_count = 0;
    input_error(input, place,
                "equation omitted: it expands too much; the limit is eqn-expansion=%d, "
                "which CROFF_LIMITS can raise",
                input->settings->limits.expansion);
    abandon(input);
    return false;
}

static bool push(struct input *input, struct frame frame, const struct place *call)
{
    if (input->depth >= (size_t)input->settings->limits.nesting)
        input_abandon_for_nesting(input, call);
    if (!input_spend(input, frame.rest.length + 1, call))
        return false;
    ARRAY_RESERVE(input->frames, input->capacity, input->depth + 1);
    input->frames[input->depth++] = frame;
    return true;
}

void input_push_text(struct input *input, struct span text, const struct place *call)
{
    push(input, (struct frame){.rest = text, .place = *call}, call);
}

void input_push_plain_body(struct input *input, const char *body, const struct place *call)
{
    push(input, (struct frame){.rest = span_of(body), .place = *call, .plain_body = body}, call);
}

void input_push_file(struct input *input, struct span text, const char *name,
                     const struct place *call)
{
    if (push(input,
             (struct frame){
                 .rest = text, .place = {.location = {name, 1}, .lines = text}, .is_file = true},
             call))
        skip_directives(input, &input->frames[input->depth - 1]);
}

bool input_is_reading(const struct input *input, const char *plain_body)
{
    for (size_t i = 0; i < input->depth; i++)
        if (input->frames[i].plain_body == plain_body)
            return true;
    return false;
}
