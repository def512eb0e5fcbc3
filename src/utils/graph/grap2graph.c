/* grap2graph: draws a graph as a cropped PNG picture. */
#include "graph.h"

int main(int argc, char **argv)
{
    (void)argc;
    return graph_run(argv, SUBJECT_PLOT);
}
