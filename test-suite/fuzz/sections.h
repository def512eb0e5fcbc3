/* Included before each file of a program under test. It gathers the program's variables in two
 * sections, so that harness.c can put them back as they were. */
#pragma clang section bss = "program_bss" data = "program_data"
