#include "pdf/inflate.h"

#include <stdint.h>
#include <string.h>

enum { BITS_MAX = 15, LITERALS = 288, DISTANCES = 32, END_OF_BLOCK = 256 };
/* The last symbol stands for the longest copy. */
enum { LAST_SYMBOL = 285, SHORTEST_COPY = 3, LONGEST_COPY = 258 };
/* Making a block's codes takes about as long as writing this many bytes. */
enum { BLOCK_COST = 1000 };

struct inflater {
    struct span packed;
    size_t position; /* in bits; past the end, zeros are read */
    struct buffer *plain;
    size_t start;
    size_t *budget;
};

/* A canonical Huffman code: how many symbols have each length, and the symbols in order. */
struct code {
    uint16_t counts[BITS_MAX + 1];
    uint16_t symbols[LITERALS];
};

static bool has_overrun(const struct inflater *inflater)
{
    return inflater->position > inflater->packed.length * 8 ||
           inflater->plain->length > *inflater->budget;
}

static unsigned take_bits(struct inflater *inflater, unsigned count)
{
    unsigned value = 0;
    for (unsigned i = 0; i < count; i++, inflater->position++) {
        size_t index = inflater->position / 8;
        if (index < inflater->packed.length)
            value |= ((unsigned char)inflater->packed.data[index] >> inflater->position % 8 & 1U)
                     << i;
    }
    return value;
}

static void make_code(struct code *code, const uint8_t *lengths, unsigned count)
{
    size_t used = 0;
    memset(code, 0, sizeof *code);
    for (unsigned length = 1; length <= BITS_MAX; length++)
        for (unsigned symbol = 0; symbol < count; symbol++)
            if (lengths[symbol] == length) {
                code->counts[length]++;
                code->symbols[used++] = (uint16_t)symbol;
            }
}

/* Negative if the bits are no symbol's. */
static int take_symbol(struct inflater *inflater, const struct code *code)
{
    unsigned rank = 0, shorter = 0; /* among the codes of this length; symbols with fewer bits */
    for (unsigned length = 1; length <= BITS_MAX; length++) {
        rank = rank * 2 + take_bits(inflater, 1);
        if (rank < code->counts[length])
            return code->symbols[shorter + rank];
        rank -= code->counts[length];
        shorter += code->counts[length];
    }
    return -1;
}

/* Lengths and distances come in groups of `group` symbols, each with one more extra bit. */
static size_t take_amount(struct inflater *inflater, unsigned symbol, unsigned group)
{
    if (symbol < group)
        return symbol;
    unsigned extra = symbol / group - 1;
    return ((group + symbol % group) << extra) + take_bits(inflater, extra);
}

static bool expand_block(struct inflater *inflater, const uint8_t *lengths, unsigned literal_count,
                         unsigned distance_count)
{
    struct code literals, distances;
    struct buffer *plain = inflater->plain;
    make_code(&literals, lengths, literal_count);
    make_code(&distances, lengths + literal_count, distance_count);
    for (int symbol; (symbol = take_symbol(inflater, &literals)) != END_OF_BLOCK;) {
        if (symbol < 0 || symbol > LAST_SYMBOL || has_overrun(inflater))
            return false;
        if (symbol < END_OF_BLOCK) {
            buffer_add_byte(plain, symbol);
            continue;
        }
        size_t length = symbol == LAST_SYMBOL
                            ? LONGEST_COPY
                            : SHORTEST_COPY + take_amount(inflater, symbol - END_OF_BLOCK - 1, 4);
        if ((symbol = take_symbol(inflater, &distances)) < 0)
            return false;
        size_t distance = 1 + take_amount(inflater, symbol, 2);
        if (distance > plain->length - inflater->start)
            return false;
        while (length--)
            buffer_add_byte(plain, plain->data[plain->length - distance]);
    }
    return true;
}

static bool copy_block(struct inflater *inflater)
{
    inflater->position += -inflater->position % 8;
    unsigned length = take_bits(inflater, 16);
    if (take_bits(inflater, 16) != (length ^ 0xFFFF))
        return false;
    while (length--)
        buffer_add_byte(inflater->plain, (int)take_bits(inflater, 8));
    return true;
}

static bool expand_fixed_block(struct inflater *inflater)
{
    uint8_t lengths[LITERALS + DISTANCES];
    memset(lengths, 8, LITERALS);
    memset(lengths + 144, 9, 256 - 144);
    memset(lengths + 256, 7, 280 - 256);
    memset(lengths + LITERALS, 5, DISTANCES);
    return expand_block(inflater, lengths, LITERALS, DISTANCES);
}

static bool expand_dynamic_block(struct inflater *inflater)
{
    static const uint8_t order[] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                    11, 4,  12, 3, 13, 2, 14, 1, 15};
    uint8_t lengths[LITERALS + DISTANCES] = {0};
    unsigned literals = 257 + take_bits(inflater, 5), distances = 1 + take_bits(inflater, 5);
    for (unsigned i = 0, count = 4 + take_bits(inflater, 4); i < count; i++)
        lengths[order[i]] = (uint8_t)take_bits(inflater, 3);
    struct code code;
    make_code(&code, lengths, COUNT_OF(order));
    for (unsigned i = 0; i < literals + distances;) {
        /* Up to 15 a symbol is a length; 16 repeats the last length, and 17 and 18 repeat 0. */
        int symbol = take_symbol(inflater, &code);
        unsigned repeats = symbol == 18  ? 11 + take_bits(inflater, 7)
                           : symbol < 16 ? 1
                                         : 3 + take_bits(inflater, symbol - 14);
        if (symbol < 0 || (symbol == 16 && i == 0) || i + repeats > literals + distances)
            return false;
        memset(lengths + i, symbol == 16 ? lengths[i - 1] : symbol < 16 ? symbol : 0, repeats);
        i += repeats;
    }
    return expand_block(inflater, lengths, literals, distances);
}

bool pdf_inflate(struct span packed, struct buffer *plain, size_t *budget)
{
    enum { METHOD_DEFLATE = 8 };
    struct inflater inflater = {packed, 0, plain, plain->length, budget};
    if ((take_bits(&inflater, 16) & 15) != METHOD_DEFLATE)
        return false;
    for (bool is_last = false; !is_last; *budget -= BLOCK_COST) {
        if (*budget < BLOCK_COST)
            return false;
        is_last = take_bits(&inflater, 1);
        unsigned kind = take_bits(&inflater, 2);
        bool is_sound = kind == 0   ? copy_block(&inflater)
                        : kind == 1 ? expand_fixed_block(&inflater)
                                    : kind == 2 && expand_dynamic_block(&inflater);
        if (!is_sound || has_overrun(&inflater))
            return false;
    }
    return true;
}
