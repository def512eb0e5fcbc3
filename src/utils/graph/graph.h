/* What eqn2graph and pic2graph share: both wrap their input in a document and have gropng draw it.
 */
#ifndef CROFF_GRAPH_GRAPH_H
#define CROFF_GRAPH_GRAPH_H

enum subject { SUBJECT_EQUATION, SUBJECT_DIAGRAM };

/* Returns an exit status. */
int graph_run(char **argv, enum subject subject);

#endif
