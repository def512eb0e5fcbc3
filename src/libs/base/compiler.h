/* Hints for compilers that take them, and the one array idiom that C lacks. */
#ifndef CROFF_BASE_COMPILER_H
#define CROFF_BASE_COMPILER_H

#ifdef __GNUC__
#define PRINTF_LIKE(format_index, first_index)                                                     \
    __attribute__((format(printf, format_index, first_index)))
#define RETURNS_NONNULL __attribute__((returns_nonnull))
#define RARELY_CALLED __attribute__((cold, noinline))
#define NEVER_INLINE __attribute__((noinline))
#define ALWAYS_INLINE inline __attribute__((always_inline))
#else
#define PRINTF_LIKE(format_index, first_index)
#define RETURNS_NONNULL
#define RARELY_CALLED
#define NEVER_INLINE
#define ALWAYS_INLINE inline
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
