/* What the document needs and supplies, in the terms of the Document Structuring Conventions:
 * fonts to download, and files copied in with their structuring comments read. */
#ifndef CROFF_GROPS_RESOURCES_H
#define CROFF_GROPS_RESOURCES_H

#include "base/names.h"
#include "code.h"
#include "driver/driver.h"
#include "font/downloads.h"

/* The bits of option -b. */
enum workaround {
    OMIT_SETUP_COMMENTS = 1,
    OMIT_INCLUDED_HEADERS = 2,
    OMIT_INCLUDED_STRUCTURE = 4,
    CLAIM_VERSION_2 = 8,
    OMIT_MEDIA = 16,
};

struct resources {
    struct driver *driver;
    unsigned workarounds;
    struct name_table table; /* by the words that name one in a comment: "font Symbol" */
    struct downloads downloads;
    struct resource **ordered; /* each comes after those that it needs */
    size_t count, capacity;
    long long included, included_limit; /* bytes of files copied in */
    int depth;                          /* of files within files */
};

void resources_start(struct resources *resources, struct driver *driver, unsigned workarounds);
void resources_free(struct resources *resources);

/* Have the font downloaded if a `download` file lists it, or else ask the printer for it. */
void resources_need_font(struct resources *resources, const char *name);
/* The place for the program of a font that the driver itself supplies. */
struct code *resources_supply_font(struct resources *resources, const char *name);
/* Count a file of so many bytes towards the limit on included files. */
void resources_count(struct resources *resources, size_t bytes);
/* Copy a file from the include path into `code`, or report that it cannot be read. */
void resources_include(struct resources *resources, struct span name, struct code *code);
/* The same for a file that has been read and counted. */
void resources_copy(struct resources *resources, struct span name, struct span text,
                    struct code *code);

/* The header comments that list resources, the prologue's among those supplied. */
void resources_write_comments(const struct resources *resources, const char *prologue,
                              struct code *code);
void resources_write_setup(const struct resources *resources, struct code *code);

#endif
