#include "driver/import.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

enum { NAME_WORDS_MAX = 32 };

/* Returns what is wrong with the numbers, or NULL. */
static const char *read_numbers(const char *text, struct import *import)
{
    double *box = import->box;
    double *fields[] = {box, box + 1, box + 2, box + 3, &import->width, &import->height};
    size_t count = 0;
    for (struct span word; (word = control_word(&text)).length; count++) {
        char *end;
        double value = strtod(word.data, &end);
        if (count == COUNT_OF(fields) || end != text || !(fabs(value) <= INT_MAX))
            return "takes a file, four numbers for its bounding box, a width and perhaps a height";
        *fields[count] = value;
    }
    if (count < COUNT_OF(fields) - 1)
        return "needs a bounding box and a width after the file";
    double across = fabs(box[2] - box[0]), up = fabs(box[3] - box[1]);
    if (across < 1e-3 || up < 1e-3)
        return "has an empty bounding box";
    if (count < COUNT_OF(fields))
        import->height = fmin(INT_MAX, fmax(1, round(import->width * up / across)));
    return import->width >= 1 && import->height >= 1 ? NULL : "needs a size greater than 0";
}

bool import_read(struct driver *driver, const char *arguments, struct import *import)
{
    *import = (struct import){.file = control_word(&arguments)};
    const char *fault = read_numbers(arguments, import);
    /* The file's name may have blanks. */
    for (int words = 1; fault && words < NAME_WORDS_MAX && control_word(&arguments).length;
         words++) {
        import->file.length = (size_t)(arguments - import->file.data);
        fault = read_numbers(arguments, import) ? fault : NULL;
    }
    if (fault)
        driver_error(driver, "'ps: import' %s", fault);
    return !fault;
}
