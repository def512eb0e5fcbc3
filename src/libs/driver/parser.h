/* What the files of the parser share. Private to the driver library.
 *
 * Input is held as whole lines, so a newline always stops a scan and nothing checks for the end
 * of the buffer. A function that reads part of a command takes the position and returns the one
 * after it, or NULL once it has reported an error; the rest of that line is then skipped. */
#ifndef CROFF_DRIVER_PARSER_H
#define CROFF_DRIVER_PARSER_H

#include "base/names.h"
#include "driver/driver.h"

#include <limits.h>

/* A glyph of the t, u and c commands, with its width at the size last used. */
struct byte_glyph {
    const struct glyph *glyph;
    unsigned size_tag; /* 0 until measured */
    int width;
};

static inline unsigned size_tag(int size)
{
    return (unsigned)size + 1;
}

struct loaded_font {
    struct name_key key;
    struct driver_font shared; /* `font` is NULL if it could not be loaded */
    bool was_sought;
    struct byte_glyph bytes[UCHAR_MAX + 1];
};

struct mounting {
    struct name_key key; /* the bytes of the position */
    struct loaded_font *font;
};

enum stage { STAGE_HEADER, STAGE_BODY, STAGE_STOPPED };

struct driver_parser {
    int descriptor;
    struct buffer input;
    const char *end; /* of the whole lines in `input`; part of a line may follow */
    bool at_end_of_file;
    enum stage stage;
    int error_count;
    long long page_count, message_count, first_memory;

    struct name_table fonts, mountings;
    size_t font_count;
    const struct mounting *selected;
    struct loaded_font *font; /* that of `selected`, or NULL if glyphs cannot be set */

    struct offset *offsets;
    size_t offset_capacity;
    struct buffer control, source_name;
    struct buffer origin; /* the file of the last `#@` comment */
    bool follows_origins; /* `where` is in the document, and not in troff's output */
};

/* driver.c: replace the lines that have been read with the next ones. NULL at the end. */
const char *parser_refill(struct driver *driver);
void parser_end_page(struct driver *driver);
/* Whether there is a page to mark; reports an error if not. */
bool parser_needs_page(struct driver *driver);

/* bounds.c: the limits that hold for every driver. */
void bounds_count_page(struct driver *driver);
void bounds_check_memory(struct driver *driver);
/* Whether one more message may be shown. */
bool bounds_count_message(const struct driver *driver);

/* commands.c: obey the commands from `text` to the end of the file. */
void parse_commands(struct driver *driver, const char *text);
const char *parse_long_number(struct driver *driver, const char *text, int *value);

/* graphics.c and control.c: what follows m or DF, D, and x. */
const char *parse_color(struct driver *driver, const char *text, struct color *color);
const char *parse_drawing(struct driver *driver, const char *text);
/* What follows `#@`: a line, which may be 0, and the file that troff was reading. */
const char *parse_origin(struct driver *driver, const char *text);
const char *parse_control(struct driver *driver, const char *text);

/* fonts.c */
void parser_mount_font(struct driver *driver, int position, struct span name);
void parser_select_font(struct driver *driver, int position);
/* Bring the font's entry for `byte` up to date. False, with a warning, if it has no such glyph. */
bool parser_measure_byte(struct driver *driver, unsigned char byte);
int parser_glyph_width(const struct driver *driver, const struct glyph *glyph);
void parser_free_fonts(struct driver_parser *parser);

static inline bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static inline bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t' || byte == '\r';
}

static inline bool ends_word(char byte)
{
    return (unsigned char)byte <= ' ' && (byte == '\n' || is_blank(byte));
}

static inline const char *skip_blanks(const char *text)
{
    while (is_blank(*text))
        text++;
    return text;
}

static inline const char *skip_line(const char *text)
{
    while (*text != '\n')
        text++;
    return text;
}

static inline const char *scan_word(const char *text, struct span *word)
{
    word->data = text = skip_blanks(text);
    while (!ends_word(*text))
        text++;
    word->length = (size_t)(text - word->data);
    return text;
}

/* Most numbers have no blank or sign before them, and too few digits to overflow. */
static inline const char *parse_number(struct driver *driver, const char *text, int *value)
{
    const char *end = text;
    unsigned number = 0;
    while (is_digit(*end))
        number = number * 10 + (unsigned)(*end++ - '0');
    if (end == text || end - text > 9)
        return parse_long_number(driver, text, value);
    *value = (int)number;
    return end;
}

/* Positions stop at the ends of their range. */
static inline int clamped(long long value)
{
    return value > INT_MAX ? INT_MAX : value < -INT_MAX ? -INT_MAX : (int)value;
}

#endif
