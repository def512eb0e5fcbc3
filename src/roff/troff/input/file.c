/* Files on the input stack. Lines are counted only when someone asks for a line number. */
#include "base/reader.h"
#include "input/clean.h"
#include "input/stack.h"
#include "shell.h"
#include "troff.h"

#include <stdlib.h>
#include <string.h>

struct file {
    struct reader *reader;
    long process;
    const char *name;             /* interned */
    const unsigned char *start;   /* of the block in the frame */
    const unsigned char *counted; /* newlines before this are in `line` */
    long line;
    bool is_fresh;         /* it counts in `file_depth` */
    struct span unchecked; /* what follows the frame's bytes in the reader's block */
    struct buffer cleaned; /* a line that needed cleaning */
};

void input_push_file(struct troff *troff, struct reader *reader, const char *name, long process)
{
    struct frame *frame = input_push(troff, FRAME_FILE, NULL, 0);
    frame->file = memory_allocate(sizeof *frame->file);
    *frame->file = (struct file){
        .reader = reader,
        .process = process,
        .name = strcmp(name, "-") == 0 ? "<standard input>"
                                       : name_of(&troff->dictionary, name)->key.text,
        .start = frame->next,
        .counted = frame->next,
        .line = 1,
        .is_fresh = !limits_count_reading(&troff->limits, name),
    };
    troff->input.file_depth += frame->file->is_fresh;
    writer_name_file(&troff->writer, frame->file->name);
}

static void count_lines(struct file *file, const unsigned char *end)
{
    enum { STRIDE = 128 }; /* fixed, so that compilers use vector instructions */
    long newlines = 0;
    const unsigned char *byte = file->counted;
    for (; end - byte >= STRIDE; byte += STRIDE) {
        unsigned char count = 0;
        for (size_t i = 0; i < STRIDE; i++)
            count += byte[i] == '\n';
        newlines += count;
    }
    for (; byte < end && (byte = memchr(byte, '\n', (size_t)(end - byte))); byte++)
        newlines++;
    file->line += newlines;
    if (end > file->counted)
        file->counted = end;
}

static void show_bytes(struct frame *frame, const char *bytes, size_t length)
{
    frame->next = frame->file->start = frame->file->counted = (const unsigned char *)bytes;
    frame->end = frame->next + length;
}

/* Show the next line, cleaned; return its length before that. */
static size_t show_cleaned_line(struct troff *troff, struct frame *frame)
{
    struct file *file = frame->file;
    const char *newline = memchr(file->unchecked.data, '\n', file->unchecked.length);
    struct span line = {file->unchecked.data, (size_t)(newline - file->unchecked.data) + 1};
    show_bytes(frame, "", 0);
    clean_line(troff, line, &file->cleaned);
    show_bytes(frame, file->cleaned.data, file->cleaned.length);
    return line.length;
}

bool file_read_more(struct troff *troff, struct frame *frame)
{
    struct file *file = frame->file;
    count_lines(file, frame->end);
    show_bytes(frame, "", 0);
    if (file->unchecked.length == 0 && !reader_next_block(file->reader, &file->unchecked)) {
        file->line--;
        return false;
    }
    size_t length = clean_prefix(file->unchecked);
    while (length && file->unchecked.data[length - 1] != '\n')
        length--;
    if (length)
        show_bytes(frame, file->unchecked.data, length);
    else
        length = show_cleaned_line(troff, frame);
    file->unchecked.data += length;
    file->unchecked.length -= length;
    count_work(troff, (int64_t)length);
    return true;
}

void file_close(struct troff *troff, struct frame *frame)
{
    struct file *file = frame->file;
    troff->input.last_location = file_location(frame);
    troff->input.file_depth -= file->is_fresh;
    reader_close(file->reader);
    shell_wait(file->process);
    buffer_free(&file->cleaned);
    free(file);
}

struct frame *input_nearest_file(const struct input *input)
{
    struct frame *frame = input->top;
    while (frame && frame->kind != FRAME_FILE)
        frame = frame->below;
    return frame;
}

struct location file_location(struct frame *frame)
{
    struct file *file = frame->file;
    if (frame->next > file->start)
        count_lines(file, frame->next - 1);
    return (struct location){file->name, file->line};
}

void file_relocate(struct frame *frame, const char *name, long line)
{
    file_location(frame);
    frame->file->line = line;
    if (name)
        frame->file->name = name;
}

struct span file_current_line(const struct frame *frame, size_t *offset)
{
    const unsigned char *block = frame->file->start;
    *offset = 0;
    if (frame->next == block)
        return (struct span){0};
    const unsigned char *last = frame->next - 1, *start = last, *end = last;
    while (start > block && start[-1] != '\n')
        start--;
    while (end < frame->end && *end != '\n')
        end++;
    *offset = (size_t)(last - start);
    return (struct span){(const char *)start, (size_t)(end - start)};
}
