#include "language/registers.h"

#include "input/read.h"
#include "modules.h"

#include <stdlib.h>
#include <string.h>

enum { ROMAN_LIMIT = 40000, DIGITS_LIMIT = 126 };

static void bind(struct name *name, struct counter *counter)
{
    struct counter *old = name->counter;
    name->counter = counter;
    if (counter)
        counter->references++;
    if (old && --old->references == 0)
        free(old);
}

static struct counter *defined(struct name *name)
{
    if (!name->counter) {
        name->counter = memory_allocate(sizeof *name->counter);
        *name->counter = (struct counter){.references = 1};
    }
    return name->counter;
}

void registers_add_builtins(struct troff *troff, const struct builtin *builtins)
{
    for (; builtins->name; builtins++)
        defined(name_of(&troff->dictionary, builtins->name))->builtin = builtins;
}

static void *field_of(struct troff *troff, const struct builtin *builtin)
{
    void *owner = builtin->owner == FIELD_OF_ENVIRONMENT ? (void *)troff->environment
                  : builtin->owner == FIELD_OF_DIVERSION ? (void *)troff->diversion
                                                         : (void *)troff;
    return (char *)owner + builtin->offset;
}

static units value_of(struct troff *troff, const struct counter *counter)
{
    const struct builtin *builtin = counter->builtin;
    if (!builtin)
        return counter->value;
    if (troff->paragraphs.waiting)
        paragraph_before_register(troff, builtin);
    if (builtin->get)
        return builtin->get(troff);
    if (builtin->spell)
        return 0;
    const void *field = field_of(troff, builtin);
    return builtin->size == sizeof(bool) ? *(const bool *)field : *(const units *)field;
}

static bool check_writable(struct troff *troff, const struct name *name)
{
    const struct builtin *builtin = name->counter->builtin;
    if (!builtin || builtin->set || builtin->is_writable)
        return true;
    diagnose(troff, MSG_READ_ONLY, name->key.text);
    return false;
}

void register_set(struct troff *troff, struct name *name, units value)
{
    struct counter *counter = defined(name);
    if (counter->builtin && troff->paragraphs.waiting)
        paragraph_before_register(troff, counter->builtin);
    if (!counter->builtin)
        counter->value = value;
    else if (counter->builtin->set)
        counter->builtin->set(troff, value);
    else if (check_writable(troff, name))
        *(units *)field_of(troff, counter->builtin) = value;
}

bool register_read_value(struct troff *troff, struct name *name)
{
    units value = name->counter ? value_of(troff, name->counter) : 0;
    if (!read_change(troff, 'u', &value))
        return false;
    register_set(troff, name, value);
    return true;
}

/* The letters w and z stand for 5,000 and 10,000. */
static void spell_roman(distance value, bool is_upper, struct buffer *text)
{
    static const char *const shapes[] = {"",  "0",  "00",  "000",  "01",
                                         "1", "10", "100", "1000", "02"};
    const char *letters = is_upper ? "IVXLCDMWZ" : "ivxlcdmwz";
    for (int place = 4, power = 10000; place >= 0; place--, power /= 10)
        for (const char *shape = shapes[value / power % 10]; *shape; shape++)
            buffer_add_byte(text, letters[2 * place + *shape - '0']);
}

static void spell_letters(distance value, char first, struct buffer *text)
{
    char letters[8];
    size_t start = sizeof letters;
    for (; value > 0; value = (value - 1) / 26)
        letters[--start] = (char)(first + (value - 1) % 26);
    buffer_add(text, letters + start, sizeof letters - start);
}

void register_spell(struct troff *troff, const struct counter *counter, struct buffer *text)
{
    if (counter->builtin && counter->builtin->spell) {
        counter->builtin->spell(troff, text);
        return;
    }
    distance value = value_of(troff, counter);
    int format = value ? counter->format : 0;
    bool is_roman = format == 'i' || format == 'I';
    if (is_roman && llabs(value) >= ROMAN_LIMIT) {
        diagnose(troff, MSG_TOO_LARGE_FOR_ROMAN, (int)value);
        format = 0;
    }
    if (value < 0)
        buffer_add_byte(text, '-');
    if (!format)
        buffer_format(text, "%0*lld", counter->digits, llabs(value));
    else if (is_roman)
        spell_roman(llabs(value), format == 'I', text);
    else
        spell_letters(llabs(value), (char)format, text);
}

void register_spell_format(const struct counter *counter, struct buffer *text)
{
    if (counter->format)
        buffer_add_byte(text, counter->format);
    else
        buffer_format(text, "%0*d", counter->digits, 0);
}

static struct buffer *begin_spelling(struct troff *troff)
{
    troff->input.spelling.length = 0;
    return &troff->input.spelling;
}

static NEVER_INLINE void interpolate_slowly(struct troff *troff, struct name *name, int step)
{
    if (!name->counter)
        diagnose(troff, MSG_UNDEFINED_REGISTER, name->key.text);
    const struct counter *counter = defined(name);
    if (step)
        register_set(troff, name,
                     units_add(value_of(troff, counter), (distance)step * counter->increment));
    if (!counter->format && counter->digits <= 1 &&
        !(counter->builtin && counter->builtin->spell)) {
        input_push_number(troff, value_of(troff, counter));
        return;
    }
    struct buffer *text = begin_spelling(troff);
    register_spell(troff, counter, text);
    input_push_string(troff, buffer_string(text));
}

void register_interpolate(struct troff *troff, struct name *name, int step)
{
    const struct counter *counter = name->counter;
    if (counter && !step && !counter->builtin && !counter->format && counter->digits <= 1)
        input_push_number(troff, counter->value);
    else
        interpolate_slowly(troff, name, step);
}

void register_interpolate_format(struct troff *troff, struct name *name)
{
    if (!name->counter)
        return;
    struct buffer *text = begin_spelling(troff);
    register_spell_format(name->counter, text);
    input_push_string(troff, buffer_string(text));
}

/* .nr register value [increment] */
static void set_register(struct troff *troff)
{
    struct name *name = read_name(troff);
    units increment;
    if (name && register_read_value(troff, name) && troff->token.code == ' ' &&
        has_argument(troff) && read_number(troff, 'u', &increment) && check_writable(troff, name))
        name->counter->increment = increment;
}

/* .af register format */
static void assign_format(struct troff *troff)
{
    struct name *name = read_name(troff);
    if (!name)
        return;
    struct counter *counter = defined(name);
    if (!has_argument(troff)) {
        diagnose(troff, MSG_MISSING, "register format");
        return;
    }
    int code = troff->token.code, digits = 0;
    for (; is_digit(troff->token.code); token_next(troff))
        digits += digits < DIGITS_LIMIT;
    if (!digits && code != 'i' && code != 'I' && code != 'a' && code != 'A') {
        diagnose(troff, MSG_EXPECTED, "a register format (0, i, I, a or A)",
                 token_description(troff));
    } else if (check_writable(troff, name)) {
        counter->format = (char)(digits ? 0 : code);
        counter->digits = digits;
    }
}

/* .rr register ... */
static void remove_registers(struct troff *troff)
{
    for (struct name *name; (name = read_optional_name(troff));)
        bind(name, NULL);
}

/* .rnn old new */
static void rename_register(struct troff *troff)
{
    struct name *old = read_name(troff);
    struct name *added = old ? read_name(troff) : NULL;
    if (added && added != old && old->counter) {
        bind(added, old->counter);
        bind(old, NULL);
    }
}

/* .aln new old */
static void alias_register(struct troff *troff)
{
    struct name *added = read_name(troff);
    struct name *old = added ? read_name(troff) : NULL;
    if (old && old->counter)
        bind(added, old->counter);
    else if (old)
        diagnose(troff, MSG_UNDEFINED_REGISTER, old->key.text);
}

const struct request register_requests[] = {
    {"af", assign_format},    {"aln", alias_register},  {"nr", set_register},
    {"rnn", rename_register}, {"rr", remove_registers}, {0},
};
