#include "citation.h"

#include <stdlib.h>
#include <string.h>

/* Labels that can be combined: all short or all full, and with only brackets between. */
struct run {
    struct mark {
        const struct label *label;
        size_t number, anchor;
    } * marks;
    size_t count;
    const struct settings *settings;
    struct output *output;
};

static int compare_marks(const void *left, const void *right)
{
    const struct mark *a = left, *b = right;
    return (a->number > b->number) - (a->number < b->number);
}

static bool same_start(const struct label *a, const struct label *b, size_t length)
{
    return length == 0 || memcmp(a->text.data, b->text.data, length) == 0;
}

static bool same_label(const struct label *a, const struct label *b)
{
    return a->text.length == b->text.length && same_start(a, b, a->text.length);
}

static bool same_first_part(const struct label *a, const struct label *b)
{
    return a->has_parts && b->has_parts && a->first_end == b->first_end &&
           same_start(a, b, a->first_end);
}

static void write_label_from(const struct run *run, const struct mark *mark, size_t offset)
{
    const struct buffer *text = &mark->label->text;
    if (mark->anchor)
        output_format(run->output, "\\*[refer*cite %zu]", mark->anchor);
    if (offset < text->length)
        output_bytes(run->output, text->data + offset, text->length - offset);
    if (mark->anchor)
        output_string(run->output, "\\*[refer*cite-end]");
}

static void drop_repeats(struct run *run)
{
    size_t kept = 1;
    for (size_t i = 1; i < run->count; i++)
        if (!same_label(run->marks[kept - 1].label, run->marks[i].label))
            run->marks[kept++] = run->marks[i];
    run->count = kept;
}

/* Write the mark at `first` and any that merge with it. Returns the index of the next. */
static size_t write_merged(const struct run *run, size_t first)
{
    enum { SHORTEST_RANGE = 3 };
    const struct mark *marks = run->marks;
    write_label_from(run, &marks[first], 0);
    size_t next = first + 1;
    if (run->settings->range_mark) {
        while (next < run->count && marks[next].number == marks[next - 1].number + 1)
            next++;
        if (next - first < SHORTEST_RANGE)
            return first + 1;
        output_string(run->output, run->settings->range_mark);
        write_label_from(run, &marks[next - 1], 0);
        return next;
    }
    for (; next < run->count && same_first_part(marks[first].label, marks[next].label); next++) {
        output_string(run->output, run->settings->second_part_separator);
        write_label_from(run, &marks[next], marks[next].label->second_start);
    }
    return next;
}

static void write_run(const struct citation *citations, size_t count,
                      const struct settings *settings, struct output *output)
{
    struct run run = {memory_zeroed(count, sizeof *run.marks), count, settings, output};
    for (size_t i = 0; i < count; i++) {
        const struct reference *reference = citations[i].reference;
        bool is_short = citations[i].is_short && settings->short_label;
        run.marks[i] = (struct mark){is_short ? &reference->short_label : &reference->label,
                                     reference->number, reference->anchor};
    }
    if (settings->accumulates && settings->sorts_adjacent_labels)
        qsort(run.marks, count, sizeof *run.marks, compare_marks);
    if (settings->accumulates)
        drop_repeats(&run);
    for (size_t i = 0; i < run.count; i = write_merged(&run, i))
        if (i > 0)
            output_string(output, settings->separator);
    free(run.marks);
}

static bool brackets_meet(const struct citation *next)
{
    return next[-1].has_closer && next->has_opener;
}

void citations_write(const struct citation *citations, size_t count,
                     const struct settings *settings, struct output *output)
{
    for (size_t first = 0, next; first < count; first = next) {
        for (next = first + 1; next < count; next++)
            if (!brackets_meet(&citations[next]) || *citations[next - 1].after ||
                *citations[next].before || citations[next].is_short != citations[first].is_short)
                break;
        if (first > 0 && brackets_meet(&citations[first]))
            output_string(output, settings->separator);
        else if (citations[first].has_opener)
            output_string(output, settings->opener);
        output_string(output, citations[first].before);
        write_run(&citations[first], next - first, settings, output);
        output_string(output, citations[next - 1].after);
        if (citations[next - 1].has_closer && !(next < count && brackets_meet(&citations[next])))
            output_string(output, settings->closer);
    }
}
