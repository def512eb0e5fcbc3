/* Hints for compilers that take them, and the one array idiom that C lacks. */
#ifndef CROFF_BASE_COMPILER_H
#define CROFF_BASE_COMPILER_H

#ifdef __GNUC__
#define PRINTF_LIKE(format_index, first_index)                                                     \
    __attribute__((format(printf, format_index, first_index)))
#define RETURNS_NONNULL __attribute__((returns_nonnull))
#else
#define PRINTF_LIKE(format_index, first_index)
#define RETURNS_NONNULL
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
