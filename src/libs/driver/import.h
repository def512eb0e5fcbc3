/* The device control `ps: import file llx lly urx ury width [height]`, which places a picture with
 * its lower left corner at the current position. */
#ifndef CROFF_DRIVER_IMPORT_H
#define CROFF_DRIVER_IMPORT_H

#include "driver/driver.h"

struct import {
    struct span file;
    double box[4];        /* the picture's left, bottom, right and top, in its own points */
    double width, height; /* on the page, in device units; at least 1 */
};

/* `arguments` follow the word `import`. False after an error message. */
bool import_read(struct driver *driver, const char *arguments, struct import *import);

#endif
