/* The dictionary of words. Keywords and macros share it, so either can replace the other. */
#ifndef CROFF_EQN_MACROS_H
#define CROFF_EQN_MACROS_H

#include "../settings.h"

enum token_kind {
    TOKEN_WORD,
    TOKEN_QUOTED,
    TOKEN_END,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_HALF_SPACE,
    TOKEN_FULL_SPACE,
    TOKEN_TAB,
    TOKEN_LEADER,

    TOKEN_ABOVE,
    TOKEN_ACCENT,
    TOKEN_BACK,
    TOKEN_BAR,
    TOKEN_BIG,
    TOKEN_BOLD,
    TOKEN_CCOL,
    TOKEN_CPILE,
    TOKEN_DOWN,
    TOKEN_FAT,
    TOKEN_FONT,
    TOKEN_FROM,
    TOKEN_FWD,
    TOKEN_ITALIC,
    TOKEN_LCOL,
    TOKEN_LEFT,
    TOKEN_LINEUP,
    TOKEN_LPILE,
    TOKEN_MARK,
    TOKEN_MATRIX,
    TOKEN_NOSPLIT,
    TOKEN_OPPRIME,
    TOKEN_OVER,
    TOKEN_RCOL,
    TOKEN_RIGHT,
    TOKEN_ROMAN,
    TOKEN_RPILE,
    TOKEN_SIZE,
    TOKEN_SMALLOVER,
    TOKEN_SPECIAL,
    TOKEN_SPLIT,
    TOKEN_SQRT,
    TOKEN_SUB,
    TOKEN_SUP,
    TOKEN_TO,
    TOKEN_TYPE,
    TOKEN_UACCENT,
    TOKEN_UNDER,
    TOKEN_UP,
    TOKEN_VCENTER,

    /* These have keywords only after macros_extend. */
    TOKEN_CHOOSE,
    TOKEN_ALIGN,
    TOKEN_ALPHABET,
    TOKEN_BOXED,
    TOKEN_CASES,
    TOKEN_NTHROOT,
    TOKEN_WIDE,

    /* Commands, which the parser never sees. */
    TOKEN_CHARTYPE,
    TOKEN_DEFINE,
    TOKEN_DELIM,
    TOKEN_GBFONT,
    TOKEN_GIFONT,
    TOKEN_GMATH,
    TOKEN_GRFONT,
    TOKEN_GSIZE,
    TOKEN_IFDEF,
    TOKEN_INCLUDE,
    TOKEN_NDEFINE,
    TOKEN_NOTATION,
    TOKEN_RESET,
    TOKEN_SDEFINE,
    TOKEN_SET,
    TOKEN_SPACE,
    TOKEN_TDEFINE,
    TOKEN_UNDEF,
};

struct macro {
    struct name_key key;
    enum token_kind keyword; /* TOKEN_WORD unless it is one */
    const char *body;        /* NULL unless it is a macro */
    const char *standard_body;
    const char *math_body; /* what replaces a standard `body` when there is a math font */
    bool takes_arguments;
};

/* Fill `table` with the keywords and predefined macros. */
void macros_start(struct name_table *table, enum target target);
/* `body` must outlast the table. NULL leaves `name` with no meaning at all. */
void macros_define(struct name_table *table, const char *name, const char *body,
                   bool takes_arguments);
/* What a word means as a keyword, whatever has been defined; TOKEN_WORD if nothing. */
enum token_kind macros_keyword(struct span word);
/* Add the keywords and macros that older documents may use as words, unless they are defined. */
void macros_extend(struct name_table *table);
/* Remember the present definitions as standard, whatever the document does to them. */
void macros_standardize(struct name_table *table);
/* The standard definition of the macro that a Unicode character stands for, or NULL. */
const char *macros_body_for_character(const struct name_table *table, uint32_t code);
/* The predefined word for a glyph such as \[*a], or NULL. */
const char *macros_name_of_glyph(struct arena *arena, const char *glyph);

#endif
