/* The interpreter's state, and the one way out of a picture that has gone wrong.
 *
 *   document -> input -> lexer -> statement, attribute, expression -> layout -> objects
 *     -> draw -> shapes -> troff, tex or svg
 */
#ifndef CROFF_PIC_PIC_H
#define CROFF_PIC_PIC_H

#include "base/names.h"
#include "object.h"
#include "token.h"

#include <setjmp.h>

/* What a name means in the innermost block that gave it a meaning. */
struct binding {
    bool is_set;
    size_t depth;
    double number;      /* of a variable */
    struct place place; /* of a label */
};

struct name {
    struct name_key key;
    int keyword, detail;
    char *macro;
    struct binding binding;
};

enum setting {
    SETTING_ARCRAD,
    SETTING_ARROWHT,
    SETTING_ARROWWID,
    SETTING_BOXHT,
    SETTING_BOXRAD,
    SETTING_BOXWID,
    SETTING_CIRCLERAD,
    SETTING_DASHWID,
    SETTING_ELLIPSEHT,
    SETTING_ELLIPSEWID,
    SETTING_LINEHT,
    SETTING_LINEWID,
    SETTING_MOVEHT,
    SETTING_MOVEWID,
    SETTING_TEXTHT,
    SETTING_TEXTWID,
    SETTING_ARROWHEAD, /* from here on they are not lengths, and `scale` leaves them alone */
    SETTING_FILLVAL,
    SETTING_LINETHICK,
    SETTING_MAXPSHT,
    SETTING_MAXPSWID,
    SETTING_SCALE,
    SETTING_COUNT,
};

enum limit { LIMIT_NESTING, LIMIT_MEMORY, LIMIT_WORK, LIMIT_MESSAGES, LIMIT_COUNT };

/* The position and direction from which the next object starts. */
struct cursor {
    struct point here;
    enum direction direction;
};

struct pic {
    bool is_unsafe;
    char command_character; /* starts a line that is passed to the formatter */
    bool allows_solid_heads;
    bool has_failed;

    struct name_table names;
    struct name *settings[SETTING_COUNT];
    /* For `same`: the latest size or displacement of each kind. */
    struct remembered {
        bool is_set;
        struct point size;
    } remembered[OBJECT_COMMAND];

    /* The rest lasts for one picture. */
    jmp_buf escape;
    double limits[LIMIT_COUNT], used[LIMIT_COUNT];
    bool is_over_limit;
    struct arena arena;
    struct buffer scratch; /* never held across a call that reads a token */

    struct source *sources;
    size_t source_count, source_capacity;
    char **held;
    size_t held_count, held_capacity;
    struct token token;       /* of kind TOKEN_NONE until it is peeked at */
    struct location location; /* of the token taken last */

    struct shadow *shadows;
    size_t shadow_count, shadow_capacity;
    size_t block_depth;

    /* The contents of an open block follow the objects placed before it. */
    struct object **objects;
    size_t object_count, object_capacity;
    size_t outer_object_count; /* how many lie outside all open blocks, while any is open */
    struct cursor cursor;
    const char *figure_name;
};

/* Report an error at the token taken last, and abandon the picture. */
_Noreturn void fail(struct pic *pic, const char *format, ...) PRINTF_LIKE(2, 3);
/* The same for the token peeked at, which a terminal shows in its line. `hint` may be NULL. */
_Noreturn void fail_at_token(struct pic *pic, const char *hint, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* Report an error that the picture can survive. */
void complain(struct pic *pic, const char *format, ...) PRINTF_LIKE(2, 3);

void limits_start(struct pic *pic);
void limits_begin_picture(struct pic *pic);
/* Count against a limit, failing if it is passed. A negative amount gives some back. */
void spend(struct pic *pic, enum limit limit, double amount);

/* Zeroed memory that lasts as long as the picture. */
RETURNS_NONNULL void *allocate(struct pic *pic, size_t count, size_t size);
RETURNS_NONNULL char *keep_text(struct pic *pic, struct span text);
/* An array from allocate() that holds `count` elements and has only ever grown through this
 * function, with room for one more. */
RETURNS_NONNULL void *extend(struct pic *pic, void *array, size_t count, size_t size);

#endif
