/* What the lexer yields. */
#ifndef TROFF_INPUT_TOKEN_H
#define TROFF_INPUT_TOKEN_H

#include "type/item.h"

struct troff;

/* An ASCII character, space, tab and newline included, is its own code. */
enum {
    TOKEN_LEADER = 0x01,
    TOKEN_UNICODE = 0x80, /* a typed character beyond ASCII: `character` and `code_point` */
    TOKEN_SPECIAL,        /* `character`, from \(xx, \[name], \C or \N */
    TOKEN_ITEM,           /* `item`, after which a filled line may break */
    TOKEN_MOTION,         /* `item`, from \h, \0, \| or \^ */
    TOKEN_ESCAPE,         /* \e */
    TOKEN_DUMMY,
    TOKEN_TRANSPARENT_DUMMY,
    TOKEN_FIXED_SPACE,
    TOKEN_UNBREAKABLE_SPACE,
    TOKEN_BREAK_POINT,
    TOKEN_HYPHENATION_POINT,
    TOKEN_ITALIC_CORRECTION,
    TOKEN_CONTINUATION,
    TOKEN_SPREAD,
    TOKEN_MARK, /* \k: `name` */
    TOKEN_THROUGHPUT,
    TOKEN_LEFT_BRACE,
    TOKEN_RIGHT_BRACE,
    TOKEN_ACTION, /* the formatter's note to itself: call `action` on reaching this point */
    TOKEN_END,
};

struct token {
    int code;
    uint32_t code_point;
    union {
        struct character *character;
        struct name *name;
        void (*action)(struct troff *troff);
    };
    /* Holds its reference until another item takes its place, whatever `code` says. */
    struct item item;
};

#endif
