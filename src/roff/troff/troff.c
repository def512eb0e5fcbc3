/* The formatter's beginning and end. */
#include "troff.h"

#include "input/lexer.h"
#include "language/interpreter.h"
#include "language/registers.h"
#include "language/streams.h"
#include "layout/line.h"
#include "modules.h"

#include <stdlib.h>

void troff_start(struct troff *troff, const struct device *device, const char *family)
{
    static const struct request *const requests[] = {
        character_requests,   color_requests,       condition_requests,  debug_requests,
        diversion_requests,   environment_requests, file_requests,       font_requests,
        hyphenation_requests, line_requests,        macro_requests,      page_requests,
        register_requests,    stream_requests,      string_requests,     syntax_requests,
        tab_requests,         device_requests,      margin_requests,     throughput_requests,
        type_requests,        title_requests,       trap_requests,       paragraph_requests,
        script_requests,      forward_requests,     transcript_requests, picture_requests,
        fitting_requests,
    };
    static const struct builtin *const registers[] = {
        environment_registers, font_registers,  page_registers,   paragraph_registers,
        fitting_registers,     state_registers, script_registers,
    };

    troff->edition = edition_current();
    troff->device = device;
    troff->horizontal_quantum = device->horizontal_quantum;
    troff->vertical_quantum = device->vertical_quantum;
    limits_start(troff);
    dictionary_start(&troff->dictionary);
    for (size_t i = 0; i < COUNT_OF(requests); i++)
        dictionary_add_requests(&troff->dictionary, requests[i]);
    for (size_t i = 0; i < COUNT_OF(registers); i++)
        registers_add_builtins(troff, registers[i]);
    registers_add_standard(troff);
    input_start(&troff->input);
    troff->syntax.saved_escape = '\\';
    characters_start(troff);
    syntax_set_escape(troff, '\\');
    colors_start(troff);
    mounts_start(troff, family);
    environments_start(troff);
    paragraphs_start(&troff->paragraphs);
    page_start(troff);
    writer_start(troff);
}

void troff_finish(struct troff *troff)
{
    struct ending *ending = &troff->page.ending;
    ending->has_begun = true;
    ending->last_page = troff->page.count;
    if (troff->control.end_macro) {
        trap_spring(troff, troff->control.end_macro);
        interpret(troff);
    }
    line_break_at_end(troff);
    interpret(troff);
    diversions_end_all(troff);

    /* Text that the last page's traps leave over gets one more page. */
    ending->macro_is_done = true;
    for (int pass = 0; pass < 2 && troff->page.length > 0; pass++) {
        page_eject_last(troff);
        interpret(troff);
        ending->ejector_was_seen = true;
    }
    troff_exit(troff, EXIT_SUCCESS);
}

void troff_exit(struct troff *troff, int status)
{
    if (troff->page.ending.has_begun)
        forward_finish(troff);
    bool written = streams_close_all(troff) && !troff->diagnostics.fails_strictly;
    written &= writer_finish(&troff->writer, troff->page.length);
    exit(written && !troff->diagnostics.has_failed ? status : EXIT_FAILURE);
}
