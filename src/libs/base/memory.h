/* Allocation that cannot fail: when memory runs out, the program says so and exits. */
#ifndef CROFF_BASE_MEMORY_H
#define CROFF_BASE_MEMORY_H

#include "base/compiler.h"

#include <stddef.h>

CROFF_BEGIN_DECLARATIONS

/* Release all of these with free(). */
RETURNS_NONNULL void *memory_allocate(size_t size);
RETURNS_NONNULL void *memory_zeroed(size_t count, size_t size);
RETURNS_NONNULL void *memory_resize(void *block, size_t count, size_t size);
RETURNS_NONNULL char *memory_copy_text(const char *text, size_t length); /* adds a NUL */
RETURNS_NONNULL char *memory_copy_string(const char *string);

/* Enlarge an array geometrically to hold `needed` elements. New elements are zero. */
RETURNS_NONNULL void *memory_grow(void *array, size_t *capacity, size_t needed, size_t size);

/* Make `array`, with room for `capacity` elements, hold at least `needed`. */
#define ARRAY_RESERVE(array, capacity, needed)                                                     \
    do {                                                                                           \
        if ((size_t)(needed) > (capacity) || !(array))                                             \
            (array) = CROFF_CAST_LIKE(array)                                                       \
                memory_grow((array), &(capacity), (needed), sizeof *(array));                      \
    } while (0)

/* Many small blocks with one lifetime. A zeroed struct is an empty arena. */
struct arena {
    struct arena_chunk *chunks;
    char *next;
    size_t left;
};

RETURNS_NONNULL void *arena_allocate(struct arena *arena, size_t size); /* zeroed, aligned */
RETURNS_NONNULL char *arena_copy_text(struct arena *arena, const char *text, size_t length);
void arena_free(struct arena *arena);

CROFF_END_DECLARATIONS

#endif
