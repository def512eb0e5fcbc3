/* A font's MATH table, and its script forms, as HarfBuzz reads them. */
#ifndef CROFF_FACE_MATH_READER_H
#define CROFF_FACE_MATH_READER_H

#include "face/outline.h"
#include "font/math_table.h"

/* Fill every topic but MATH_CHARACTERS. False if the font has no such table. */
bool outline_read_math(const struct outline *outline, struct math_table *table);

#endif
