/* The kernel's hold on a stage in the sandbox, behind the checks of sandbox.h. Outside the sandbox
 * nothing is asked of the kernel, since man(1) may run a stage under a filter that forbids it. */
#ifndef CROFF_BASE_CONFINEMENT_H
#define CROFF_BASE_CONFINEMENT_H

/* What a stage needs for itself, and a document cannot name. The file or folder need not exist. */
void confinement_allow_reading(const char *path);
/* A font folder, with the files that its descriptions name. */
void confinement_allow_fonts(const char *folder);
void confinement_allow_writing(const char *path);

enum stage_needs { NEEDS_NO_FILES, NEEDS_FILES, NEEDS_FILES_AND_MODULES };

/* Call this after the options are read and before the document is. From then on the stage can read
 * only those places, what the sandbox admits, and the system's libraries and shared data. It can
 * run nothing. Open descriptors stay usable. */
void confine(enum stage_needs needs);

#endif
