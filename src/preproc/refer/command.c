#include "command.h"

#include "expression.h"
#include "inline.h"
#include "number.h"

#include <stdint.h>
#include <string.h>

struct call {
    struct refer *refer;
    struct settings *settings;
    const char **arguments; /* kept for as long as the settings */
    size_t count;
    bool is_on; /* false for the form with `no-` */
    const struct location *where;
};

static const char *argument(const struct call *call, size_t index, const char *otherwise)
{
    return index < call->count ? call->arguments[index] : otherwise;
}

static void read_number(const struct call *call, size_t index, size_t *number)
{
    if (!read_count(call->arguments[index], number))
        report_error(call->where, "expected a whole number, not '%s'", call->arguments[index]);
}

static void read_expression(const struct call *call, const struct expression **slot)
{
    const struct expression *expression =
        call->is_on ? expression_parse(call->arguments[0], &call->settings->arena, call->where)
                    : NULL;
    if (expression || !call->is_on)
        *slot = expression;
}

static void abbreviate(const struct call *call)
{
    call->settings->abbreviated = argument(call, 0, "");
    if (call->is_on)
        call->settings->initial_marks =
            (struct initial_marks){argument(call, 1, ". "), argument(call, 2, ". "),
                                   argument(call, 3, ". "), argument(call, 4, ".")};
}

static void abbreviate_label_ranges(const struct call *call)
{
    call->settings->range_mark = call->is_on ? argument(call, 0, "-") : NULL;
}

static void accumulate(const struct call *call)
{
    call->settings->accumulates = call->is_on;
}

static void annotate(const struct call *call)
{
    const char *field = argument(call, 0, call->is_on ? "X" : "");
    if (call->is_on && strlen(field) != 1) {
        report_error(call->where, "expected the letter of one field, not '%s'", field);
        return;
    }
    call->settings->annotation = *field;
    call->settings->annotation_macro = argument(call, 1, "AP");
}

static void articles(const struct call *call)
{
    call->settings->articles = call->arguments;
    call->settings->article_count = call->count;
}

static void bibliography(const struct call *call)
{
    for (size_t i = 0; i < call->count; i++)
        refer_add_database(call->refer, call->arguments[i], call->where);
    if (call->settings->accumulates)
        refer_end_list(call->refer, true);
    else
        refer_flush(call->refer, true);
}

static void bracket_label(const struct call *call)
{
    call->settings->opener = call->arguments[0];
    call->settings->closer = call->arguments[1];
    call->settings->separator = call->arguments[2];
}

static void capitalize(const struct call *call)
{
    call->settings->capitalized = argument(call, 0, "");
}

static void compatible(const struct call *call)
{
    call->settings->is_compatible = call->is_on;
}

static void database(const struct call *call)
{
    for (size_t i = 0; i < call->count; i++)
        library_add(&call->refer->library, call->arguments[i], call->where);
}

static void date_as_label(const struct call *call)
{
    read_expression(call, &call->settings->date_label);
}

static void default_database(const struct call *call)
{
    call->settings->skips_default_database = !call->is_on;
}

/* groff's `discard` also starts accumulating, and documents have come to rely on that. */
static void discard(const struct call *call)
{
    call->settings->discarded = argument(call, 0, call->is_on ? "XYZ" : "");
    call->settings->accumulates |= call->is_on;
}

static void et_al(const struct call *call)
{
    if (!call->is_on) {
        call->settings->least_authors = SIZE_MAX;
        return;
    }
    call->settings->et_al = call->arguments[0];
    read_number(call, 1, &call->settings->least_omitted);
    read_number(call, 2, &call->settings->least_authors);
}

static void inline_citations(const struct call *call)
{
    const char *style = argument(call, 0, "numeric");
    if (!inline_choose_style(call->refer, style))
        refer_error(call->refer, call->where, "the style must be numeric or author-year, not '%s'",
                    style);
}

static void join_authors(const struct call *call)
{
    call->settings->joins_two = call->arguments[0];
    call->settings->joins_most = argument(call, 1, call->arguments[0]);
    call->settings->joins_last = argument(call, 2, call->arguments[0]);
}

static void label(const struct call *call)
{
    read_expression(call, &call->settings->label);
}

static void label_in_reference(const struct call *call)
{
    call->settings->labels_references = call->is_on;
}

static void label_in_text(const struct call *call)
{
    call->settings->labels_text = call->is_on;
}

static void move_punctuation(const struct call *call)
{
    call->settings->moves_punctuation = call->is_on;
}

static void reverse(const struct call *call)
{
    call->settings->reversed = argument(call, 0, "");
}

static void search_ignore(const struct call *call)
{
    call->refer->library.ignored = argument(call, 0, call->is_on ? USUALLY_IGNORED : "");
}

static void search_truncate(const struct call *call)
{
    call->refer->library.truncation = call->is_on ? USUAL_TRUNCATION : SIZE_MAX;
    if (call->count)
        read_number(call, 0, &call->refer->library.truncation);
}

static void separate_label_second_parts(const struct call *call)
{
    call->settings->second_part_separator = call->arguments[0];
}

static void short_label(const struct call *call)
{
    read_expression(call, &call->settings->short_label);
}

static void sort(const struct call *call)
{
    call->settings->sort = call->is_on ? argument(call, 0, "AD") : NULL;
    call->settings->accumulates |= call->is_on;
}

static void sort_adjacent_labels(const struct call *call)
{
    call->settings->sorts_adjacent_labels = call->is_on;
}

static const struct command {
    const char *name;
    void (*run)(const struct call *call);
    size_t least, most; /* arguments */
    bool has_negative;
} commands[] = {
    {"abbreviate", abbreviate, 1, 5, true},
    {"abbreviate-label-ranges", abbreviate_label_ranges, 0, 1, true},
    {"accumulate", accumulate, 0, 0, true},
    {"annotate", annotate, 0, 2, true},
    {"articles", articles, 0, SIZE_MAX, false},
    {"bibliography", bibliography, 1, SIZE_MAX, false},
    {"bracket-label", bracket_label, 3, 3, false},
    {"capitalize", capitalize, 0, 1, true},
    {"compatible", compatible, 0, 0, true},
    {"database", database, 1, SIZE_MAX, false},
    {"date-as-label", date_as_label, 1, 1, true},
    {"default-database", default_database, 0, 0, true},
    {"discard", discard, 0, 1, true},
    {"et-al", et_al, 3, 3, true},
    {"inline-citations", inline_citations, 0, 1, false},
    {"join-authors", join_authors, 1, 3, false},
    {"label", label, 1, 1, false},
    {"label-in-reference", label_in_reference, 0, 0, true},
    {"label-in-text", label_in_text, 0, 0, true},
    {"move-punctuation", move_punctuation, 0, 0, true},
    {"reverse", reverse, 1, 1, true},
    {"search-ignore", search_ignore, 0, 1, true},
    {"search-truncate", search_truncate, 0, 1, true},
    {"separate-label-second-parts", separate_label_second_parts, 1, 1, false},
    {"short-label", short_label, 1, 1, true},
    {"sort", sort, 0, 1, true},
    {"sort-adjacent-labels", sort_adjacent_labels, 0, 0, true},
};

static const struct command *find_command(const struct call *call, const char *word)
{
    struct suggestion suggestion = {.typed = call->is_on ? word : word + strlen("no-")};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (!call->is_on && !commands[i].has_negative)
            continue;
        if (strcmp(commands[i].name, suggestion.typed) == 0)
            return &commands[i];
        suggestion_offer(&suggestion, commands[i].name);
    }
    report_error(call->where, "unknown command '%s'", word);
    if (suggestion.best)
        report_hint("did you mean '%s%s'?", call->is_on ? "" : "no-", suggestion.best);
    return NULL;
}

void command_run(struct refer *refer, const char *const *words, size_t count,
                 const struct location *where)
{
    struct call call = {refer, &refer->settings, .count = count - 1,
                        .is_on = strncmp(words[0], "no-", strlen("no-")) != 0, .where = where};
    const struct command *command = find_command(&call, words[0]);
    if (!command)
        return;
    size_t least = call.is_on ? command->least : 0, most = call.is_on ? command->most : 0;
    if (call.count < least || call.count > most) {
        size_t bound = call.count < least ? least : most;
        report_error(where, "'%s' takes %s%zu argument%s, not %zu", words[0],
                     least == most        ? ""
                     : call.count < least ? "at least "
                                          : "at most ",
                     bound, bound == 1 ? "" : "s", call.count);
        return;
    }
    struct arena *arena = &refer->settings.arena;
    call.arguments = arena_allocate(arena, count * sizeof *call.arguments);
    for (size_t i = 1; i < count; i++)
        call.arguments[i - 1] = arena_copy_text(arena, words[i], strlen(words[i]));
    command->run(&call);
}
