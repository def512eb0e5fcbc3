bin_PROGRAMS += bin/gdiffmk
bin_gdiffmk_SOURCES = \
    src/utils/gdiffmk/main.c src/utils/gdiffmk/marks.c src/utils/gdiffmk/marks.h
bin_gdiffmk_LDADD = libbase.a
dist_man_MANS += src/utils/gdiffmk/gdiffmk.1
