#include "base/strays.h"

#include "base/utf8.h"

#include <stdlib.h>

enum { STAND_IN_BASE = UNICODE_LAST - 0xFF, STAND_IN_LEAD = 0xF4 };

static const char decoding_variable[] = "CROFF_DECODE";
static enum stray_policy current_policy;
static bool has_stand_ins;

static bool is_set(const char *variable)
{
    const char *value = getenv(variable);
    return value && *value;
}

void strays_ask(enum stray_policy policy)
{
    if (!is_set(decoding_variable) && !is_set("GROFF_ENCODING"))
        current_policy = policy;
}

enum stray_policy strays_policy(void)
{
    return current_policy;
}

void strays_export_decoding(void)
{
    setenv(decoding_variable, "1", 1);
}

void strays_add_stand_in(struct buffer *text, unsigned char byte)
{
    has_stand_ins = true;
    utf8_add(text, STAND_IN_BASE + byte);
}

uint32_t strays_reveal(uint32_t code)
{
    return has_stand_ins && code >= STAND_IN_BASE + 0x80 ? code - STAND_IN_BASE : code;
}

bool strays_is_stand_in(struct span character)
{
    uint32_t code;
    return character.length == UTF8_LONGEST && utf8_decode(character.data, UTF8_LONGEST, &code) &&
           strays_reveal(code) != code;
}

size_t strays_restore(char *text, size_t length)
{
    if (!has_stand_ins)
        return length;
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        uint32_t code;
        if (utf8_decode(text + i, length - i, &code) && strays_reveal(code) != code) {
            text[kept++] = (char)strays_reveal(code);
            i += UTF8_LONGEST - 1;
        } else {
            text[kept++] = text[i];
        }
    }
    return kept;
}

size_t strays_unfinished(const char *text, size_t length)
{
    for (size_t count = 1; has_stand_ins && count < UTF8_LONGEST && count <= length; count++)
        if ((unsigned char)text[length - count] == STAND_IN_LEAD)
            return count;
    return 0;
}
