#include "mark.h"

#include "base/memory.h"

#include <stdbool.h>

enum { DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS, FIRST_CAPACITY = 256 };

/* Not ARRAY_RESERVE, which would touch memory that may never be used. */
void mark_list_grow(struct mark_list *list)
{
    list->capacity = list->capacity ? 2 * list->capacity : FIRST_CAPACITY;
    list->marks = memory_resize(list->marks, list->capacity, sizeof *list->marks);
}

static void sort_by_digit(struct mark_list *list, struct mark_list *spare, int shift)
{
    size_t places[DIGITS + 1] = {0};
    for (size_t i = 0; i < list->count; i++)
        places[(list->marks[i].key >> shift) % DIGITS + 1]++;
    for (size_t digit = 1; digit < DIGITS; digit++)
        places[digit] += places[digit - 1];
    while (spare->capacity < list->count)
        mark_list_grow(spare);
    for (size_t i = 0; i < list->count; i++)
        spare->marks[places[(list->marks[i].key >> shift) % DIGITS]++] = list->marks[i];
    struct mark_list sorted = {spare->marks, list->count, spare->capacity};
    *spare = *list;
    *list = sorted;
}

void mark_list_sort(struct mark_list *list, struct mark_list *spare)
{
    bool is_sorted = true;
    uint32_t differing = 0;
    for (size_t i = 1; i < list->count; i++) {
        is_sorted &= list->marks[i - 1].key <= list->marks[i].key;
        differing |= list->marks[i - 1].key ^ list->marks[i].key;
    }
    for (int shift = 0; !is_sorted && shift < 32; shift += DIGIT_BITS)
        if ((differing >> shift) % DIGITS)
            sort_by_digit(list, spare, shift);
}
