/* Properties of Unicode characters, found by binary search in generated tables. */
#include "font/unicode.h"

#include <stdlib.h>

struct code_range {
    uint32_t first, last;
};

/* Every `step`th character of the range changes case by adding `offset`. */
struct case_run {
    struct code_range range;
    uint32_t step;
    int32_t offset;
};

/* One step of a canonical decomposition. `second` is 0 where there is only one part. */
struct decomposition {
    uint32_t code, first, second;
};

struct sequence {
    const uint32_t *codes;
    size_t count;
};

#include "font/unicode-tables.inc"

enum { FIRST_DECOMPOSABLE = 0xC0, FIRST_COMBINING = 0x300 };

#define SEARCH(key, table, compare) bsearch(key, table, COUNT_OF(table), sizeof *(table), compare)

static int compare_with_range(const void *key, const void *entry)
{
    uint32_t code = *(const uint32_t *)key;
    const struct code_range *range = entry;
    return code < range->first ? -1 : code > range->last;
}

int unicode_width(uint32_t code)
{
    if (code < FIRST_COMBINING)
        return 1;
    if (SEARCH(&code, double_width, compare_with_range))
        return 2;
    return SEARCH(&code, zero_width, compare_with_range) ? 0 : 1;
}

bool unicode_is_letter(uint32_t code)
{
    return SEARCH(&code, letters, compare_with_range) != NULL;
}

static uint32_t change_case(uint32_t code, const struct case_run *run)
{
    return run && (code - run->range.first) % run->step == 0 ? code + (uint32_t)run->offset : code;
}

uint32_t unicode_lowercase(uint32_t code)
{
    return change_case(code, SEARCH(&code, to_lowercase, compare_with_range));
}

uint32_t unicode_uppercase(uint32_t code)
{
    return change_case(code, SEARCH(&code, to_uppercase, compare_with_range));
}

static int compare_with_decomposed(const void *key, const void *entry)
{
    uint32_t code = *(const uint32_t *)key;
    const struct decomposition *decomposition = entry;
    return code < decomposition->code ? -1 : code > decomposition->code;
}

/* Only the first part of a step can decompose again, so this recurs at most three times. */
size_t unicode_decompose(uint32_t code, uint32_t parts[UNICODE_PARTS_MAX])
{
    const struct decomposition *step =
        code < FIRST_DECOMPOSABLE ? NULL : SEARCH(&code, decompositions, compare_with_decomposed);
    if (!step) {
        parts[0] = code;
        return 1;
    }
    size_t count = unicode_decompose(step->first, parts);
    if (step->second)
        parts[count++] = step->second;
    return count;
}

int unicode_compare(const uint32_t *a, size_t a_count, const uint32_t *b, size_t b_count)
{
    for (size_t i = 0; i < a_count && i < b_count; i++)
        if (a[i] != b[i])
            return a[i] < b[i] ? -1 : 1;
    return a_count < b_count ? -1 : a_count > b_count;
}

static int compare_with_parts(const void *key, const void *entry)
{
    const struct sequence *wanted = key;
    uint32_t parts[UNICODE_PARTS_MAX];
    size_t count = unicode_decompose(decompositions[*(const uint16_t *)entry].code, parts);
    return unicode_compare(wanted->codes, wanted->count, parts, count);
}

uint32_t unicode_compose(const uint32_t *parts, size_t count)
{
    struct sequence wanted = {parts, count};
    const uint16_t *place = SEARCH(&wanted, decompositions_by_parts, compare_with_parts);
    return place ? decompositions[*place].code : 0;
}

size_t unicode_normalize(uint32_t *codes, size_t count)
{
    uint32_t whole = count > 1 ? unicode_compose(codes, count) : 0, parts[UNICODE_PARTS_MAX];
    if (!whole)
        return count;
    /* Some Latin and Greek letters are in Unicode twice, and keyboards give the earlier. */
    for (uint32_t code = FIRST_DECOMPOSABLE; code < 0x3D0 && whole > 0x1F00 && whole < 0x2200;
         code++)
        if (unicode_compare(parts, unicode_decompose(code, parts), codes, count) == 0)
            whole = code;
    codes[0] = whole;
    return 1;
}
