#include "input/text.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "bounds.h"

#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof REDUCED_ESCAPES - 1 == CODE_LAST_ESCAPE - CODE_FIRST_ESCAPE + 1,
               "each reduced escape has a code");

struct text *text_new(void)
{
    limits_count_memory(sizeof(struct text));
    struct text *text = memory_allocate(sizeof *text);
    *text = (struct text){.references = 1};
    return text;
}

void text_free_contents(struct text *text)
{
    limits_count_memory(-(ptrdiff_t)text->capacity);
    free(text->bytes);
    items_free(&text->items);
    *text = (struct text){.references = text->references};
}

void text_destroy(struct text *text)
{
    text_free_contents(text);
    limits_count_memory(-(ptrdiff_t)sizeof *text);
    free(text);
}

struct text *text_make_private(struct text **text)
{
    if ((*text)->references > 1) {
        struct text *copy = text_new();
        text_add_text(copy, *text);
        (*text)->references--;
        *text = copy;
    }
    (*text)->edition = 0;
    return *text;
}

void text_grow(struct text *text, size_t extra)
{
    size_t wanted = text->capacity < 12 ? 24 : text->capacity * 2;
    if (wanted < text->length + extra)
        wanted = text->length + extra;
    limits_count_memory((ptrdiff_t)(wanted - text->capacity));
    text->bytes = memory_resize(text->bytes, wanted, 1);
    text->capacity = wanted;
}

void text_add_bytes(struct text *text, const void *bytes, size_t length)
{
    if (length == 0)
        return;
    text_reserve(text, length);
    memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
}

void text_add_string(struct text *text, const char *string)
{
    for (; *string; string++)
        if (byte_is_valid((unsigned char)*string))
            text_add_byte(text, *string);
}

void text_add_character(struct text *text, uint32_t code_point)
{
    char bytes[UTF8_LONGEST];
    text_add_bytes(text, bytes, utf8_encode(code_point, bytes));
}

void text_add_item(struct text *text, struct item item)
{
    text_add_byte(text, CODE_ITEM);
    items_add(&text->items, item);
}

static size_t count_items(const unsigned char *bytes, size_t length)
{
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += bytes[i] == CODE_ITEM;
    return count;
}

void text_add_part(struct text *text, const struct text *from, size_t offset, size_t length)
{
    if (length == 0)
        return;
    text_add_bytes(text, from->bytes + offset, length);
    if (from->items.count)
        items_add_copies(&text->items, from->items.data + count_items(from->bytes, offset),
                         count_items(from->bytes + offset, length));
}

void text_add_text(struct text *text, const struct text *from)
{
    text_add_bytes(text, from->bytes, from->length);
    items_add_copies(&text->items, from->items.data, from->items.count);
}

bool text_equal(const struct text *a, const struct text *b)
{
    return a->length == b->length &&
           (a->length == 0 || memcmp(a->bytes, b->bytes, a->length) == 0) &&
           items_equal(&a->items, &b->items);
}

void text_spell(const struct text *text, struct buffer *spelling)
{
    for (size_t i = 0; i < text->length; i++) {
        int byte = text->bytes[i];
        if (byte_is_valid(byte)) {
            buffer_add_byte(spelling, byte);
        } else if (code_escape_letter(byte)) {
            buffer_add_byte(spelling, '\\');
            buffer_add_byte(spelling, code_escape_letter(byte));
        }
    }
}
