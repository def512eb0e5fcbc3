bin_PROGRAMS += bin/groff
bin_groff_SOURCES = src/roff/groff/main.c
bin_groff_LDADD = $(pipeline_libraries)
dist_man_MANS += src/roff/groff/groff.1 src/roff/groff/croff-safety.7
