#include "base/repair.h"

#include "base/strays.h"
#include "base/transcoder.h"
#include "base/utf8.h"

#include <string.h>

enum { BYTE_ORDER_MARK = 0xFEFF, STRIDE = 64 };

/* Count the newlines in a stride of plain ASCII, or return false. The loop has a fixed length and
 * no branch, so that compilers make it a few vector instructions. */
static bool survey_plain_stride(const unsigned char *bytes, size_t *newlines)
{
    unsigned char unusual = 0, count = 0;
    for (size_t i = 0; i < STRIDE; i++) {
        unusual |= (unsigned char)((bytes[i] & 0x80) | (bytes[i] == '\r') | (bytes[i] == '\0'));
        count += bytes[i] == '\n';
    }
    if (!unusual)
        *newlines += count;
    return !unusual;
}

struct survey repair_survey(struct span lines)
{
    const unsigned char *bytes = (const unsigned char *)lines.data;
    struct survey survey = {0};
    for (size_t i = 0; i < lines.length;) {
        size_t end = lines.length - i < STRIDE ? lines.length : i + STRIDE;
        if (end - i == STRIDE && survey_plain_stride(bytes + i, &survey.newlines))
            i = end;
        while (i < end) {
            uint32_t code = bytes[i];
            size_t size = code < 0x80 ? 1 : utf8_decode(lines.data + i, lines.length - i, &code);
            survey.newlines += code == '\n';
            survey.untidy |= code == '\r' || code == '\0' || code == BYTE_ORDER_MARK;
            survey.sequences += size > 1;
            survey.strays += size == 0;
            i += size ? size : 1;
        }
    }
    return survey;
}

/* In Windows-1252: the no-break space, guillemets, quotes, dashes and the ellipsis. */
static bool is_punctuation(unsigned char byte)
{
    return byte && strchr("\xA0\xAB\xBB\x84\x85\x91\x92\x93\x94\x96\x97", byte);
}

/* A Latin-1 letter with punctuation after it, as French and German have before a closing quote,
 * can be well-formed UTF-8 by chance. */
static bool is_chance_sequence(const struct repair *repair, const unsigned char *bytes, size_t size)
{
    if (repair->strays < repair->sequences || bytes[0] <= 0xC5 || bytes[0] == 0xE2)
        return false;
    for (size_t i = 1; i < size; i++)
        if (!is_punctuation(bytes[i]))
            return false;
    return true;
}

static bool is_letter(unsigned char byte)
{
    return byte >= 0xC0 || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

/* Whether the stray byte at `at` makes no sense as Western European text. Other code pages show
 * as unassigned bytes, as symbols inside words, or as whole words without an ASCII letter. */
static bool is_implausible(struct span lines, size_t at)
{
    const unsigned char *bytes = (const unsigned char *)lines.data + at;
    if (strchr("\x81\x8D\x8F\x90\x9D", bytes[0]))
        return true;
    bool may_join_letters =
        is_letter(bytes[0]) || is_punctuation(bytes[0]) || strchr("\x8C\x9C\xAD\xB4\xB7", bytes[0]);
    if (!may_join_letters && at > 0 && is_letter(bytes[-1]) && is_letter(bytes[1]))
        return true;
    size_t run = 0;
    while (run < 4 && bytes[run] >= 0x80 && !is_punctuation(bytes[run]))
        run++;
    return run == 4 && (bytes[0] != bytes[1] || bytes[1] != bytes[2]);
}

static void note_doubt(struct repair *repair, unsigned char byte, size_t offset)
{
    if (!repair->doubt) {
        repair->doubt = byte;
        repair->doubt_offset = offset;
    }
}

void repair_lines(struct repair *repair, struct span lines, struct buffer *text)
{
    const unsigned char *bytes = (const unsigned char *)lines.data;
    unsigned char first_stray = 0;
    size_t first_stray_offset = 0, chance_sequences = 0;
    for (size_t i = 0, size; i < lines.length; i += size) {
        uint32_t code = bytes[i];
        size = code < 0x80 ? 1 : utf8_decode(lines.data + i, lines.length - i, &code);
        bool starts_line = text->length == 0 || text->data[text->length - 1] == '\n';
        if (size == 0 && repair->keeps_strays) {
            strays_add_stand_in(text, bytes[i]);
            size = 1;
        } else if (size == 0) {
            if (!first_stray) {
                first_stray = bytes[i];
                first_stray_offset = text->length;
            }
            if (is_implausible(lines, i))
                note_doubt(repair, bytes[i], text->length);
            transcoder_add_latin1(text, bytes[i]);
            size = 1;
        } else if (size > 1 && !repair->keeps_strays &&
                   is_chance_sequence(repair, bytes + i, size)) {
            chance_sequences++;
            for (size_t j = 0; j < size; j++)
                transcoder_add_latin1(text, bytes[i + j]);
        } else if (code == '\r') {
            if (repair->returns_end_lines && (i + 1 == lines.length || bytes[i + 1] != '\n'))
                buffer_add_byte(text, '\n');
        } else if (code != '\0' && !(code == BYTE_ORDER_MARK && starts_line)) {
            for (size_t j = 0; j < size; j++)
                buffer_add_byte(text, bytes[i + j]);
        }
    }
    repair->sequences -=
        chance_sequences < repair->sequences ? chance_sequences : repair->sequences;
    if (first_stray && repair->sequences)
        note_doubt(repair, first_stray, first_stray_offset);
}
