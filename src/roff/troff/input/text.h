/* The body of a macro, string, diversion or argument: UTF-8 mixed with the codes below. */
#ifndef TROFF_INPUT_TEXT_H
#define TROFF_INPUT_TEXT_H

#include "base/buffer.h"
#include "type/item.h"

#include <string.h>

/* These bytes are invalid as input, and are removed from files as they are read. */
enum code {
    CODE_ITEM = 0x00, /* stands for the text's next item */

    /* Escapes that copy mode reduces to one byte, in the order of REDUCED_ESCAPES. They keep their
     * meaning if the escape character changes, and count as one character. */
    CODE_FIRST_ESCAPE = 0x0E,
    CODE_LEFT_BRACE = CODE_FIRST_ESCAPE,
    CODE_RIGHT_BRACE,
    CODE_PROTECT,
    CODE_DEFERRED_ESCAPE,
    CODE_LAST_ESCAPE = 0x1F,

    CODE_MODERN = 0xF8, /* turn compatibility mode off, on, and back to what it was */
    CODE_COMPATIBLE,
    CODE_RESTORE_MODE,
    CODE_DEEPER, /* around each argument of \$@, so that its quotation marks do not end it */
    CODE_SHALLOWER,
    CODE_TOKEN,       /* stands for the token that the frame holds */
    CODE_BREAK_POINT, /* \:, the one reduced escape outside the range above */
};

static const char REDUCED_ESCAPES[] = "{}?E&)_|^`'-c!% ~e";

/* The character after the backslash of a reduced escape, or 0 if `byte` is not one. */
static inline int code_escape_letter(int byte)
{
    if (byte >= CODE_FIRST_ESCAPE && byte <= CODE_LAST_ESCAPE)
        return REDUCED_ESCAPES[byte - CODE_FIRST_ESCAPE];
    return byte == CODE_BREAK_POINT ? ':' : 0;
}

/* The code of a reduced escape other than \:. */
static inline int code_of_escape(int letter)
{
    return CODE_FIRST_ESCAPE + (int)(strchr(REDUCED_ESCAPES, letter) - REDUCED_ESCAPES);
}

static inline bool code_is_mode(int byte)
{
    return byte >= CODE_MODERN && byte <= CODE_RESTORE_MODE;
}

/* Whether a byte of a file may enter a text. */
static inline bool byte_is_valid(int byte)
{
    return byte >= ' ' ? byte < CODE_MODERN : byte != 0 && (byte <= '\n' || byte == '\f');
}

/* Shared texts are never changed: see text_make_private. A zeroed struct is an empty text with no
 * references, for use as a member or a local. */
struct text {
    size_t references;
    unsigned char *bytes;
    size_t length;
    size_t capacity;
    struct items items;
    uint64_t edition; /* 0, or a number that no other contents have had: see branch.c */
};

struct text *text_new(void);
void text_destroy(struct text *text);
/* Free what the text holds, and leave it empty. */
void text_free_contents(struct text *text);

static inline struct text *text_retain(struct text *text)
{
    text->references++;
    return text;
}

static inline void text_release(struct text *text)
{
    if (text && --text->references == 0)
        text_destroy(text);
}

static inline void text_clear(struct text *text)
{
    text->length = 0;
    if (text->items.count)
        items_truncate(&text->items, 0);
}

/* Replace a shared text by a copy that may be changed. */
struct text *text_make_private(struct text **text);

void text_grow(struct text *text, size_t extra);

static inline void text_reserve(struct text *text, size_t extra)
{
    if (text->capacity - text->length < extra || !text->bytes)
        text_grow(text, extra);
}

static inline void text_add_byte(struct text *text, int byte)
{
    text_reserve(text, 1);
    text->bytes[text->length++] = (unsigned char)byte;
}

void text_add_bytes(struct text *text, const void *bytes, size_t length);
/* Add bytes from outside, leaving out the invalid ones. */
void text_add_string(struct text *text, const char *string);
void text_add_character(struct text *text, uint32_t code_point);
/* The text takes over the item's reference. */
void text_add_item(struct text *text, struct item item);
/* Add `length` bytes of `from`, starting at `offset`, with their items. */
void text_add_part(struct text *text, const struct text *from, size_t offset, size_t length);
void text_add_text(struct text *text, const struct text *from);

bool text_equal(const struct text *a, const struct text *b);
/* Append the text as it would be typed. Items are left out. */
void text_spell(const struct text *text, struct buffer *spelling);

#endif
