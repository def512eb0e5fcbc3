#include "label.h"

#include "expression.h"
#include "sort.h"
#include "text.h"

#include <ctype.h>

struct evaluation {
    const struct reference *reference;
    const struct settings *settings;
    bool is_tentative;
};

static void evaluate(const struct evaluation *evaluation, const struct expression *expression,
                     struct label *label);

static void add_alphabetic(struct buffer *buffer, size_t number)
{
    enum { LETTERS = 26 };
    if (number > LETTERS)
        add_alphabetic(buffer, (number - 1) / LETTERS);
    buffer_add_byte(buffer, 'a' + (int)((number - 1) % LETTERS));
}

static void add_roman(struct buffer *buffer, size_t number)
{
    static const struct {
        size_t value;
        const char *numeral;
    } numerals[] = {{1000, "m"}, {900, "cm"}, {500, "d"}, {400, "cd"}, {100, "c"},
                    {90, "xc"},  {50, "l"},   {40, "xl"}, {10, "x"},   {9, "ix"},
                    {5, "v"},    {4, "iv"},   {1, "i"}};
    for (size_t i = 0; i < COUNT_OF(numerals); i++)
        for (; number >= numerals[i].value; number -= numerals[i].value)
            buffer_add_string(buffer, numerals[i].numeral);
}

static void add_serial(struct buffer *buffer, const struct expression *format, size_t serial)
{
    size_t start = buffer->length;
    if (!format->letter)
        buffer_format(buffer, "%0*zu", format->width, serial + (size_t)format->number);
    else if (tolower((unsigned char)format->letter) == 'a')
        add_alphabetic(buffer, serial + 1);
    else
        add_roman(buffer, serial + 1);
    for (size_t i = start; isupper((unsigned char)format->letter) && i < buffer->length; i++)
        buffer->data[i] = (char)toupper((unsigned char)buffer->data[i]);
}

static void add_authors(struct buffer *buffer, const struct reference *reference,
                        const struct settings *settings)
{
    const struct record *record = &reference->record;
    size_t count = record_count(record, 'A'), shown = reference->authors_needed;
    if (count == 0)
        add_span(buffer, record_value(record, 'Q', 0));
    if (shown == 0 || shown + settings->least_omitted > count || count < settings->least_authors)
        shown = count;
    for (size_t i = 0; i < shown; i++) {
        struct span name = record_value(record, 'A', i);
        bool is_whole = !reference->needs_full_name || reference->needs_full_name[i];
        buffer_add_string(buffer, i > 0 && shown < count ? settings->joins_most
                                                         : settings_joiner(settings, i, count));
        add_span(buffer, is_whole ? name : person_of(name).surname);
    }
    if (shown < count)
        buffer_add_string(buffer, settings->et_al);
}

static void add_changed(struct buffer *buffer, struct span text, char letter,
                        const struct settings *settings)
{
    switch (letter) {
    case 'l':
        add_lowercase(buffer, text);
        break;
    case 'u':
        add_uppercase(buffer, text);
        break;
    case 'c':
        add_small_capitals(buffer, text);
        break;
    case 'r':
        add_reversed(buffer, text);
        break;
    case 'a':
        add_abbreviated(buffer, text, &settings->initial_marks);
        break;
    case 'y':
        add_span(buffer, year_of(text));
        break;
    default:
        add_span(buffer, person_of(text).surname);
    }
}

/* The operators that need the whole of their first operand before they can add anything. */
static void evaluate_on_operand(const struct evaluation *evaluation,
                                const struct expression *expression, struct label *label)
{
    struct label operand = {0};
    evaluate(evaluation, expression->operands[0], &operand);
    struct span text = span_of_buffer(&operand.text);
    switch (expression->kind) {
    case EXPRESSION_LETTERS:
        add_letters(&label->text, text, expression->number);
        break;
    case EXPRESSION_BEFORE_YEAR:
        add_span(&label->text, span_between(text.data, year_of(text).data));
        break;
    case EXPRESSION_AFTER_YEAR:
        add_span(&label->text, span_between(span_end(year_of(text)), span_end(text)));
        break;
    case EXPRESSION_CHOICE:
        evaluate(evaluation, expression->operands[text.length ? 1 : 2], label);
        break;
    default:
        add_changed(&label->text, text, expression->letter, evaluation->settings);
    }
    buffer_free(&operand.text);
}

/* The operators that let their first operand stand, and then look at what it added. */
static void evaluate_in_place(const struct evaluation *evaluation,
                              const struct expression *expression, struct label *label)
{
    struct buffer *text = &label->text;
    size_t start = text->length;
    evaluate(evaluation, expression->operands[0], label);
    if (expression->kind == EXPRESSION_SEPARATOR && !label->has_parts) {
        label->has_parts = true;
        label->first_end = start;
        label->second_start = text->length;
    }
    bool replaces = expression->kind == EXPRESSION_REPLACE_HYPHEN && text->length > start &&
                    text->data[text->length - 1] == '-';
    text->length -= replaces;
    if (label->second_start > text->length)
        label->has_parts = false;
    if (replaces || expression->kind == EXPRESSION_JOIN ||
        (expression->kind == EXPRESSION_OR && text->length == start))
        evaluate(evaluation, expression->operands[1], label);
}

static void evaluate(const struct evaluation *evaluation, const struct expression *expression,
                     struct label *label)
{
    const struct reference *reference = evaluation->reference;
    if (!expression)
        return;
    switch (expression->kind) {
    case EXPRESSION_FIELD:
        add_span(&label->text, record_value(&reference->record, expression->letter,
                                            (size_t)expression->number - 1));
        break;
    case EXPRESSION_LITERAL:
        add_span(&label->text, expression->text);
        break;
    case EXPRESSION_AUTHORS:
        if (evaluation->is_tentative)
            add_authors_key(&label->text, &reference->record);
        else
            add_authors(&label->text, reference, evaluation->settings);
        break;
    case EXPRESSION_SERIAL:
        if (!evaluation->is_tentative)
            add_serial(&label->text, expression, reference->serial);
        break;
    case EXPRESSION_IF_AMBIGUOUS:
        if (!evaluation->is_tentative && (!reference->tally || reference->tally->count > 1))
            evaluate(evaluation, expression->operands[0], label);
        break;
    case EXPRESSION_SEPARATOR:
    case EXPRESSION_REPLACE_HYPHEN:
    case EXPRESSION_JOIN:
    case EXPRESSION_OR:
        evaluate_in_place(evaluation, expression, label);
        break;
    default:
        evaluate_on_operand(evaluation, expression, label);
    }
}

static void add_tentative(struct buffer *buffer, const struct expression *expression,
                          const struct reference *reference, const struct settings *settings)
{
    struct label label = {0};
    evaluate(&(struct evaluation){reference, settings, true}, expression, &label);
    add_span(buffer, span_of_buffer(&label.text));
    buffer_free(&label.text);
}

void add_tentative_label(struct buffer *buffer, const struct reference *reference,
                         const struct settings *settings)
{
    add_tentative(buffer, settings->label, reference, settings);
}

void add_authors_label(struct buffer *buffer, const struct reference *reference,
                       const struct settings *settings)
{
    add_tentative(buffer, settings->authors_label, reference, settings);
}

void label_reference(struct reference *reference, const struct settings *settings)
{
    const struct evaluation evaluation = {reference, settings, false};
    evaluate(&evaluation, settings->label, &reference->label);
    evaluate(&evaluation, settings->short_label, &reference->short_label);
    if (!settings->date_label)
        return;
    struct label date = {0};
    evaluate(&evaluation, settings->date_label, &date);
    record_set(&reference->record, 'D', &date.text);
    buffer_free(&date.text);
}
