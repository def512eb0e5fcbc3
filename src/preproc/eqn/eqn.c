/* eqn: set mathematics for troff. */
#include "program.h"

int main(int argc, char **argv)
{
    (void)argc;
    return program_run(argv, "eqn", "ps");
}
