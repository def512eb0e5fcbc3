#include "base/memory.h"

#include "base/diagnostic.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* AddressSanitizer sees the end of a block only if the block has a chunk to itself. */
#if defined(ARENA_SHOWS_BOUNDS) || defined(__SANITIZE_ADDRESS__)
enum { ARENA_CHUNK_SIZE = 1, ARENA_ALIGNMENT = 1 };
#else
enum { ARENA_CHUNK_SIZE = 32 * 1024, ARENA_ALIGNMENT = alignof(max_align_t) };
#endif

struct arena_chunk {
    struct arena_chunk *next;
    max_align_t data[];
};

static void *checked(void *block)
{
    if (!block)
        report_fatal(NULL, "out of memory");
    return block;
}

void *memory_allocate(size_t size)
{
    return checked(malloc(size ? size : 1));
}

void *memory_zeroed(size_t count, size_t size)
{
    return checked(calloc(count ? count : 1, size ? size : 1));
}

void *memory_resize(void *block, size_t count, size_t size)
{
    if (size && count > SIZE_MAX / size)
        return checked(NULL);
    size_t total = count * size;
    return checked(realloc(block, total ? total : 1));
}

char *memory_copy_text(const char *text, size_t length)
{
    char *copy = memory_allocate(length + 1);
    if (length)
        memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

char *memory_copy_string(const char *string)
{
    return memory_copy_text(string, strlen(string));
}

void *memory_grow(void *array, size_t *capacity, size_t needed, size_t size)
{
    size_t old = array ? *capacity : 0;
    size_t wanted = old < 4 ? 8 : old * 2;
    if (wanted < needed)
        wanted = needed;
    char *grown = memory_resize(array, wanted, size);
    memset(grown + old * size, 0, (wanted - old) * size);
    *capacity = wanted;
    return grown;
}

void *arena_allocate(struct arena *arena, size_t size)
{
    size = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    if (size > arena->left || !arena->next) {
        size_t room = size > ARENA_CHUNK_SIZE ? size : ARENA_CHUNK_SIZE;
        struct arena_chunk *chunk = memory_allocate(sizeof *chunk + room);
        chunk->next = arena->chunks;
        arena->chunks = chunk;
        arena->next = (char *)chunk->data;
        arena->left = room;
    }
    void *block = arena->next;
    arena->next += size;
    arena->left -= size;
    return memset(block, 0, size);
}

char *arena_copy_text(struct arena *arena, const char *text, size_t length)
{
    char *copy = arena_allocate(arena, length + 1);
    if (length)
        memcpy(copy, text, length);
    return copy;
}

void arena_free(struct arena *arena)
{
    while (arena->chunks) {
        struct arena_chunk *next = arena->chunks->next;
        free(arena->chunks);
        arena->chunks = next;
    }
    *arena = (struct arena){0};
}
