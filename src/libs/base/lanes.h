/* Eight bytes in one integer, so that text is scanned without a branch for each byte. The first
 * byte is the lowest lane on every machine. A set of marks has the top bit set in chosen lanes. */
#ifndef CROFF_BASE_LANES_H
#define CROFF_BASE_LANES_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef uint64_t lanes;

enum { LANE_COUNT = 8 };

#if defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
static inline lanes lanes_load(const void *bytes)
{
    lanes value;
    memcpy(&value, bytes, sizeof value);
    return value;
}

static inline void lanes_store(void *bytes, lanes value)
{
    memcpy(bytes, &value, sizeof value);
}
#else
static inline lanes lanes_load(const void *bytes)
{
    lanes value = 0;
    for (int i = 0; i < LANE_COUNT; i++)
        value |= (lanes)((const unsigned char *)bytes)[i] << 8 * i;
    return value;
}

static inline void lanes_store(void *bytes, lanes value)
{
    for (int i = 0; i < LANE_COUNT; i++)
        ((unsigned char *)bytes)[i] = (unsigned char)(value >> 8 * i);
}
#endif

static inline lanes lane_at(const void *bytes, size_t index)
{
    return (lanes)((const unsigned char *)bytes)[index] << 8 * index;
}

/* Fewer than LANE_COUNT bytes, and zeros after them. Reading some twice saves a loop. */
static inline lanes lanes_load_few(const void *bytes, size_t count)
{
    if (count == 0)
        return 0;
    lanes value = lane_at(bytes, 0) | lane_at(bytes, count / 2) | lane_at(bytes, count - 1);
    if (count > 3)
        value |= lane_at(bytes, 1) | lane_at(bytes, 2) | lane_at(bytes, count - 3) |
                 lane_at(bytes, count - 2);
    return value;
}

static inline lanes lanes_all(unsigned char byte)
{
    return byte * UINT64_C(0x0101010101010101);
}

/* Mark the bytes that are below `least`, beyond ASCII, or the same as in `one` or `other`. Only the
 * first mark can be trusted. */
static inline lanes lanes_find(lanes text, unsigned char least, lanes one, lanes other)
{
    return ((text - lanes_all(least)) | text | ((text ^ one) - lanes_all(1)) |
            ((text ^ other) - lanes_all(1))) &
           lanes_all(0x80);
}

/* The index of the first lane that is not zero. There must be one. */
static inline size_t lanes_first(lanes marks)
{
#ifdef __GNUC__
    return (size_t)__builtin_ctzll(marks) / 8;
#else
    size_t index = 0;
    for (; !(marks & 0xFF); marks >>= 8)
        index++;
    return index;
#endif
}

/* Clear the lanes from the first mark on. There must be one. */
static inline lanes lanes_before(lanes text, lanes marks)
{
    return text & (marks ^ (marks - 1)) >> 8;
}

#endif
