#include "keywords.h"

#include "layout.h"

#include <string.h>

static const struct keyword words[] = {
    {"box", TOKEN_OBJECT, OBJECT_BOX},
    {"circle", TOKEN_OBJECT, OBJECT_CIRCLE},
    {"ellipse", TOKEN_OBJECT, OBJECT_ELLIPSE},
    {"arc", TOKEN_OBJECT, OBJECT_ARC},
    {"line", TOKEN_OBJECT, OBJECT_LINE},
    {"arrow", TOKEN_OBJECT, OBJECT_ARROW},
    {"spline", TOKEN_OBJECT, OBJECT_SPLINE},
    {"polygon", TOKEN_OBJECT, OBJECT_POLYGON},
    {"move", TOKEN_OBJECT, OBJECT_MOVE},
    {"right", TOKEN_DIRECTION, DIRECTION_RIGHT},
    {"up", TOKEN_DIRECTION, DIRECTION_UP},
    {"left", TOKEN_DIRECTION, DIRECTION_LEFT},
    {"down", TOKEN_DIRECTION, DIRECTION_DOWN},
    {"east", TOKEN_CORNER_WORD, CORNER_EAST},
    {"north", TOKEN_CORNER_WORD, CORNER_NORTH},
    {"top", TOKEN_CORNER_WORD, CORNER_NORTH},
    {"west", TOKEN_CORNER_WORD, CORNER_WEST},
    {"south", TOKEN_CORNER_WORD, CORNER_SOUTH},
    {"bottom", TOKEN_CORNER_WORD, CORNER_SOUTH},
    {"center", TOKEN_CORNER_WORD, CORNER_CENTRE},
    {"start", TOKEN_CORNER_WORD, CORNER_START},
    {"end", TOKEN_CORNER_WORD, CORNER_END},
    {"sin", TOKEN_FUNCTION, FUNCTION_SIN},
    {"cos", TOKEN_FUNCTION, FUNCTION_COS},
    {"log", TOKEN_FUNCTION, FUNCTION_LOG},
    {"exp", TOKEN_FUNCTION, FUNCTION_EXP},
    {"sqrt", TOKEN_FUNCTION, FUNCTION_SQRT},
    {"int", TOKEN_FUNCTION, FUNCTION_INT},
    {"rand", TOKEN_FUNCTION, FUNCTION_RAND},
    {"srand", TOKEN_FUNCTION, FUNCTION_SRAND},
    {"atan2", TOKEN_FUNCTION, FUNCTION_ATAN2},
    {"max", TOKEN_FUNCTION, FUNCTION_MAX},
    {"min", TOKEN_FUNCTION, FUNCTION_MIN},
    {"solid", TOKEN_STROKE, STROKE_SOLID},
    {"dashed", TOKEN_STROKE, STROKE_DASHED},
    {"dotted", TOKEN_STROKE, STROKE_DOTTED},
    {"invis", TOKEN_STROKE, STROKE_NONE},
    {"invisible", TOKEN_STROKE, STROKE_NONE},
    {"color", TOKEN_COLOUR, COLOUR_LINE | COLOUR_FILL},
    {"colour", TOKEN_COLOUR, COLOUR_LINE | COLOUR_FILL},
    {"colored", TOKEN_COLOUR, COLOUR_LINE | COLOUR_FILL},
    {"coloured", TOKEN_COLOUR, COLOUR_LINE | COLOUR_FILL},
    {"outline", TOKEN_COLOUR, COLOUR_LINE},
    {"outlined", TOKEN_COLOUR, COLOUR_LINE},
    {"shaded", TOKEN_COLOUR, COLOUR_FILL},
    {"ht", TOKEN_DIMENSION, DIMENSION_HEIGHT},
    {"height", TOKEN_DIMENSION, DIMENSION_HEIGHT},
    {"wid", TOKEN_DIMENSION, DIMENSION_WIDTH},
    {"width", TOKEN_DIMENSION, DIMENSION_WIDTH},
    {"rad", TOKEN_DIMENSION, DIMENSION_RADIUS},
    {"radius", TOKEN_DIMENSION, DIMENSION_RADIUS},
    {"diam", TOKEN_DIMENSION, DIMENSION_DIAMETER},
    {"diameter", TOKEN_DIMENSION, DIMENSION_DIAMETER},
    {"thick", TOKEN_DIMENSION, DIMENSION_THICKNESS},
    {"thickness", TOKEN_DIMENSION, DIMENSION_THICKNESS},
    {"xslanted", TOKEN_DIMENSION, DIMENSION_X_SLANT},
    {"yslanted", TOKEN_DIMENSION, DIMENSION_Y_SLANT},
    {"ljust", TOKEN_SIDE, 1},
    {"rjust", TOKEN_SIDE, -1},
    {"above", TOKEN_HEIGHT, 1},
    {"below", TOKEN_HEIGHT, -1},
    {"cw", TOKEN_TURN, true},
    {"ccw", TOKEN_TURN, false},
    {"upper", TOKEN_HALF, true},
    {"lower", TOKEN_HALF, false},
    {"filled", TOKEN_FILL, 0},
    {"aligned", TOKEN_ALIGNED, 0},
    {"and", TOKEN_AND, 0},
    {"at", TOKEN_AT, 0},
    {"between", TOKEN_BETWEEN, 0},
    {"by", TOKEN_BY, 0},
    {"chop", TOKEN_CHOP, 0},
    {"command", TOKEN_COMMAND, 0},
    {"copy", TOKEN_COPY, 0},
    {"define", TOKEN_DEFINE, 0},
    {"do", TOKEN_DO, 0},
    {"else", TOKEN_ELSE, 0},
    {"figname", TOKEN_FIGNAME, 0},
    {"fill", TOKEN_FILL, 0},
    {"for", TOKEN_FOR, 0},
    {"from", TOKEN_FROM, 0},
    {"Here", TOKEN_HERE, 0},
    {"if", TOKEN_IF, 0},
    {"last", TOKEN_LAST, 0},
    {"of", TOKEN_OF, 0},
    {"plot", TOKEN_PLOT, 0},
    {"print", TOKEN_PRINT, 0},
    {"reset", TOKEN_RESET, 0},
    {"same", TOKEN_SAME, 0},
    {"sh", TOKEN_SH, 0},
    {"sprintf", TOKEN_SPRINTF, 0},
    {"the", TOKEN_THE, 0},
    {"then", TOKEN_THEN, 0},
    {"thru", TOKEN_THRU, 0},
    {"to", TOKEN_TO, 0},
    {"undef", TOKEN_UNDEF, 0},
    {"until", TOKEN_UNTIL, 0},
    {"way", TOKEN_WAY, 0},
    {"with", TOKEN_WITH, 0},
    {0},
};

static const struct keyword operators[] = {
    {":=", TOKEN_UPDATE, 0},
    {"==", TOKEN_EQUAL, 0},
    {"!=", TOKEN_UNEQUAL, 0},
    {"<=", TOKEN_AT_MOST, 0},
    {">=", TOKEN_AT_LEAST, 0},
    {"&&", TOKEN_BOTH, 0},
    {"||", TOKEN_EITHER, 0},
    {"'th", TOKEN_TH, 0},
    {"<-", TOKEN_HEADS, HEAD_AT_START},
    {"->", TOKEN_HEADS, HEAD_AT_END},
    {"<->", TOKEN_HEADS, HEAD_AT_START | HEAD_AT_END},
    {0},
};

static const struct keyword suffixes[] = {
    {".e", TOKEN_CORNER, CORNER_EAST},          {".east", TOKEN_CORNER, CORNER_EAST},
    {".r", TOKEN_CORNER, CORNER_EAST},          {".right", TOKEN_CORNER, CORNER_EAST},
    {".n", TOKEN_CORNER, CORNER_NORTH},         {".north", TOKEN_CORNER, CORNER_NORTH},
    {".t", TOKEN_CORNER, CORNER_NORTH},         {".top", TOKEN_CORNER, CORNER_NORTH},
    {".w", TOKEN_CORNER, CORNER_WEST},          {".west", TOKEN_CORNER, CORNER_WEST},
    {".l", TOKEN_CORNER, CORNER_WEST},          {".left", TOKEN_CORNER, CORNER_WEST},
    {".s", TOKEN_CORNER, CORNER_SOUTH},         {".south", TOKEN_CORNER, CORNER_SOUTH},
    {".b", TOKEN_CORNER, CORNER_SOUTH},         {".bot", TOKEN_CORNER, CORNER_SOUTH},
    {".bottom", TOKEN_CORNER, CORNER_SOUTH},    {".ne", TOKEN_CORNER, CORNER_NORTH_EAST},
    {".nw", TOKEN_CORNER, CORNER_NORTH_WEST},   {".sw", TOKEN_CORNER, CORNER_SOUTH_WEST},
    {".se", TOKEN_CORNER, CORNER_SOUTH_EAST},   {".c", TOKEN_CORNER, CORNER_CENTRE},
    {".center", TOKEN_CORNER, CORNER_CENTRE},   {".start", TOKEN_CORNER, CORNER_START},
    {".end", TOKEN_CORNER, CORNER_END},         {".v", TOKEN_CORNER, CORNER_VERTEX},
    {".ver", TOKEN_CORNER, CORNER_VERTEX},      {".vertex", TOKEN_CORNER, CORNER_VERTEX},
    {".mid", TOKEN_CORNER, CORNER_MIDPOINT},    {".midpoint", TOKEN_CORNER, CORNER_MIDPOINT},
    {".x", TOKEN_MEASURE, MEASURE_X},           {".y", TOKEN_MEASURE, MEASURE_Y},
    {".h", TOKEN_MEASURE, MEASURE_HEIGHT},      {".ht", TOKEN_MEASURE, MEASURE_HEIGHT},
    {".height", TOKEN_MEASURE, MEASURE_HEIGHT}, {".wid", TOKEN_MEASURE, MEASURE_WIDTH},
    {".width", TOKEN_MEASURE, MEASURE_WIDTH},   {".rad", TOKEN_MEASURE, MEASURE_RADIUS},
    {".radius", TOKEN_MEASURE, MEASURE_RADIUS}, {0},
};

void keywords_install(struct pic *pic)
{
    for (const struct keyword *word = words; word->text; word++) {
        struct name *name = name_intern(&pic->names, word->text, strlen(word->text));
        name->keyword = word->kind;
        name->detail = word->detail;
    }
}

const struct keyword *keyword_symbol_at(const char *text)
{
    const struct keyword *best = NULL;
    for (const struct keyword *symbol = *text == '.' ? suffixes : operators; symbol->text; symbol++)
        if (symbol->text[1] == text[1] && strncmp(text, symbol->text, strlen(symbol->text)) == 0 &&
            (!best || strlen(symbol->text) > strlen(best->text)))
            best = symbol;
    return best;
}
