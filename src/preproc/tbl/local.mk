bin_PROGRAMS += bin/tbl
bin_tbl_SOURCES = \
    src/preproc/tbl/code.c \
    src/preproc/tbl/code.h \
    src/preproc/tbl/document.c \
    src/preproc/tbl/document.h \
    src/preproc/tbl/html.c \
    src/preproc/tbl/html.h \
    src/preproc/tbl/main.c \
    src/preproc/tbl/parse.h \
    src/preproc/tbl/parse_data.c \
    src/preproc/tbl/parse_entry.c \
    src/preproc/tbl/parse_format.c \
    src/preproc/tbl/parse_options.c \
    src/preproc/tbl/roff.c \
    src/preproc/tbl/roff.h \
    src/preproc/tbl/roff_cells.c \
    src/preproc/tbl/roff_columns.c \
    src/preproc/tbl/roff_fit.c \
    src/preproc/tbl/roff_macros.c \
    src/preproc/tbl/roff_rows.c \
    src/preproc/tbl/roff_rules.c \
    src/preproc/tbl/source.c \
    src/preproc/tbl/source.h \
    src/preproc/tbl/table.c \
    src/preproc/tbl/table.h \
    src/preproc/tbl/verticals.c \
    src/preproc/tbl/verticals.h
bin_tbl_LDADD = libbase.a
dist_man_MANS += src/preproc/tbl/tbl.1
