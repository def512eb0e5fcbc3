/* eqn2graph: draws an equation as a cropped PNG picture. */
#include "graph.h"

int main(int argc, char **argv)
{
    (void)argc;
    return graph_run(argv, SUBJECT_EQUATION);
}
