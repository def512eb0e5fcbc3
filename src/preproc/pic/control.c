#include "control.h"

#include "expression.h"
#include "function.h"
#include "input.h"
#include "lexer.h"
#include "scope.h"
#include "statement.h"

#include <string.h>

static void run_body(struct pic *pic, const struct body *body)
{
    struct source *source = input_push(pic, body->text, body->location);
    source->is_fenced = true;
    source->is_expansion = body->is_expansion;
    run_source(pic);
}

void run_if(struct pic *pic)
{
    bool holds = parse_number(pic) != 0;
    expect(pic, TOKEN_THEN, "'then'");
    struct body body = read_body(pic);
    if (accept(pic, TOKEN_ELSE)) {
        struct body otherwise = read_body(pic);
        run_body(pic, holds ? &body : &otherwise);
        input_release(pic);
    } else if (holds) {
        run_body(pic, &body);
    }
    input_release(pic);
}

void run_for(struct pic *pic)
{
    struct name *name = expect(pic, TOKEN_VARIABLE, "a variable").name;
    expect(pic, '=', "'='");
    double first = parse_number(pic);
    expect(pic, TOKEN_TO, "'to'");
    double last = parse_number(pic), step = 1;
    bool multiplies = false;
    if (accept(pic, TOKEN_BY)) {
        multiplies = accept(pic, '*');
        step = parse_number(pic);
    }
    expect(pic, TOKEN_DO, "'do'");
    if (multiplies && step <= 0)
        fail(pic, "'by *' needs a positive number, not %g", step);
    struct body body = read_body(pic);

    scope_set_variable(pic, name, first);
    const double *counter = &name->binding.number;
    while (step < 0 ? *counter >= last : *counter <= last) {
        run_body(pic, &body);
        scope_set_variable(pic, name, apply_operator(pic, multiplies ? '*' : '+', *counter, step));
    }
    input_release(pic);
}

/* Split `line` at blanks, into `words` unless that is NULL. Returns how many there are. */
static size_t split_words(struct span line, struct span *words)
{
    size_t count = 0;
    for (const char *at = line.data; (at += strspn(at, " \t")) < line.data + line.length; count++) {
        size_t length = strcspn(at, " \t\n");
        if (words)
            words[count] = (struct span){at, length};
        at += length;
    }
    return count;
}

/* Run `body` for each line of the current source, with the line's words as its arguments. */
static void run_through(struct pic *pic, const char *body, const char *terminator)
{
    struct span line, *words = NULL;
    struct location location;
    size_t capacity = 0;
    while (input_read_line(pic, &line, &location)) {
        size_t count = split_words(line, NULL);
        if (count == 0)
            continue;
        if (count > capacity)
            words = allocate(pic, capacity = count, sizeof *words);
        split_words(line, words);
        if (terminator && span_equals(words[0], terminator))
            break;
        input_push_expansion(pic, body, words, count, location)->is_fenced = true;
        run_source(pic);
    }
}

void run_copy(struct pic *pic)
{
    const char *path = starts_text(peek(pic)) ? parse_text(pic) : NULL;
    if (!accept(pic, TOKEN_THRU)) {
        if (!path)
            fail_expecting(pic, "a file name in quotes, or 'thru'");
        input_push_file(pic, path);
        run_source(pic);
        return;
    }
    const char *body = read_macro_or_body(pic).text, *terminator = NULL;
    if (accept(pic, TOKEN_UNTIL))
        terminator = expect(pic, TOKEN_STRING, "a string").text;
    if (path) {
        input_push_file(pic, path);
        run_through(pic, body, terminator);
        input_pop(pic);
    } else if (peek(pic)->kind == TOKEN_SEPARATOR) {
        /* The separator stays pending, to end this statement once its data has been read. */
        run_through(pic, body, terminator);
    }
    input_release(pic);
}
