#include "base/passage.h"

enum { STRIDE = 32, LOOK_AHEAD = 3 };

struct start {
    char first, second;
    unsigned char is_loose; /* the second letter does not matter */
};

static struct start start_of(const char *name)
{
    return (struct start){name[0], name[1], name[1] == '?'};
}

static inline unsigned char is_wanted(const char *line, struct start one, struct start other)
{
    return (line[0] == '.') &
           (((line[1] == 'l') & (line[2] == 'f')) |
            ((line[1] == one.first) & ((line[2] == one.second) | one.is_loose)) |
            ((line[1] == other.first) & ((line[2] == other.second) | other.is_loose)));
}

/* The length of the lines that can be passed. The inner loop has a fixed length and no branch, so
 * that compilers make it a few vector instructions. */
static size_t measure(struct span text, struct start one, struct start other, long *count)
{
    if (text.length <= LOOK_AHEAD || is_wanted(text.data, one, other))
        return 0;
    size_t length = 0;
    for (; length + STRIDE + LOOK_AHEAD <= text.length; length += STRIDE) {
        const char *bytes = text.data + length;
        unsigned char newlines = 0, found = 0;
        for (size_t i = 0; i < STRIDE; i++) {
            newlines += bytes[i] == '\n';
            found |= (bytes[i] == '\n') & is_wanted(bytes + i + 1, one, other);
        }
        if (found)
            break;
        *count += newlines;
    }
    for (; length + LOOK_AHEAD < text.length; length++) {
        if (text.data[length] != '\n')
            continue;
        ++*count;
        if (is_wanted(text.data + length + 1, one, other))
            return length + 1;
    }
    while (length && text.data[length - 1] != '\n')
        length--;
    return length;
}

long passage_copy(struct reader *reader, struct output *output, const char *name, const char *other)
{
    struct span block;
    long count = 0;
    if (!reader_next_block(reader, &block))
        return 0;
    size_t length = measure(block, start_of(name), start_of(other), &count);
    output_bytes(output, block.data, length);
    reader_put_back(reader, (struct span){block.data + length, block.length - length});
    return count;
}
