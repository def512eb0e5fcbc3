/* TeX's commands for accents and symbols, without the backslash. */
#ifndef CROFF_REFER_TEX_NAMES_H
#define CROFF_REFER_TEX_NAMES_H

#include "base/buffer.h"

#include <stdint.h>

/* The combining character, or 0. */
uint32_t tex_accent_named(struct span name);
/* The symbol as troff input, which is empty for a command that sets nothing; or NULL. */
const char *tex_symbol_named(struct span name);

#endif
