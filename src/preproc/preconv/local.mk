bin_PROGRAMS += bin/preconv
bin_preconv_SOURCES = src/preproc/preconv/main.c
bin_preconv_LDADD = libbase.a
dist_man_MANS += src/preproc/preconv/preconv.1
