#include "output/writer.h"

#include "base/journal.h"
#include "output/commands.h"
#include "shell.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

void writer_start(struct troff *troff)
{
    struct writer *writer = &troff->writer;
    writer->device = troff->device;
    writer->paint = NO_PAINT;
    const char *origins = getenv("CROFF_ORIGINS");
    writer->tells_origins = (origins && *origins) || troff->device->reflows;
    writer->ink_least = writer->ink_most = (struct point){-1, -1};
}

static bool writes_commands(const struct writer *writer)
{
    return writer->output && !writer->is_approximate && !writer->is_discarded;
}

void writer_name_file(struct writer *writer, const char *name)
{
    writer->file_name = name;
    if (writes_commands(writer) && writer->device->passes_filenames)
        output_format(writer->output, "x F %s\n", name);
}

void writer_tell_origin(struct writer *writer, struct location origin)
{
    if (writer->tells_origins && origin.file && !writer->pipeline.length)
        output_format(writer->output, "#@%ld %.*s\n", origin.line, (int)strcspn(origin.file, "\n"),
                      origin.file);
}

bool writer_has_last_page(const struct writer *writer, int number)
{
    int last = 0;
    for (size_t i = 0; i < writer->range_count; i++)
        last = (int)distance_max(last, writer->ranges[i].last);
    return last > 0 && last < UNITS_MAX && number == last;
}

static void open_output(struct writer *writer)
{
    const struct device *device = writer->device;
    if (writer->pipeline.length) {
        int descriptor;
        const char *command = buffer_string(&writer->pipeline);
        writer->process = shell_start(command, SHELL_INPUT, &descriptor);
        if (writer->process < 0)
            report_fatal(NULL, "cannot run '%s': %s", command, strerror(errno));
        writer->output = output_open(descriptor, command);
    } else {
        writer->output = output_standard();
    }
    if (writes_commands(writer))
        output_format(writer->output, "x T %s\nx res %d %d %d\nx init\n", device->name,
                      device->resolution, device->horizontal_quantum, device->vertical_quantum);
    if (writer->file_name)
        writer_name_file(writer, writer->file_name);
}

/* Assume nothing about the driver's font and position. */
static void forget_state(struct writer *writer)
{
    writer->face = NULL;
    writer->position = -1;
    writer->size = 0;
    writer->position_is_unknown = true;
    if (writer->fonts)
        memset(writer->fonts, 0, writer->font_capacity * sizeof *writer->fonts);
}

void writer_begin_page(struct troff *troff)
{
    struct writer *writer = &troff->writer;
    int number = troff->page.number;
    if (!writer->output)
        open_output(writer);
    journal_note(JOURNAL_PAGE, "");
    writer->page_is_selected = writer->range_count == 0;
    for (size_t i = 0; i < writer->range_count; i++)
        writer->page_is_selected |=
            number >= writer->ranges[i].first && number <= writer->ranges[i].last;
    if (!writer->page_is_selected || writer->is_discarded)
        return;
    if (writer->is_approximate) {
        output_string(writer->output, "<beginning of page>\n");
        return;
    }
    if (writer->has_begun_page && troff->page.length > 0)
        command_with_number(writer, 'V', troff->page.length);
    writer->has_begun_page = true;
    writer_tell_origin(writer, (struct location){input_location(&troff->input).file, 0});
    command_with_number(writer, 'p', number);
    writer->x = writer->y = writer->told_x = writer->told_y = 0;
    forget_state(writer);
}

void writer_pass_through(struct troff *troff, const char *bytes, size_t length)
{
    struct writer *writer = &troff->writer;
    count_output(troff, (int64_t)length);
    if (!writes_commands(writer) || !writer->page_is_selected || writer->is_suppressed)
        return;
    if (span_starts_with((struct span){bytes, length}, "x X "))
        writer_tell_origin(writer, input_location(&troff->input));
    output_bytes(writer->output, bytes, length);
}

void writer_begin_copy(struct troff *troff, units x, units y)
{
    struct writer *writer = &troff->writer;
    if (!writes_commands(writer) || !writer->page_is_selected)
        return;
    writer->x = x;
    writer->y = y;
    command_move(writer);
    forget_state(writer);
}

void writer_flush(struct writer *writer)
{
    if (writer->output)
        output_flush(writer->output);
}

/* A short document would fit in the buffer, and leave the driver idle until it was all set. */
void writer_count_line(struct writer *writer)
{
    enum { EARLY_LINES = 512, LINES_PER_FLUSH = 48 };
    if (writer->early_lines < EARLY_LINES && ++writer->early_lines % LINES_PER_FLUSH == 4)
        output_flush(writer->output);
}

bool writer_finish(struct writer *writer, units page_length)
{
    if (writes_commands(writer)) {
        command_end_word(writer);
        if (page_length > 0)
            output_format(writer->output, "x trailer\nV%d\n", page_length);
        output_string(writer->output, "x stop\n");
    }
    if (writer->process <= 0)
        return true;
    output_close(writer->output);
    writer->output = NULL;
    if (shell_wait(writer->process) == 0)
        return true;
    report_error(NULL, "the output pipeline '%s' failed", buffer_string(&writer->pipeline));
    return false;
}
