/* Documents in other markup languages, which would come out as a jumble. */
#ifndef CROFF_CROFF_FOREIGN_H
#define CROFF_CROFF_FOREIGN_H

/* If the file is Markdown or LaTeX, say how to convert it. Where there is no doubt, exit. */
void foreign_refuse(const char *path);

#endif
