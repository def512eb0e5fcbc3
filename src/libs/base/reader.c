#include "base/reader.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/utf8.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { BLOCK_SIZE = 32 * 1024 };

struct reader {
    int descriptor;
    char *name;
    struct buffer raw; /* read but not yet decoded: at most one unfinished line between calls */
    struct buffer text;
    struct span unread; /* the part of `text` not yet handed out */
};

struct reader *reader_adopt(int descriptor, const char *name)
{
    struct reader *reader = memory_zeroed(1, sizeof *reader);
    reader->descriptor = descriptor;
    reader->name = memory_copy_string(name);
    return reader;
}

struct reader *reader_open(const char *path)
{
    int descriptor = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    return descriptor < 0 ? NULL : reader_adopt(descriptor, path);
}

void reader_close(struct reader *reader)
{
    if (reader->descriptor != STDIN_FILENO)
        close(reader->descriptor);
    buffer_free(&reader->raw);
    buffer_free(&reader->text);
    free(reader->name);
    free(reader);
}

/* Read until `raw` holds a whole line; return the length of its whole lines. */
static size_t read_lines(struct reader *reader)
{
    struct buffer *raw = &reader->raw;
    for (;;) {
        buffer_reserve(raw, BLOCK_SIZE);
        ssize_t count = read(reader->descriptor, raw->data + raw->length, BLOCK_SIZE);
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            report_fatal(NULL, "cannot read '%s': %s", reader->name, strerror(errno));
        if (count == 0) {
            if (raw->length)
                buffer_add_byte(raw, '\n');
            return raw->length;
        }
        size_t old = raw->length;
        raw->length += (size_t)count;
        for (size_t end = raw->length; end > old; end--)
            if (raw->data[end - 1] == '\n')
                return end;
    }
}

/* Bytes that are not UTF-8 are Latin-1. */
static void decode(const char *bytes, size_t length, struct buffer *text)
{
    size_t copied = 0;
    for (size_t i = 0; i < length; i++) {
        if ((unsigned char)bytes[i] < 0x80)
            continue;
        uint32_t code;
        size_t size = utf8_decode(bytes + i, length - i, &code);
        if (size) {
            i += size - 1;
            continue;
        }
        char encoded[UTF8_LONGEST];
        buffer_add(text, bytes + copied, i - copied);
        buffer_add(text, encoded, utf8_encode((unsigned char)bytes[i], encoded));
        copied = i + 1;
    }
    buffer_add(text, bytes + copied, length - copied);
}

bool reader_next_block(struct reader *reader, struct span *block)
{
    if (reader->unread.length == 0) {
        size_t length = read_lines(reader);
        reader->text.length = 0;
        decode(reader->raw.data, length, &reader->text);
        reader->raw.length -= length;
        memmove(reader->raw.data, reader->raw.data + length, reader->raw.length);
        reader->unread = (struct span){reader->text.data, reader->text.length};
    }
    *block = reader->unread;
    reader->unread.length = 0;
    return block->length > 0;
}

bool reader_next_line(struct reader *reader, struct span *line)
{
    struct span block;
    if (!reader_next_block(reader, &block))
        return false;
    const char *newline = memchr(block.data, '\n', block.length);
    *line = (struct span){block.data, (size_t)(newline + 1 - block.data)};
    reader->unread = (struct span){newline + 1, block.length - line->length};
    return true;
}
