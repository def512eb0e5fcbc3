bin_PROGRAMS += bin/grog
bin_grog_SOURCES = src/utils/grog/main.c
bin_grog_LDADD = libguess.a $(pipeline_libraries)
dist_man_MANS += src/utils/grog/grog.1
