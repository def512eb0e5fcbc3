#include "language/forward.h"

#include "input/copy.h"
#include "input/read.h"
#include "language/macros.h"
#include "modules.h"

#include <stdlib.h>

/* The nearest name is sought for only this many missing labels, since each search sees them all. */
enum { SUGGESTIONS_MAX = 50 };

static const char exports_name[] = "PDF.EXPORT";

/* A name that fits is the prefix, a label and the suffix. */
struct pattern {
    struct span prefix, suffix;
    struct text *placeholder;
};

/* A value is the bytes of a text that has no items, or NULL if the string is not defined. */
struct label {
    struct name_key key;
    const char *earlier, *exported;
    bool is_guessed;
};

struct use {
    struct name *name;
    size_t pattern;
    struct location where;
};

static struct span label_in(const struct pattern *pattern, const char *name)
{
    size_t length = strlen(name), frame = pattern->prefix.length + pattern->suffix.length;
    if (length < frame || memcmp(name, pattern->prefix.data, pattern->prefix.length) != 0 ||
        strcmp(name + length - pattern->suffix.length, pattern->suffix.data) != 0)
        return (struct span){0};
    return (struct span){name + pattern->prefix.length, length - frame};
}

static struct pattern *pattern_of(const struct forward *forward, const char *name)
{
    for (size_t i = 0; i < forward->pattern_count; i++)
        if (label_in(&forward->patterns[i], name).data)
            return &forward->patterns[i];
    return NULL;
}

static struct label *label_named(struct forward *forward, const char *name)
{
    forward->labels.entry_size = sizeof(struct label);
    return name_intern(&forward->labels, name, strlen(name));
}

/* The note that one pass leaves for the next holds names and values, each ended by a NUL. It
 * has PDF.EXPORT once the rehearsals are over. */
void forward_start(struct troff *troff)
{
    struct forward *forward = &troff->forward;
    struct name *exports = name_of(&troff->dictionary, exports_name);
    forward->takes_exports = troff->passes.number && exports->macro;
    for (const char *name = buffer_string(&troff->passes.inherited); *name;) {
        const char *value = name + strlen(name) + 1;
        label_named(forward, name)->earlier = value;
        name = value + strlen(value) + 1;
    }
    forward->is_rehearsal = forward->takes_exports && !label_named(forward, exports_name)->earlier;
    if (forward->takes_exports && !forward->is_rehearsal) {
        label_named(forward, exports_name)->earlier = NULL;
        name_bind_macro(exports, NULL);
    }
}

bool forward_recall(struct troff *troff, struct name *name)
{
    struct forward *forward = &troff->forward;
    if (!troff->passes.number || !(forward->takes_exports || pattern_of(forward, name->key.text)))
        return false;
    struct label *label = label_named(forward, name->key.text);
    if (label->is_guessed)
        return false;
    label->is_guessed = true;
    passes_hold(&troff->passes);
    if (label->earlier)
        text_add_bytes(macro_open(name, false), label->earlier, strlen(label->earlier));
    return label->earlier != NULL;
}

struct text *forward_placeholder(struct troff *troff, struct name *name)
{
    struct forward *forward = &troff->forward;
    const struct pattern *pattern = pattern_of(forward, name->key.text);
    if (!pattern)
        return NULL;
    struct use use = {name, (size_t)(pattern - forward->patterns), input_location(&troff->input)};
    size_t count = forward->unresolved_count;
    count_work(troff, 1000);
    if (!count || forward->unresolved[count - 1].name != name ||
        forward->unresolved[count - 1].where.line != use.where.line) {
        use.where.file = use.where.file ? name_of(&troff->dictionary, use.where.file)->key.text : 0;
        ARRAY_RESERVE(forward->unresolved, forward->unresolved_capacity, count + 1);
        forward->unresolved[forward->unresolved_count++] = use;
    }
    return pattern->placeholder;
}

/* mom measures the room left on each page, and finds none in a pass that has used it. So only the
 * texts of labels change after the first pass. */
bool forward_take_export(struct troff *troff, const char *message)
{
    struct forward *forward = &troff->forward;
    if (!forward->takes_exports || *message++ != '.')
        return false;
    message += strspn(message, " ");
    if (!span_starts_with(span_of(message), "ds "))
        return false;
    message += strlen("ds") + strspn(message + strlen("ds"), " ");
    struct span name = {message, strcspn(message, " ")};
    const char *value = message + name.length + strspn(message + name.length, " ");
    value += *value == '"';
    struct arena *arena = &forward->labels.arena;
    struct label *label = label_named(forward, arena_copy_text(arena, name.data, name.length));
    if (name.length && (troff->passes.number == 1 || pattern_of(forward, label->key.text)))
        label->exported = arena_copy_text(arena, value, strlen(value));
    return true;
}

static bool is_string(const struct name *name)
{
    return name && name->macro && !name->macro->request && name->macro->text->items.count == 0;
}

static const char *final_value(struct troff *troff, const struct label *label)
{
    if (label->exported || !pattern_of(&troff->forward, label->key.text))
        return label->exported ? label->exported : label->earlier;
    const struct name *name =
        name_find(&troff->dictionary.names, label->key.text, label->key.length);
    if (!is_string(name))
        return NULL;
    const struct text *text = name->macro->text;
    return arena_copy_text(&troff->forward.labels.arena,
                           text->length ? (const char *)text->bytes : "", text->length);
}

/* Write the note for another pass, and return a label that needs one, if any does. */
static const struct label *review_guesses(struct troff *troff, struct buffer *note)
{
    struct forward *forward = &troff->forward;
    const struct name_table *names = &troff->dictionary.names;
    for (size_t i = 0; i < names->capacity; i++) {
        const struct name *name = (const struct name *)names->slots[i];
        if (is_string(name) && pattern_of(forward, name->key.text))
            label_named(forward, name->key.text);
    }
    const struct label *wrong = NULL;
    for (size_t i = 0; i < forward->labels.capacity; i++) {
        const struct label *label = (const struct label *)forward->labels.slots[i];
        const char *value = label ? final_value(troff, label) : NULL;
        if (!value)
            continue;
        buffer_add(note, label->key.text, label->key.length + 1);
        buffer_add(note, value, strlen(value) + 1);
        if (label->is_guessed && (!label->earlier || strcmp(value, label->earlier) != 0))
            wrong = label;
    }
    return wrong;
}

static const char *nearest_label(struct troff *troff, const struct pattern *pattern,
                                 const char *typed)
{
    struct suggestion suggestion = {.typed = typed};
    const struct name_table *names = &troff->dictionary.names;
    for (size_t i = 0; i < names->capacity; i++) {
        const struct name *name = (const struct name *)names->slots[i];
        struct span label = is_string(name) ? label_in(pattern, name->key.text) : (struct span){0};
        if (label.data)
            suggestion_offer(&suggestion, arena_copy_text(&troff->forward.labels.arena, label.data,
                                                          label.length));
    }
    return suggestion.best;
}

static void report_unresolved(struct troff *troff, const struct use *use, bool suggests)
{
    const struct pattern *pattern = &troff->forward.patterns[use->pattern];
    struct span span = label_in(pattern, use->name->key.text);
    const char *label = arena_copy_text(&troff->forward.labels.arena, span.data, span.length);
    const char *nearest =
        suggests && !use->name->macro ? nearest_label(troff, pattern, label) : NULL;
    if (use->name->macro)
        diagnose_at(troff, use->where, MSG_EARLY_LABEL, label);
    else if (nearest)
        diagnose_at(troff, use->where, MSG_MISSPELT_LABEL, label, nearest);
    else
        diagnose_at(troff, use->where, MSG_MISSING_LABEL, label);
}

void forward_finish(struct troff *troff)
{
    struct forward *forward = &troff->forward;
    const struct passes *passes = &troff->passes;
    struct buffer note = {0};
    bool may_repeat = forward->labels.count && forward->takes_exports == forward->is_rehearsal;
    const struct label *wrong = may_repeat ? review_guesses(troff, &note) : NULL;
    /* A single page has no flexible space to share out. */
    forward->is_rehearsal &= wrong || troff->page.count > 1;
    if (forward->is_rehearsal && (!wrong || passes->number + 1 == passes->most)) {
        buffer_add(&note, exports_name, sizeof exports_name);
        buffer_add_byte(&note, '\0');
    }
    if (forward->is_rehearsal || (wrong && passes->number < passes->most)) {
        passes_repeat(passes, &note);
        forward->unresolved_count = 0;
    } else if (wrong) {
        const struct pattern *pattern = pattern_of(forward, wrong->key.text);
        struct span label = pattern ? label_in(pattern, wrong->key.text) : span_of(wrong->key.text);
        diagnose_at(troff, (struct location){0}, MSG_UNSETTLED, passes->number, (int)label.length,
                    label.data);
    }
    for (size_t i = 0; i < forward->unresolved_count; i++)
        report_unresolved(troff, &forward->unresolved[i], i < SUGGESTIONS_MAX);
    buffer_free(&note);
}

/* .forwardref pattern [placeholder] */
static void declare_forward(struct troff *troff)
{
    enum { PATTERNS_MAX = 64 };
    struct forward *forward = &troff->forward;
    const struct name *name = read_word(troff, "pattern");
    if (!name)
        return;
    struct span prefix = {name->key.text, strcspn(name->key.text, "%")};
    struct pattern pattern = {prefix, span_of(prefix.data + prefix.length), text_new()};
    if (pattern.suffix.length)
        pattern.suffix = span_of(pattern.suffix.data + 1);
    if (!token_ends_line(troff))
        text_add_text(pattern.placeholder, copy_rest_of_line(troff, true));
    size_t index = 0;
    while (index < forward->pattern_count && forward->patterns[index].prefix.data != prefix.data)
        index++;
    if (index == PATTERNS_MAX) {
        diagnose(troff, MSG_BAD_VALUE, "the number of patterns", PATTERNS_MAX + 1);
        text_release(pattern.placeholder);
        return;
    }
    ARRAY_RESERVE(forward->patterns, forward->pattern_capacity, index + 1);
    text_release(forward->patterns[index].placeholder);
    forward->patterns[index] = pattern;
    forward->pattern_count += index == forward->pattern_count;
}

const struct request forward_requests[] = {{"forwardref", declare_forward}, {0}};
