bin_PROGRAMS += bin/nroff
bin_nroff_SOURCES = src/roff/nroff/main.c
bin_nroff_LDADD = $(pipeline_libraries)
dist_man_MANS += src/roff/nroff/nroff.1
