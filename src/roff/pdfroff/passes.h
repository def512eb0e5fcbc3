/* Running groff until a document's references to its own later parts have settled. */
#ifndef CROFF_PDFROFF_PASSES_H
#define CROFF_PDFROFF_PASSES_H

#include "base/options.h"
#include "pipeline/command.h"

/* A zeroed struct asks for the usual. */
struct publication {
    struct command options; /* for groff */
    struct command files;
    bool reads_input; /* after the files */
    bool is_single_pass, has_no_output, reports_progress, keeps_files;
    /* mom measures the room left on each page, and finds none in a pass that has used it. With
     * this set, only the texts of destinations change after the first pass. */
    bool keeps_first_measures;
    const char *output_file;    /* or NULL for standard output */
    const char *reference_file; /* where to keep the references, or NULL */
};

/* Take one of groff's options. */
void publication_add_option(struct publication *publication, const struct options *options,
                            int letter);
/* Format the operands, free the publication, and return the exit status. */
int publication_run(struct publication *publication, const struct options *options);

#endif
