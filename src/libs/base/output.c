#include "base/output.h"

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/requests.h"
#include "base/strays.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The next stage can start on a short first block while the second is being made. */
enum { FIRST_BLOCK_SIZE = 8 * 1024 };

static struct output *standard_output;

struct output *output_open(int descriptor, const char *name)
{
    struct output *output = memory_allocate(sizeof *output);
    output->next = output->data;
    output->end = output->data + sizeof output->data;
    output->descriptor = descriptor;
    output->name = name;
    return output;
}

static void flush_standard_output(void)
{
    output_flush(standard_output);
}

struct output *output_standard(void)
{
    if (!standard_output) {
        standard_output = output_open(STDOUT_FILENO, "standard output");
        standard_output->end = standard_output->data + FIRST_BLOCK_SIZE;
        atexit(flush_standard_output);
    }
    return standard_output;
}

/* Uses _exit because it may run from an exit handler. */
static _Noreturn void fail(const struct output *output)
{
    if (errno != EPIPE)
        report_error(NULL, "cannot write to %s: %s", output->name, strerror(errno));
    _exit(EXIT_FAILURE);
}

void output_flush(struct output *output)
{
    size_t length = (size_t)(output->next - output->data);
    size_t held = strays_unfinished(output->data, length);
    const char *end = output->data + strays_restore(output->data, length - held);
    for (const char *from = output->data; from < end;) {
        ssize_t written = write(output->descriptor, from, (size_t)(end - from));
        if (written >= 0)
            from += written;
        else if (errno == EAGAIN) /* Someone else made the descriptor non-blocking. */
            poll(&(struct pollfd){.fd = output->descriptor, .events = POLLOUT}, 1, -1);
        else if (errno != EINTR)
            fail(output);
    }
    memmove(output->data, output->next - held, held);
    output->next = output->data + held;
    output->end = output->data + sizeof output->data;
}

void output_close(struct output *output)
{
    output_flush(output);
    if (close(output->descriptor) != 0)
        fail(output);
    free(output);
}

void output_bytes(struct output *output, const char *bytes, size_t length)
{
    while (length) {
        if (output->next == output->end)
            output_flush(output);
        size_t room = (size_t)(output->end - output->next);
        size_t part = length < room ? length : room;
        memcpy(output->next, bytes, part);
        output->next += part;
        bytes += part;
        length -= part;
    }
}

void output_string(struct output *output, const char *string)
{
    output_bytes(output, string, strlen(string));
}

void output_integer(struct output *output, long long value)
{
    if (output->end - output->next < INTEGER_TEXT_SIZE)
        output_flush(output);
    char digits[INTEGER_TEXT_SIZE];
    char *end = digits + sizeof digits;
    char *to = output->next;
    for (const char *from = integer_text(value, end); from < end; from++)
        *to++ = *from;
    output->next = to;
}

void output_format(struct output *output, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    size_t room = (size_t)(output->end - output->next);
    int length = vsnprintf(output->next, room, format, arguments);
    va_end(arguments);
    if (length >= 0 && (size_t)length < room) {
        output->next += length;
        return;
    }
    struct buffer text = {0};
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    output_bytes(output, text.data, text.length);
    buffer_free(&text);
}

void output_line_marker(struct output *output, long line, const char *file)
{
    if (file) {
        struct buffer marker = {0};
        request_add_marker(&marker, line, file);
        output_bytes(output, marker.data, marker.length);
        buffer_free(&marker);
    } else {
        output_string(output, ".lf ");
        output_integer(output, line);
        output_byte(output, '\n');
    }
}
