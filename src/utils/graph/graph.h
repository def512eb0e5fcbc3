/* What eqn2graph, pic2graph and grap2graph share: each wraps its input in a document and has gropng
 * draw it. */
#ifndef CROFF_GRAPH_GRAPH_H
#define CROFF_GRAPH_GRAPH_H

enum subject { SUBJECT_EQUATION, SUBJECT_DIAGRAM, SUBJECT_PLOT };

/* Returns an exit status. */
int graph_run(char **argv, enum subject subject);

#endif
