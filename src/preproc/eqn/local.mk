eqn_sources = \
    src/preproc/eqn/block.c src/preproc/eqn/block.h \
    src/preproc/eqn/bounds.c src/preproc/eqn/bounds.h \
    src/preproc/eqn/bracket.c src/preproc/eqn/bracket.h \
    src/preproc/eqn/code.c src/preproc/eqn/code.h \
    src/preproc/eqn/commands.c src/preproc/eqn/commands.h \
    src/preproc/eqn/document.c src/preproc/eqn/document.h \
    src/preproc/eqn/escape.c src/preproc/eqn/escape.h \
    src/preproc/eqn/grammar.h \
    src/preproc/eqn/html.c src/preproc/eqn/html.h \
    src/preproc/eqn/input.c src/preproc/eqn/input.h \
    src/preproc/eqn/lexer.c src/preproc/eqn/lexer.h \
    src/preproc/eqn/macros.c src/preproc/eqn/macros.h \
    src/preproc/eqn/mathml.c src/preproc/eqn/mathml.h \
    src/preproc/eqn/mathml_token.c src/preproc/eqn/mathml_token.h \
    src/preproc/eqn/parser.c src/preproc/eqn/parser.h \
    src/preproc/eqn/parser_prefix.c \
    src/preproc/eqn/parser_primary.c \
    src/preproc/eqn/parser_tokens.c \
    src/preproc/eqn/plain.c src/preproc/eqn/plain.h \
    src/preproc/eqn/program.c src/preproc/eqn/program.h \
    src/preproc/eqn/roff.c src/preproc/eqn/roff.h \
    src/preproc/eqn/settings.c src/preproc/eqn/settings.h \
    src/preproc/eqn/spacing.c src/preproc/eqn/spacing.h \
    src/preproc/eqn/terminal.c src/preproc/eqn/terminal.h \
    src/preproc/eqn/terminal_display.c src/preproc/eqn/terminal_display.h \
    src/preproc/eqn/terminal_line.c \
    src/preproc/eqn/tree.c src/preproc/eqn/tree.h \
    src/preproc/eqn/typeset.c src/preproc/eqn/typeset.h \
    src/preproc/eqn/typeset_accent.c \
    src/preproc/eqn/typeset_list.c \
    src/preproc/eqn/typeset_stack.c \
    src/preproc/eqn/typeset_stretch.c \
    src/preproc/eqn/typeset_table.c \
    src/preproc/eqn/word.c src/preproc/eqn/word.h

noinst_LIBRARIES += libeqn.a
libeqn_a_SOURCES = $(eqn_sources)

bin_PROGRAMS += bin/eqn bin/neqn
bin_eqn_SOURCES = src/preproc/eqn/eqn.c
bin_eqn_LDADD = libeqn.a libfont.a libbase.a
bin_neqn_SOURCES = src/preproc/eqn/neqn.c
bin_neqn_LDADD = $(bin_eqn_LDADD)

nobase_dist_pkgdata_DATA += tmac/eqnrc
dist_man_MANS += src/preproc/eqn/eqn.1 src/preproc/eqn/neqn.1
