bin_PROGRAMS += bin/pfbtops
bin_pfbtops_SOURCES = src/utils/pfbtops/main.c
bin_pfbtops_LDADD = libfont.a libbase.a
dist_man_MANS += src/utils/pfbtops/pfbtops.1
