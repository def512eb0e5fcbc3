#include "language/macros.h"

#include "input/copy.h"
#include "input/read.h"
#include "modules.h"

#include <ctype.h>
#include <stdlib.h>

void macro_replace(struct name *name, struct text *text)
{
    if (!name->macro || name->macro->request)
        name_bind_macro(name, memory_zeroed(1, sizeof(struct macro)));
    text_release(name->macro->text);
    name->macro->text = text;
    name->macro->is_stopgap = false;
}

struct text *macro_open(struct name *name, bool appends)
{
    struct macro *macro = name->macro;
    if (!macro || macro->request || (!appends && macro->text->references > 1))
        macro_replace(name, text_new());
    else if (!appends)
        text_clear(macro->text);
    name->macro->is_stopgap = false;
    return text_make_private(&name->macro->text);
}

/* The macro that was probably meant, or NULL. */
static const char *nearest_macro(struct troff *troff, const struct name *name)
{
    struct suggestion suggestion = {.typed = name->key.text};
    struct name **names = dictionary_sorted(&troff->dictionary);
    for (struct name **other = names; *other; other++)
        if ((*other)->macro && ((*other)->macro->request || (*other)->macro->text->length))
            suggestion_offer(&suggestion, (*other)->key.text);
    free(names);
    return suggestion.best;
}

static void define_as_empty(struct troff *troff, struct name *name)
{
    bool is_reported = warn_of_private_name(troff, name, NAME_IS_USED);
    if (!is_reported && (is_reported = diagnose(troff, MSG_UNDEFINED_MACRO, name->key.text))) {
        const char *nearest = diagnostic_explains() ? nearest_macro(troff, name) : NULL;
        if (nearest)
            report_hint("did you mean '%s'?", nearest);
    }
    macro_replace(name, text_new());
    name->macro->is_stopgap = !is_reported || troff->diagnostics.is_strict;
}

/* Packages call optional macros, preprocessors leave marks that only some packages use, and old
 * documents begin comments with dots or quotes. None of that is the writer's text. */
static void warn_of_vanishing_call(struct troff *troff, const struct name *name)
{
    const char *text = name->key.text;
    if (troff->input.top->kind != FRAME_FILE || (*text > 0 && !isalnum((unsigned char)*text)) ||
        span_is_among(span_of(text),
                      "TS TE TH EQ EN PS PE PF G1 G2 IX pdfbookmark pdfinfo pdfsync pdfview"))
        return;
    struct buffer *advice = &troff->diagnostics.phrase;
    const char *nearest = nearest_macro(troff, name);
    advice->length = 0;
    if (span_is_among(span_of(text), "FIGURE TABLE LISTING CAPTION LABEL CONTENTS CODE LIST LINK"))
        buffer_add_string(advice, "; the paper package has it: begin with '.mso paper.tmac'");
    else if (nearest)
        buffer_format(advice, "; did you mean '%s'?", nearest);
    count_work(troff, 100 * (int64_t)troff->dictionary.names.count);
    diagnose(troff, MSG_VANISHING_CALL, text, buffer_string(advice));
}

struct macro *macro_named(struct troff *troff, struct name *name)
{
    if (!name->macro)
        define_as_empty(troff, name);
    if (!name->macro->request)
        return name->macro;
    diagnose(troff, MSG_IS_A_REQUEST, name->key.text);
    return NULL;
}

static struct arguments *begin_call(struct troff *troff, struct name *name)
{
    struct arguments *arguments = arguments_new(&troff->input);
    arguments->name = name;
    arguments->breaks = troff->control.breaks;
    return arguments;
}

static void push_call(struct troff *troff, enum frame_kind kind, struct arguments *arguments)
{
    struct name *name = arguments->name;
    /* Reading arguments runs no requests, so the name still means a macro. */
    struct frame *frame = input_push_text(troff, kind, name->macro->text, name);
    frame->arguments = arguments;
    frame->owns_arguments = true;
}

/* ".ps10" is how AT&T troff's users wrote ".ps 10". */
static bool warn_of_missing_space(struct troff *troff, const struct name *name)
{
    if (name->key.length <= 2)
        return false;
    const struct name *start = name_find(&troff->dictionary.names, name->key.text, 2);
    return start && start->macro && (start->macro->request || start->macro->text->length) &&
           diagnose(troff, MSG_MISSING_SPACE, name->key.text, name->key.text);
}

void macro_invoke(struct troff *troff, struct name *name)
{
    if (!name->macro) {
        if (warn_of_private_name(troff, name, NAME_IS_USED) || suggest_package(troff, name))
            macro_replace(name, text_new());
        else if (warn_of_missing_space(troff, name))
            return;
        else
            define_as_empty(troff, name);
    }
    if (name->macro->request) {
        if (troff->paragraphs.waiting)
            paragraph_before_request(troff, name->macro->request);
        name->macro->request(troff);
        return;
    }
    struct arguments *arguments = begin_call(troff, name);
    if (!token_ends_line(troff))
        copy_arguments(troff, arguments, false);
    troff->token.code = '\n';
    if (name->macro->is_stopgap && arguments->count && troff->diagnostics.guards_text)
        warn_of_vanishing_call(troff, name);
    push_call(troff, FRAME_MACRO, arguments);
}

void macro_push(struct troff *troff, struct name *name)
{
    if (macro_named(troff, name))
        push_call(troff, FRAME_MACRO, begin_call(troff, name));
}

void string_interpolate(struct troff *troff, struct name *name, bool has_arguments)
{
    if (!name->macro && !forward_recall(troff, name) && !has_arguments) {
        struct text *placeholder = forward_placeholder(troff, name);
        if (placeholder) {
            input_push_text(troff, FRAME_STRING, placeholder, name);
            return;
        }
    }
    const struct macro *macro = macro_named(troff, name);
    if (macro && has_arguments) {
        struct arguments *arguments = begin_call(troff, name);
        copy_arguments(troff, arguments, true);
        push_call(troff, FRAME_STRING, arguments);
    } else if (macro && macro->text->length) {
        input_push_text(troff, FRAME_STRING, macro->text, name);
    }
}

/* After a dot at the start of a line, see whether `end` is being called. If so, the current token
 * is the one after its name. If not, what was read is added to `body`, but for the last byte,
 * which is left in `*byte`. */
static bool find_end(struct troff *troff, const struct name *end, struct text *body, int *byte)
{
    do
        *byte = copy_get(troff);
    while (*byte == ' ' || *byte == '\t');
    size_t matched = 0;
    while (matched < end->key.length && *byte == (unsigned char)end->key.text[matched]) {
        if (++matched == 2 && end->key.length == 2 && troff->input.compatible) {
            troff->token.code = ' ';
            return true;
        }
        *byte = copy_get(troff);
    }
    if (matched == end->key.length && (*byte == ' ' || *byte == '\n')) {
        troff->token.code = *byte;
        return true;
    }
    text_add_byte(body, '.');
    text_add_bytes(body, end->key.text, matched);
    return false;
}

/* Copy lines up to a call of `end`. False if the input ends first. */
static bool copy_body(struct troff *troff, const struct name *end, struct text *body, bool is_kept)
{
    for (;;) {
        int byte = copy_get(troff);
        if (byte == '.' && find_end(troff, end, body, &byte))
            return true;
        if (copy_to_line_end(troff, byte, body) == INPUT_END) {
            troff->token.code = TOKEN_END;
            return false;
        }
        text_add_byte(body, '\n');
        if (!is_kept)
            text_clear(body);
    }
}

/* The name that the string `name` holds. The request's line must have been read. */
static struct name *name_inside(struct troff *troff, struct name *name)
{
    const struct macro *macro = name ? macro_named(troff, name) : NULL;
    if (!macro)
        return NULL;
    input_push_boundary(troff);
    input_push_text(troff, FRAME_STRING, macro->text, name);
    token_next(troff);
    struct name *inside = read_optional_word(troff);
    input_skip_to_boundary(troff);
    input_pop(troff);
    troff->token.code = '\n';
    return inside;
}

enum { APPENDS = 1, IS_MODERN = 2, IS_INDIRECT = 4 };

static void define(struct troff *troff, int manner)
{
    struct name *name = read_name(troff);
    if (!name)
        return;
    struct name *end = read_optional_name(troff);
    skip_to_line_end(troff);
    if (manner & IS_INDIRECT) {
        name = name_inside(troff, name);
        end = name_inside(troff, end);
        if (!name)
            return;
    }
    if (!name->macro)
        warn_of_private_name(troff, name, manner & APPENDS ? NAME_IS_USED : NAME_IS_DEFINED);
    struct name *dot = name_of_ascii(&troff->dictionary, '.');
    long first_line = input_location(&troff->input).line;
    int mode = definition_mode(troff, manner & IS_MODERN);
    struct text *body = &troff->input.copied;
    text_clear(body);
    if (mode)
        text_add_byte(body, mode);
    if (!copy_body(troff, end ? end : dot, body, true)) {
        diagnose(troff, MSG_UNENDED_DEFINITION, name->key.text, first_line);
        return;
    }
    if (mode)
        text_add_byte(body, CODE_RESTORE_MODE);
    text_add_text(macro_open(name, manner & APPENDS), body);
    if (end && end != dot)
        macro_invoke(troff, end);
}

/* .de name [end], and its kin */
static void define_macro(struct troff *troff)
{
    define(troff, 0);
}

static void define_modern(struct troff *troff)
{
    define(troff, IS_MODERN);
}

static void define_indirect(struct troff *troff)
{
    define(troff, IS_INDIRECT);
}

static void define_indirect_modern(struct troff *troff)
{
    define(troff, IS_INDIRECT | IS_MODERN);
}

static void append_macro(struct troff *troff)
{
    define(troff, APPENDS);
}

static void append_modern(struct troff *troff)
{
    define(troff, APPENDS | IS_MODERN);
}

static void append_indirect(struct troff *troff)
{
    define(troff, APPENDS | IS_INDIRECT);
}

static void append_indirect_modern(struct troff *troff)
{
    define(troff, APPENDS | IS_INDIRECT | IS_MODERN);
}

/* .ig [end] */
static void ignore_block(struct troff *troff)
{
    struct name *end = read_optional_name(troff);
    struct name *dot = name_of_ascii(&troff->dictionary, '.');
    skip_to_line_end(troff);
    long first_line = input_location(&troff->input).line;
    troff->diagnostics.ignoring = true;
    bool is_ended = copy_body(troff, end ? end : dot, &troff->input.copied, false);
    troff->diagnostics.ignoring = false;
    if (!is_ended)
        diagnose(troff, MSG_UNENDED_IGNORE, first_line);
    else if (end && end != dot)
        macro_invoke(troff, end);
}

/* .rm name ... */
static void remove_macros(struct troff *troff)
{
    for (struct name *name; (name = read_optional_name(troff));)
        name_bind_macro(name, NULL);
}

/* .rn old new */
static void rename_macro(struct troff *troff)
{
    struct name *old = read_name(troff);
    struct name *added = old ? read_name(troff) : NULL;
    if (added && added != old && old->macro) {
        name_bind_macro(added, old->macro);
        name_bind_macro(old, NULL);
    } else if (added && !old->macro) {
        warn_of_private_name(troff, old, NAME_IS_USED);
    }
}

/* .als new old */
static void alias_macro(struct troff *troff)
{
    struct name *added = read_name(troff);
    struct name *old = added ? read_name(troff) : NULL;
    if (old && old->macro)
        name_bind_macro(added, old->macro);
    else if (old && !warn_of_private_name(troff, old, NAME_IS_USED))
        diagnose(troff, MSG_UNDEFINED_MACRO, old->key.text);
}

/* .shift [count] */
static void shift_arguments(struct troff *troff)
{
    int count = read_integer_or(troff, 1);
    struct arguments *arguments = troff->input.top->arguments;
    if (arguments && count > 0)
        arguments->first +=
            (size_t)distance_min(count, (distance)(arguments->count - arguments->first));
}

/* .return [twice] */
static void leave_macro(struct troff *troff)
{
    bool is_twice = has_argument(troff) && is_ordinary(troff->token.code);
    if (!input_leave_macro(troff))
        return;
    if (is_twice)
        input_leave_macro(troff);
    troff->token.code = '\n';
}

const struct request macro_requests[] = {
    {"als", alias_macro},
    {"am", append_macro},
    {"am1", append_modern},
    {"ami", append_indirect},
    {"ami1", append_indirect_modern},
    {"de", define_macro},
    {"de1", define_modern},
    {"dei", define_indirect},
    {"dei1", define_indirect_modern},
    {"ig", ignore_block},
    {"return", leave_macro},
    {"rm", remove_macros},
    {"rn", rename_macro},
    {"shift", shift_arguments},
    {0},
};
