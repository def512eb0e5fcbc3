/* The text of one equation, as a stack: its source, then included files and macro bodies. */
#ifndef CROFF_EQN_INPUT_H
#define CROFF_EQN_INPUT_H

#include "macros.h"

/* An equation in its document. */
struct source {
    struct span lines;        /* whole lines, for messages */
    struct span text;         /* the equation, within them */
    struct location location; /* of the start of `text` */
    bool is_displayed;
};

/* A point in a file. What comes out of a macro is placed at the call. */
struct place {
    struct location location;
    struct span lines;
    const char *at;    /* within `lines` */
    const char *macro; /* the innermost one, or NULL */
};

struct frame {
    struct span rest;
    struct place place; /* for a file, of `rest`; otherwise of the call */
    bool is_file;
    const char *plain_body; /* of a macro called without arguments; otherwise NULL */
};

struct input {
    struct settings *settings;
    struct frame *frames;
    size_t depth, capacity;
    size_t allowance; /* bytes that macros and files may still add; it outlasts the equation */
    int error_count;
    bool abandoned; /* a limit was reached; no more is read, and nothing is to be set */
};

void input_start(struct input *input, struct settings *settings);
void input_free(struct input *input);
void input_open(struct input *input, const struct source *source);

/* What is left of the innermost frame that has anything left; empty at the end. */
struct span input_rest(struct input *input);
/* Consume `length` bytes of what input_rest returned. */
void input_skip(struct input *input, size_t length);
/* Skip spaces and newlines, and return input_rest. */
struct span input_skip_blanks(struct input *input);
struct place input_place(const struct input *input);

/* The text must last until the equation ends. */
void input_push_text(struct input *input, struct span text, const struct place *call);
void input_push_plain_body(struct input *input, const char *body, const struct place *call);
void input_push_file(struct input *input, struct span text, const char *name,
                     const struct place *call);
bool input_is_reading(const struct input *input, const char *plain_body);

/* Take `length` from the allowance. If it runs out, abandon the equation and return false. */
bool input_spend(struct input *input, size_t length, const struct place *place);
void input_abandon_for_nesting(struct input *input, const struct place *place);
/* Report an error, with the line and a caret. False if too many have been for this equation. */
bool input_error(struct input *input, const struct place *place, const char *format, ...)
    PRINTF_LIKE(3, 4);

#endif
