/* The reserved words, and the suffixes that start with a dot. */
#ifndef CROFF_PIC_KEYWORDS_H
#define CROFF_PIC_KEYWORDS_H

#include "pic.h"

struct keyword {
    const char *text;
    int kind, detail;
};

void keywords_install(struct pic *pic);
/* The longest operator or dotted suffix that `text` starts with, or NULL. */
const struct keyword *keyword_symbol_at(const char *text);

#endif
