#include "input.h"

#include "base/reader.h"
#include "base/requests.h"
#include "base/sandbox.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { WORK_PER_SOURCE = 32, WORK_PER_FILE = 10000 };

struct source *input_push(struct pic *pic, const char *text, struct location location)
{
    size_t length = strlen(text);
    spend(pic, LIMIT_NESTING, 1);
    spend(pic, LIMIT_WORK, WORK_PER_SOURCE + 2 * (double)length);
    ARRAY_RESERVE(pic->sources, pic->source_capacity, pic->source_count + 1);
    struct source *source = &pic->sources[pic->source_count++];
    *source = (struct source){text, text, text + length, .location = location};
    return source;
}

static struct source *push_scratch(struct pic *pic, struct location location)
{
    size_t length = pic->scratch.length;
    spend(pic, LIMIT_MEMORY, (double)length);
    struct source *source = input_push(pic, buffer_string(&pic->scratch), location);
    source->owned = memory_copy_text(pic->scratch.data, length);
    source->start = source->next = source->owned;
    source->end = source->owned + length;
    return source;
}

struct source *input_push_expansion(struct pic *pic, const char *body, const struct span *arguments,
                                    size_t count, struct location location)
{
    struct buffer *text = &pic->scratch;
    text->length = 0;
    for (const char *dollar; arguments && (dollar = strchr(body, '$'));) {
        if (!isdigit((unsigned char)dollar[1])) {
            buffer_add(text, body, (size_t)(dollar + 1 - body));
            body = dollar + 1;
            continue;
        }
        buffer_add(text, body, (size_t)(dollar - body));
        char *end;
        unsigned long number = strtoul(dollar + 1, &end, 10);
        struct span argument = number >= 1 && number <= count ? arguments[number - 1] : span_of("");
        spend(pic, LIMIT_WORK, 8 + 2 * (double)argument.length);
        buffer_add(text, argument.data, argument.length);
        body = end;
    }
    buffer_add_string(text, body);
    struct source *source = push_scratch(pic, location);
    source->is_expansion = true;
    return source;
}

static const char *keep_file_name(struct pic *pic, struct span name)
{
    return ((struct name *)name_intern(&pic->names, name.data, name.length))->key.text;
}

void input_push_file(struct pic *pic, const char *path)
{
    spend(pic, LIMIT_WORK, WORK_PER_FILE);
    struct reader *reader = reader_open(path);
    if (!reader) {
        complain(pic, "cannot open '%s': %s", path, sandbox_strerror(errno));
        pic->has_failed = true;
        input_push(pic, "", pic->location)->is_fenced = true;
        return;
    }
    struct buffer *text = &pic->scratch;
    text->length = 0;
    struct span line;
    while ((double)text->length <= pic->limits[LIMIT_MEMORY] && reader_next_line(reader, &line)) {
        if (picture_marker(line, true))
            line = span_of("\n");
        buffer_add(text, line.data, line.length);
    }
    reader_close(reader);
    struct source *source =
        push_scratch(pic, (struct location){keep_file_name(pic, span_of(path)), 1});
    source->is_file = source->is_fenced = true;
}

void input_pop(struct pic *pic)
{
    struct source *source = &pic->sources[--pic->source_count];
    pic->used[LIMIT_NESTING]--;
    if (source->owned)
        pic->used[LIMIT_MEMORY] -= (double)(source->end - source->start);
    free(source->owned);
}

struct source *input_current(struct pic *pic)
{
    for (;;) {
        struct source *source = &pic->sources[pic->source_count - 1];
        if (source->next < source->end || source->is_fenced)
            return source;
        input_pop(pic);
    }
}

void input_advance(struct source *source, const char *next)
{
    if (!source->is_expansion)
        for (const char *at = source->next; at < next; at++)
            source->location.line += *at == '\n';
    source->next = next;
}

static struct span current_line(const struct source *source)
{
    return (struct span){source->next, strcspn(source->next, "\n")};
}

bool input_skip_line_directive(struct pic *pic, struct source *source)
{
    if (*source->next != '.')
        return false;
    struct span line = current_line(source);
    if (!request_follow_marker(line, &source->location, &pic->names))
        return false;
    source->next += line.length + (line.data[line.length] == '\n');
    return true;
}

bool input_read_line(struct pic *pic, struct span *line, struct location *location)
{
    struct source *source;
    do
        source = input_current(pic);
    while (input_skip_line_directive(pic, source));
    if (source->next == source->end)
        return false;
    *line = current_line(source);
    *location = source->location;
    input_advance(source, line->data + line->length + (line->data[line->length] == '\n'));
    return true;
}

const char *input_hold(struct pic *pic, struct span text)
{
    spend(pic, LIMIT_MEMORY, (double)text.length);
    ARRAY_RESERVE(pic->held, pic->held_capacity, pic->held_count + 1);
    return pic->held[pic->held_count++] = memory_copy_text(text.data, text.length);
}

void input_release(struct pic *pic)
{
    char *text = pic->held[--pic->held_count];
    pic->used[LIMIT_MEMORY] -= (double)strlen(text);
    free(text);
}

void input_clear(struct pic *pic)
{
    while (pic->source_count)
        input_pop(pic);
    while (pic->held_count)
        input_release(pic);
    pic->token.kind = TOKEN_NONE;
}

const char *picture_marker(struct span line, bool needs_space)
{
    static const char *const markers[] = {"PS", "PE", "PF", "PY"};
    if (line.length < 4 || line.data[0] != '.' || line.data[1] != 'P')
        return NULL;
    char after = line.data[3];
    for (size_t i = 0; i < COUNT_OF(markers); i++)
        if (line.data[2] == markers[i][1] &&
            (!needs_space || after == ' ' || after == '\n' || (i == 0 && after == '<')))
            return markers[i];
    return NULL;
}
