/* The table that `grofont list` prints. */
#ifndef CROFF_GROFONT_LIST_H
#define CROFF_GROFONT_LIST_H

/* Those whose name or family contains `word`, in either case; all if it is NULL. */
void list_fonts(const char *word);
/* Print the few families that someone who typed `name` may have meant, one to a line. */
void list_families_near(const char *name);

#endif
