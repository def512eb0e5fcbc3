/* The requests that write to standard error: messages, and reports on the formatter's state. */
#include "input/copy.h"
#include "input/read.h"
#include "language/dump.h"
#include "language/streams.h"
#include "modules.h"

#include <stdlib.h>
#include <string.h>

static void write_message(struct troff *troff, bool drops_quote, const char *ending)
{
    char *message = copy_rest_as_string(troff, drops_quote);
    if (!forward_take_export(troff, message))
        report_text("%s%s", message, ending);
    count_work(troff, 1000 + 16 * (int64_t)strlen(message));
    free(message);
}

/* .tm [message] */
static void write_line(struct troff *troff)
{
    write_message(troff, false, "\n");
}

/* .tm1 [message] */
static void write_quoted_line(struct troff *troff)
{
    write_message(troff, true, "\n");
}

/* .tmc [message] */
static void write_part(struct troff *troff)
{
    write_message(troff, true, "");
}

/* .ab [message] */
static void abort_run(struct troff *troff)
{
    char *message = copy_rest_as_string(troff, false);
    if (*message)
        report_text("%s\n", message);
    else if (!troff->edition->aborts_silently)
        report_text("troff: the document has stopped the run with '.ab'\n");
    free(message);
    troff_exit(troff, EXIT_FAILURE);
}

/* .warn [categories] */
static void choose_warnings(struct troff *troff)
{
    int mask = read_integer_or(troff, WARN_EVERYTHING);
    if (mask & ~WARN_EVERYTHING)
        diagnose(troff, MSG_OUT_OF_RANGE, "the warning mask", mask, mask & WARN_EVERYTHING);
    troff->diagnostics.warning_mask = mask & WARN_EVERYTHING;
}

typedef void name_reporter(struct troff *troff, struct name *name, bool was_asked_for);

/* Report on the names given, or else on all in alphabetical order. */
static void report_names(struct troff *troff, name_reporter *report_one)
{
    if (has_argument(troff)) {
        for (struct name *name; (name = read_optional_name(troff));)
            report_one(troff, name, true);
        return;
    }
    count_work(troff, (int64_t)troff->dictionary.names.count * 1000);
    struct name **names = dictionary_sorted(&troff->dictionary);
    for (struct name **name = names; *name; name++)
        report_one(troff, *name, false);
    free(names);
}

static void report_macro(struct troff *troff, struct name *name, bool was_asked_for)
{
    const struct text *text = name->macro ? name->macro->text : NULL;
    if (text && was_asked_for)
        dump_macro(troff, name, text);
    else if (text)
        report_text("%s\t%zu\n", name->key.text, text->length);
}

static void report_register(struct troff *troff, struct name *name, bool was_asked_for)
{
    (void)was_asked_for;
    const struct counter *counter = name->counter;
    if (!counter)
        return;
    struct buffer text = {0};
    register_spell(troff, counter, &text);
    if (!counter->builtin || !counter->builtin->spell) {
        buffer_format(&text, " %+d ", counter->increment);
        register_spell_format(counter, &text);
    }
    report_text("%s\t%s\n", name->key.text, buffer_string(&text));
    buffer_free(&text);
}

static void report_color(struct troff *troff, struct name *name, bool was_asked_for)
{
    const struct color *color = was_asked_for ? color_named(troff, name) : name->color;
    if (!color || !color->count)
        return;
    report_text("%s\t%s", name->key.text,
                color->scheme == 'r'   ? "rgb"
                : color->scheme == 'c' ? "cmy"
                : color->scheme == 'k' ? "cmyk"
                                       : "gray");
    for (int i = 0; i < color->count; i++)
        report_text(" %d", color->components[i]);
    fputc('\n', stderr);
}

static void report_translation(struct troff *troff, struct name *name, bool was_asked_for)
{
    (void)troff;
    (void)was_asked_for;
    if (name->font_translation)
        report_text("%s\t%s\n", name->key.text, name->font_translation->key.text);
}

static void report_environment(struct troff *troff, struct name *name, bool was_asked_for)
{
    (void)was_asked_for;
    if (name->environment && name->environment != troff->environment)
        dump_environment(troff, name->environment);
}

/* .pm [name ...] */
static void report_macros(struct troff *troff)
{
    report_names(troff, report_macro);
}

/* .pnr [register ...] */
static void report_registers(struct troff *troff)
{
    report_names(troff, report_register);
}

/* .pcolor [color ...] */
static void report_colors(struct troff *troff)
{
    if (!has_argument(troff))
        color_named(troff, name_of(&troff->dictionary, "")); /* reads any .colorfile */
    report_names(troff, report_color);
}

/* .pftr */
static void report_translations(struct troff *troff)
{
    report_names(troff, report_translation);
}

/* .pev */
static void report_environments(struct troff *troff)
{
    dump_environment(troff, troff->environment);
    report_names(troff, report_environment);
}

/* .pchar character ... */
static void report_characters(struct troff *troff)
{
    for (const struct character *character; (character = read_optional_character(troff));)
        dump_character(troff, character);
}

/* .pline */
static void report_line(struct troff *troff)
{
    dump_items(troff, &troff->environment->line.items);
    fputc('\n', stderr);
}

/* .pwh, .ptr */
static void report_traps(struct troff *troff)
{
    count_work(troff, (int64_t)troff->traps.count * 1000);
    for (size_t i = 0; i < troff->traps.count; i++) {
        const struct trap *trap = &troff->traps.list[i];
        if (trap->macro)
            report_text("%s\t%d\n", trap->macro->key.text, trap->position);
        else
            fputs("  empty\n", stderr);
    }
}

/* .pcomposite */
static void report_composites(struct troff *troff)
{
    count_work(troff, (int64_t)troff->characters.composite_count * 1000);
    for (size_t i = 0; i < troff->characters.composite_count; i++) {
        struct composite mapping = troff->characters.composites[i];
        if (mapping.from != mapping.to)
            report_text("%04X\t%04X\n", (unsigned)mapping.from, (unsigned)mapping.to);
    }
}

/* .pfp */
static void report_mounts(struct troff *troff)
{
    count_work(troff, (int64_t)troff->mounts.count * 1000);
    for (size_t i = 0; i < troff->mounts.count; i++) {
        const struct mount *mount = troff->mounts.table[i];
        const struct font *font =
            mount && mount->typeface ? typeface_font(troff, mount->typeface) : NULL;
        if (font)
            report_text("%zu\t%s\t%s\t%s\n", i, mount->name->key.text, font->name,
                        font->internal_name ? font->internal_name : "");
        else if (mount)
            report_text("%zu\t%s\n", i, mount->name->key.text);
    }
}

/* An entry of `words` is left out if one of `overriding` has the same letters. */
static void report_words(const struct marked_words *words, const struct marked_words *overriding)
{
    struct buffer text = {0};
    for (size_t i = 0; i < words->capacity; i++) {
        const char *entry = marked_words_at(words, i);
        if (!entry ||
            (overriding && marked_words_find(overriding, entry, strlen(entry), marked_hash(entry))))
            continue;
        text.length = 0;
        if (!strchr(entry, '1'))
            buffer_add_byte(&text, '-');
        for (; *entry; entry++)
            buffer_add_byte(&text, is_mark(*entry) ? '-' : *entry);
        report_text("%s%s\n", buffer_string(&text), overriding ? "\t*" : "");
    }
    buffer_free(&text);
}

/* .phw */
static void report_exceptions(struct troff *troff)
{
    struct language *language = troff->hyphenation.language;
    if (!language)
        return;
    language_read_files(troff, language);
    count_work(troff, (int64_t)(language->exceptions.count + language->requested.count) * 1000);
    report_words(&language->requested, NULL);
    report_words(&language->exceptions, &language->requested);
}

/* .pstream */
static void report_streams(struct troff *troff)
{
    fputc('[', stderr);
    for (const struct stream *stream = troff->streams; stream; stream = stream->next) {
        fputs("{\"stream\": ", stderr);
        dump_string(stream->name->key.text);
        fputs(", \"file name\": ", stderr);
        dump_string(stream->path);
        report_text(", \"mode\": \"%s\"}%s", stream->appends ? "append" : "write",
                    stream->next ? ", " : "");
    }
    fputs("]\n", stderr);
}

const struct request debug_requests[] = {
    {"ab", abort_run},
    {"backtrace", diagnose_backtrace},
    {"pchar", report_characters},
    {"pcolor", report_colors},
    {"pcomposite", report_composites},
    {"pev", report_environments},
    {"pfp", report_mounts},
    {"pftr", report_translations},
    {"phw", report_exceptions},
    {"pline", report_line},
    {"pm", report_macros},
    {"pnr", report_registers},
    {"pstream", report_streams},
    {"ptr", report_traps},
    {"pwh", report_traps},
    {"tm", write_line},
    {"tm1", write_quoted_line},
    {"tmc", write_part},
    {"warn", choose_warnings},
    {0},
};
