/* The registers that tell of the run and of the input. */
#include "base/clock.h"
#include "modules.h"
#include "troff.h"

#include <stdlib.h>
#include <unistd.h>

static units argument_count(struct troff *troff)
{
    const struct arguments *arguments = troff->input.top->arguments;
    return arguments ? units_clamp((distance)(arguments->count - arguments->first)) : 0;
}

static units call_breaks(struct troff *troff)
{
    const struct arguments *arguments = troff->input.top->arguments;
    return arguments ? arguments->breaks : 0;
}

static units line_number(struct troff *troff)
{
    return input_nearest_file(&troff->input) ? units_clamp(input_location(&troff->input).line) : 0;
}

static void set_line_number(struct troff *troff, units number)
{
    struct frame *frame = input_nearest_file(&troff->input);
    if (frame)
        file_relocate(frame, NULL, number);
}

static void spell_file_name(struct troff *troff, struct buffer *text)
{
    if (input_nearest_file(&troff->input))
        buffer_add_string(text, input_location(&troff->input).file);
}

static units one(struct troff *troff)
{
    (void)troff;
    return 1;
}

static units register_capacity(struct troff *troff)
{
    return troff->edition->saturates_arithmetic ? UNITS_MAX : 10000;
}

/* The numbers of "1.24.1", counting from 0. */
static units version_part(int index)
{
    char *rest;
    long part = strtol(edition_version(), &rest, 10);
    while (index--)
        part = strtol(rest + 1, &rest, 10);
    return (units)part;
}

static units major_version(struct troff *troff)
{
    (void)troff;
    return version_part(0);
}

static units minor_version(struct troff *troff)
{
    (void)troff;
    return version_part(1);
}

static units revision(struct troff *troff)
{
    (void)troff;
    return version_part(2);
}

static units paper_length(struct troff *troff)
{
    return troff->device->paper_length;
}

static units paper_width(struct troff *troff)
{
    return troff->device->paper_width;
}

const struct builtin state_registers[] = {
    {".$", .get = argument_count},
    {".A", TROFF_FIELD(writer.is_approximate)},
    {".br", .get = call_breaks},
    {".c", .get = line_number},
    {".C", TROFF_FIELD(input.compatible)},
    {".color", TROFF_FIELD(colors.are_enabled)},
    {".cp", TROFF_FIELD(control.outer_compatible)},
    {".croff", .get = one},
    {".F", .spell = spell_file_name},
    {".g", .get = one},
    {".H", TROFF_FIELD(horizontal_quantum)},
    {".O", TROFF_FIELD(writer.suppression_depth)},
    {".paper-length", .get = paper_length},
    {".paper-width", .get = paper_width},
    {".pass", TROFF_FIELD(passes.number)},
    {".R", .get = register_capacity},
    {".T", TROFF_FIELD(device_was_named)},
    {".U", TROFF_FIELD(is_unsafe)},
    {".V", TROFF_FIELD(vertical_quantum)},
    {".warn", TROFF_FIELD(diagnostics.warning_mask)},
    {".x", .get = major_version},
    {".y", .get = minor_version},
    {".Y", .get = revision},
    {"c.", .get = line_number, .set = set_line_number},
    {"ct", TROFF_FIELD(results.glyph_types), .is_writable = true},
    {"dl", TROFF_FIELD(results.diversion_width), .is_writable = true},
    {"dn", TROFF_FIELD(results.diversion_height), .is_writable = true},
    {"llx", TROFF_FIELD(results.bounding_box[0]), .is_writable = true},
    {"lly", TROFF_FIELD(results.bounding_box[1]), .is_writable = true},
    {"urx", TROFF_FIELD(results.bounding_box[2]), .is_writable = true},
    {"ury", TROFF_FIELD(results.bounding_box[3]), .is_writable = true},
    {"lsn", TROFF_FIELD(results.leading_spaces), .is_writable = true},
    {"lss", TROFF_FIELD(results.leading_width), .is_writable = true},
    {"opminx", TROFF_FIELD(writer.ink_least.x), .is_writable = true},
    {"opminy", TROFF_FIELD(writer.ink_least.y), .is_writable = true},
    {"opmaxx", TROFF_FIELD(writer.ink_most.x), .is_writable = true},
    {"opmaxy", TROFF_FIELD(writer.ink_most.y), .is_writable = true},
    {"rsb", TROFF_FIELD(results.ink_bottom), .is_writable = true},
    {"rst", TROFF_FIELD(results.ink_top), .is_writable = true},
    {"sb", TROFF_FIELD(results.baseline_bottom), .is_writable = true},
    {"st", TROFF_FIELD(results.baseline_top), .is_writable = true},
    {"skw", TROFF_FIELD(results.skew), .is_writable = true},
    {"ssc", TROFF_FIELD(results.subscript_correction), .is_writable = true},
    {"slimit", TROFF_FIELD(input.depth_limit), .is_writable = true},
    {"systat", TROFF_FIELD(results.command_status), .is_writable = true},
    {0},
};

void registers_add_standard(struct troff *troff)
{
    struct tm now = clock_date(ZONE_LOCAL);
    const struct {
        const char *name;
        units value;
    } registers[] = {
        {"$$", (units)getpid()}, {"dw", now.tm_wday + 1},
        {"dy", now.tm_mday},     {"hours", now.tm_hour},
        {"minutes", now.tm_min}, {"mo", now.tm_mon + 1},
        {"seconds", now.tm_sec}, {"year", units_add(now.tm_year, 1900)},
        {"yr", now.tm_year},
    };
    for (size_t i = 0; i < COUNT_OF(registers); i++)
        register_set(troff, name_of(&troff->dictionary, registers[i].name), registers[i].value);
}
