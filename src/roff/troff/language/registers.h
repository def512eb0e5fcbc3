/* Number registers: those that documents set, and those that show the formatter's state. */
#ifndef TROFF_LANGUAGE_REGISTERS_H
#define TROFF_LANGUAGE_REGISTERS_H

#include "base/buffer.h"
#include "units.h"

struct name;
struct troff;

/* A register that shows the formatter's state. It has a field, `get` or `spell`. It is read-only
 * unless it has `set` or `is_writable`. */
struct builtin {
    const char *name;
    enum { NO_FIELD, FIELD_OF_TROFF, FIELD_OF_ENVIRONMENT, FIELD_OF_DIVERSION } owner;
    unsigned offset, size; /* the field is a bool or a 32-bit integer */
    bool is_writable;
    units (*get)(struct troff *troff);
    void (*set)(struct troff *troff, units value);
    void (*spell)(struct troff *troff, struct buffer *text);
};

#define BUILTIN_FIELD(owner_code, type, member)                                                    \
    .owner = (owner_code), .offset = offsetof(type, member), .size = sizeof(((type *)0)->member)
#define TROFF_FIELD(member) BUILTIN_FIELD(FIELD_OF_TROFF, struct troff, member)
#define ENVIRONMENT_FIELD(member) BUILTIN_FIELD(FIELD_OF_ENVIRONMENT, struct environment, member)
#define DIVERSION_FIELD(member) BUILTIN_FIELD(FIELD_OF_DIVERSION, struct diversion, member)

/* A register. Aliases share one. */
struct counter {
    size_t references;
    const struct builtin *builtin;
    units value;
    units increment;
    int digits;  /* the least number of them */
    char format; /* 'i', 'I', 'a', 'A', or 0 for digits */
};

/* The table ends with {0}. */
void registers_add_builtins(struct troff *troff, const struct builtin *builtins);
/* The date, the version and other registers that are set once. In state.c. */
void registers_add_standard(struct troff *troff);

void register_set(struct troff *troff, struct name *name, units value);
/* Read an expression, which a sign makes relative, into the register. */
bool register_read_value(struct troff *troff, struct name *name);

/* Push the register's text, after adding `step` times its increment. */
void register_interpolate(struct troff *troff, struct name *name, int step);
void register_interpolate_format(struct troff *troff, struct name *name);

void register_spell(struct troff *troff, const struct counter *counter, struct buffer *text);
void register_spell_format(const struct counter *counter, struct buffer *text);

#endif
