/* Errors, the limits that stop a runaway picture, and memory that counts against them. */
#include "pic.h"

#include "base/limit.h"

#include <limits.h>
#include <string.h>

static const struct {
    const char *name;
    long long standard;
    const char *meaning;
} catalogue[LIMIT_COUNT] = {
    [LIMIT_NESTING] = {"nesting", 1000, "constructs are nested too deeply"},
    [LIMIT_MEMORY] = {"memory", 512 << 20, "the picture needs too much memory"},
    [LIMIT_WORK] = {"work", 400000000, "the picture causes too much work (an endless loop?)"},
    [LIMIT_MESSAGES] = {"messages", 20000, "the picture causes too many messages"},
};

void fail(struct pic *pic, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report("error", &pic->location, format, arguments);
    va_end(arguments);
    longjmp(pic->escape, 1);
}

void fail_at_token(struct pic *pic, const char *hint, const char *format, ...)
{
    const struct token *token = &pic->token;
    va_list arguments;
    va_start(arguments, format);
    report("error", &token->location, format, arguments);
    va_end(arguments);

    const char *start = token->spelling.data, *end = start;
    while (start > token->source.data && start[-1] != '\n')
        start--;
    while (end < token->source.data + token->source.length && *end != '\n')
        end++;
    if (end > start)
        report_source((struct span){start, (size_t)(end - start)},
                      (size_t)(token->spelling.data - start));
    if (hint)
        report_hint("did you mean '%s'?", hint);
    longjmp(pic->escape, 1);
}

void complain(struct pic *pic, const char *format, ...)
{
    spend(pic, LIMIT_MESSAGES, 1);
    va_list arguments;
    va_start(arguments, format);
    report("error", &pic->location, format, arguments);
    va_end(arguments);
}

void limits_start(struct pic *pic)
{
    enum { DEEPEST_FOR_STACK = 2500 };
    for (int limit = 0; limit < LIMIT_COUNT; limit++)
        pic->limits[limit] =
            (double)limit_value(catalogue[limit].name, catalogue[limit].standard, LLONG_MAX);
    pic->limits[LIMIT_NESTING] = fmin(pic->limits[LIMIT_NESTING], DEEPEST_FOR_STACK);
}

/* A costly picture leaves a debt, so that many such pictures cannot multiply the limit. */
void limits_begin_picture(struct pic *pic)
{
    enum { PICTURES_TO_PAY_FOR_WORK = 100 };
    double most = pic->limits[LIMIT_WORK], debt = fmin(pic->used[LIMIT_WORK], most);
    memset(pic->used, 0, sizeof pic->used);
    pic->used[LIMIT_WORK] = fmax(0, debt - most / PICTURES_TO_PAY_FOR_WORK);
}

void spend(struct pic *pic, enum limit limit, double amount)
{
    pic->used[limit] += amount;
    if (pic->used[limit] <= pic->limits[limit])
        return;
    pic->is_over_limit = true;
    fail(pic, "%s; the limit is %s=%.0f, which CROFF_LIMITS can raise", catalogue[limit].meaning,
         catalogue[limit].name, pic->limits[limit]);
}

void *allocate(struct pic *pic, size_t count, size_t size)
{
    enum { OVERHEAD = 16 };
    spend(pic, LIMIT_MEMORY, (double)count * (double)size + OVERHEAD);
    return arena_allocate(&pic->arena, count ? count * size : 1);
}

char *keep_text(struct pic *pic, struct span text)
{
    char *copy = allocate(pic, text.length + 1, 1);
    if (text.length)
        memcpy(copy, text.data, text.length);
    return copy;
}

/* The capacity is not stored: it is the least power of two that holds `count`. */
void *extend(struct pic *pic, void *array, size_t count, size_t size)
{
    if (count & (count - 1))
        return array;
    void *larger = allocate(pic, count ? 2 * count : 1, size);
    if (count)
        memcpy(larger, array, count * size);
    return larger;
}
