/* Hints for compilers that take them, what C++ spells otherwise, and an idiom for arrays. */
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

/* The installed headers serve C++ too. */
#ifdef __cplusplus
#define CROFF_BEGIN_DECLARATIONS extern "C" {
#define CROFF_END_DECLARATIONS }
#define CROFF_NORETURN [[noreturn]]
#define CROFF_CAST_LIKE(pointer) (decltype(+(pointer)))
#else
#define CROFF_BEGIN_DECLARATIONS
#define CROFF_END_DECLARATIONS
#define CROFF_NORETURN _Noreturn
#define CROFF_CAST_LIKE(pointer)
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
