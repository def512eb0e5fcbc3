bin_PROGRAMS += bin/soelim
bin_soelim_SOURCES = \
    src/preproc/soelim/include.c src/preproc/soelim/include.h \
    src/preproc/soelim/listing.c src/preproc/soelim/listing.h \
    src/preproc/soelim/main.c
bin_soelim_LDADD = libbase.a
dist_man_MANS += src/preproc/soelim/soelim.1
