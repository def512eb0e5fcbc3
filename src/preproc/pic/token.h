/* The tokens of the pic language. A token of one punctuation character is that character. */
#ifndef CROFF_PIC_TOKEN_H
#define CROFF_PIC_TOKEN_H

#include "base/diagnostic.h"

enum token_kind {
    TOKEN_NONE,
    TOKEN_END = 256, /* of the picture, or of a body that is being run */
    TOKEN_SEPARATOR,
    TOKEN_NUMBER,
    TOKEN_ORDINAL,
    TOKEN_STRING,
    TOKEN_VARIABLE,
    TOKEN_LABEL,
    TOKEN_COMMAND_LINE,
    TOKEN_UPDATE, /* := */
    TOKEN_EQUAL,
    TOKEN_UNEQUAL,
    TOKEN_AT_MOST,
    TOKEN_AT_LEAST,
    TOKEN_BOTH,
    TOKEN_EITHER,
    TOKEN_TH,

    /* Families, whose member is in the token's `detail`. */
    TOKEN_OBJECT,      /* enum object_kind */
    TOKEN_DIRECTION,   /* enum direction */
    TOKEN_CORNER,      /* enum corner */
    TOKEN_CORNER_WORD, /* enum corner; a variable unless `of` follows */
    TOKEN_MEASURE,     /* enum measure */
    TOKEN_FUNCTION,    /* enum function */
    TOKEN_HEADS,       /* HEAD_ flags */
    TOKEN_STROKE,      /* enum stroke */
    TOKEN_COLOUR,      /* COLOUR_ flags */
    TOKEN_DIMENSION,   /* enum dimension */
    TOKEN_SIDE,        /* as in struct text_line */
    TOKEN_HEIGHT,      /* as in struct text_line */
    TOKEN_TURN,        /* whether clockwise */
    TOKEN_HALF,        /* whether upper */

    TOKEN_ALIGNED,
    TOKEN_AND,
    TOKEN_AT,
    TOKEN_BETWEEN,
    TOKEN_BY,
    TOKEN_CHOP,
    TOKEN_COMMAND,
    TOKEN_COPY,
    TOKEN_DEFINE,
    TOKEN_DO,
    TOKEN_ELSE,
    TOKEN_FIGNAME,
    TOKEN_FILL,
    TOKEN_FOR,
    TOKEN_FROM,
    TOKEN_HERE,
    TOKEN_IF,
    TOKEN_LAST,
    TOKEN_OF,
    TOKEN_PLOT,
    TOKEN_PRINT,
    TOKEN_RESET,
    TOKEN_SAME,
    TOKEN_SH,
    TOKEN_SPRINTF,
    TOKEN_THE,
    TOKEN_THEN,
    TOKEN_THRU,
    TOKEN_TO,
    TOKEN_UNDEF,
    TOKEN_UNTIL,
    TOKEN_WAY,
    TOKEN_WITH,
};

enum measure { MEASURE_X, MEASURE_Y, MEASURE_HEIGHT, MEASURE_WIDTH, MEASURE_RADIUS };

enum function {
    FUNCTION_SIN,
    FUNCTION_COS,
    FUNCTION_LOG,
    FUNCTION_EXP,
    FUNCTION_SQRT,
    FUNCTION_INT,
    FUNCTION_RAND,
    FUNCTION_SRAND,
    FUNCTION_ATAN2, /* from here on they take two arguments */
    FUNCTION_MAX,
    FUNCTION_MIN,
};

enum { COLOUR_LINE = 1, COLOUR_FILL = 2 };

struct token {
    int kind;
    int detail;
    double number;
    const char *text; /* of a string or command line; lasts as long as the picture */
    struct name *name;
    char next_character; /* after a word and any blanks */
    bool precedes_of;

    /* For messages. The pointers hold until the next token is read. */
    struct location location;
    struct span spelling;
    struct span source;
};

#endif
