/* Bytes that are not UTF-8, in a preprocessor that someone else's pipe runs. The next program may
 * be iconv or another troff, so they must come out as they went in. Between the reader and the
 * output each is a stand-in: one of the last 128 characters of Unicode, which are for private use.
 */
#ifndef CROFF_BASE_STRAYS_H
#define CROFF_BASE_STRAYS_H

#include "base/buffer.h"

#include <stdint.h>

enum stray_policy {
    STRAYS_DECODED,
    STRAYS_KEPT,
    STRAYS_KEPT_IF_UNTAGGED, /* for a program that must know the letters where it can */
};

/* Ask for a policy before reading. It is refused if GROFF_ENCODING names an encoding, or if one of
 * croff's front ends has started the program. */
void strays_ask(enum stray_policy policy);
enum stray_policy strays_policy(void);
/* Have the programs that this one starts decode their input. */
void strays_export_decoding(void);

void strays_add_stand_in(struct buffer *text, unsigned char byte);
bool strays_is_stand_in(struct span character);
/* The byte that `code` stands in for, or else `code`. Either way it can be taken for Latin-1. */
uint32_t strays_reveal(uint32_t code);
/* Put bytes back for their stand-ins, in place, and return the new length. */
size_t strays_restore(char *text, size_t length);
/* How many bytes at the end of `text` are only the start of what may be a stand-in. */
size_t strays_unfinished(const char *text, size_t length);

#endif
