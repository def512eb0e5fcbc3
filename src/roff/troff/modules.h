/* The tables in which each module offers its requests and registers. */
#ifndef TROFF_MODULES_H
#define TROFF_MODULES_H

#include "language/dictionary.h"
#include "language/registers.h"

extern const struct request character_requests[], color_requests[], condition_requests[],
    debug_requests[], diversion_requests[], environment_requests[], file_requests[],
    font_requests[], hyphenation_requests[], line_requests[], macro_requests[], page_requests[],
    register_requests[], stream_requests[], string_requests[], syntax_requests[], tab_requests[],
    title_requests[], device_requests[], margin_requests[], throughput_requests[], type_requests[],
    trap_requests[], paragraph_requests[], script_requests[], forward_requests[],
    transcript_requests[], picture_requests[], fitting_requests[];

extern const struct builtin environment_registers[], font_registers[], page_registers[],
    paragraph_registers[], fitting_registers[], state_registers[], script_registers[];

#endif
