/* Makes a libFuzzer target of any croff program. The program is compiled with main, exit and the
 * allocator renamed to the functions here, so that it can run again and again in one process: after
 * each run its memory is freed, its files are closed and its variables are restored.
 *
 * FUZZ_COMMANDS holds command lines, parted by semicolons; the size of an input chooses one.
 * FUZZ_FILES names the files among which the input is shared out, at each byte 1.
 * FUZZ_CPU_SECONDS, if set, ends the run: libFuzzer itself can count only wall time. */
#include <fcntl.h>
#include <setjmp.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { MOST_WORDS = 32, MOST_HANDLERS = 8, FILE_SEPARATOR = 1, FEWEST_SLOTS = 1024 };

int fuzz_main(int argc, char **argv);

/* The linker marks the ends of the sections named in sections.h. */
extern char data_start[] __asm__("__start_program_data") __attribute__((weak));
extern char data_end[] __asm__("__stop_program_data") __attribute__((weak));
extern char bss_start[] __asm__("__start_program_bss") __attribute__((weak));
extern char bss_end[] __asm__("__stop_program_bss") __attribute__((weak));

/* The blocks that the program holds: a hash set, in which a freed block leaves a mark. */
static struct {
    void **slots;
    size_t capacity, used;
    char freed;
} blocks;

static jmp_buf ending;
static void (*handlers[MOST_HANDLERS])(void);
static size_t handler_count;

static void *require(void *pointer)
{
    if (!pointer)
        abort();
    return pointer;
}

static void **slot_of(const void *block)
{
    size_t index = (size_t)((uintptr_t)block * UINT64_C(0x9E3779B97F4A7C15) >> 32);
    while (blocks.slots[index % blocks.capacity] && blocks.slots[index % blocks.capacity] != block)
        index++;
    return &blocks.slots[index % blocks.capacity];
}

static void rebuild_set(void)
{
    void **old = blocks.slots;
    size_t old_capacity = blocks.capacity;
    blocks.used = 0;
    for (size_t i = 0; i < old_capacity; i++)
        blocks.used += old[i] && old[i] != &blocks.freed;
    blocks.capacity = FEWEST_SLOTS + 4 * blocks.used;
    blocks.slots = require(calloc(blocks.capacity, sizeof *old));
    for (size_t i = 0; i < old_capacity; i++)
        if (old[i] && old[i] != &blocks.freed)
            *slot_of(old[i]) = old[i];
    free(old);
}

static void *remember(void *block)
{
    if (2 * blocks.used >= blocks.capacity)
        rebuild_set();
    blocks.used++;
    return *slot_of(block) = block;
}

static void forget(const void *block)
{
    void **slot = blocks.capacity ? slot_of(block) : NULL;
    if (slot && *slot)
        *slot = &blocks.freed;
}

void *fuzz_malloc(size_t size)
{
    return remember(malloc(size));
}

void *fuzz_calloc(size_t count, size_t size)
{
    return remember(calloc(count, size));
}

void *fuzz_realloc(void *block, size_t size)
{
    forget(block);
    return remember(realloc(block, size));
}

void fuzz_free(void *block)
{
    forget(block);
    free(block);
}

int fuzz_atexit(void (*handler)(void))
{
    if (handler_count == MOST_HANDLERS)
        abort();
    handlers[handler_count++] = handler;
    return 0;
}

_Noreturn void fuzz_exit(int status)
{
    (void)status;
    while (handler_count)
        handlers[--handler_count]();
    longjmp(ending, 1);
}

/* AddressSanitizer keeps guard zones between the variables, which memcpy would trip. */
__attribute__((no_sanitize("address"))) static void fill(volatile char *to, const char *from,
                                                         size_t size)
{
    for (size_t i = 0; i < size; i++)
        to[i] = (char)(from ? from[i] : 0);
}

static void reset_program(void)
{
    static char *first_data;
    size_t data_size = (uintptr_t)data_end - (uintptr_t)data_start;
    if (!first_data) {
        first_data = require(malloc(data_size + 1));
        fill(first_data, data_start, data_size);
    }
    fill(data_start, first_data, data_size);
    fill(bss_start, NULL, (uintptr_t)bss_end - (uintptr_t)bss_start);
    for (size_t i = 0; i < blocks.capacity; i++)
        if (blocks.slots[i] != &blocks.freed)
            free(blocks.slots[i]);
    free(blocks.slots);
    blocks.slots = NULL;
    blocks.capacity = blocks.used = 0;
}

/* Cut up `text` in place, and return the number of words. A null pointer follows them. */
static size_t split(char *text, const char *separator, char *words[MOST_WORDS])
{
    size_t count = 0;
    char *rest;
    for (char *word = strtok_r(text, separator, &rest); word && count < MOST_WORDS - 1;
         word = strtok_r(NULL, separator, &rest))
        words[count++] = word;
    words[count] = NULL;
    if (count == 0)
        abort();
    return count;
}

static void write_files(const uint8_t *data, size_t size)
{
    char *list = require(strdup(require(getenv("FUZZ_FILES")))), *names[MOST_WORDS];
    size_t count = split(list, " ", names);
    for (size_t i = 0; i < count; i++) {
        const uint8_t *end = i + 1 < count ? memchr(data, FILE_SEPARATOR, size) : NULL;
        size_t length = end ? (size_t)(end - data) : size;
        int file = open(names[i], O_WRONLY | O_CREAT, 0600);
        if (file < 0 || write(file, data, length) != (ssize_t)length ||
            ftruncate(file, (off_t)length) != 0 || close(file) != 0)
            abort();
        data += length + (end != NULL);
        size -= length + (end != NULL);
    }
    free(list);
}

/* The program's descriptors are numbered from the lowest that was free, and rarely leave gaps. */
static void close_files_from(int descriptor)
{
    for (int gaps = 0; gaps < 4; descriptor++)
        gaps += close(descriptor) != 0;
}

/* libFuzzer takes SIGUSR1 as a request to finish. */
static void stop_if_time_is_up(void)
{
    const char *seconds = getenv("FUZZ_CPU_SECONDS");
    if (seconds && clock() / CLOCKS_PER_SEC >= strtol(seconds, NULL, 10))
        raise(SIGUSR1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *list = require(strdup(require(getenv("FUZZ_COMMANDS"))));
    char *commands[MOST_WORDS], *words[MOST_WORDS];
    size_t command_count = split(list, ";", commands);
    size_t word_count = split(commands[size % command_count], " ", words);
    write_files(data, size);
    reset_program();
    int first_descriptor = open(".", O_RDONLY);
    if (setjmp(ending) == 0)
        fuzz_exit(fuzz_main((int)word_count, words));
    close_files_from(first_descriptor);
    free(list);
    stop_if_time_is_up();
    return 0;
}
