/* The properties of Fontconfig's patterns. */
#ifndef CROFF_FACE_PATTERN_H
#define CROFF_FACE_PATTERN_H

#include <fontconfig/fontconfig.h>
#include <stdbool.h>
#include <stddef.h>

static inline const char *text_of(FcPattern *pattern, const char *property, int number)
{
    FcChar8 *text;
    return FcPatternGetString(pattern, property, number, &text) == FcResultMatch
               ? (const char *)text
               : NULL;
}

static inline int number_of(FcPattern *pattern, const char *property, int otherwise)
{
    int number;
    return FcPatternGetInteger(pattern, property, 0, &number) == FcResultMatch ? number : otherwise;
}

static inline bool flag_of(FcPattern *pattern, const char *property)
{
    FcBool flag;
    return FcPatternGetBool(pattern, property, 0, &flag) == FcResultMatch && flag;
}

#endif
