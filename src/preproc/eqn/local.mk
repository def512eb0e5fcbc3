eqn_sources = \
    src/preproc/eqn/bounds.c src/preproc/eqn/bounds.h \
    src/preproc/eqn/bracket.c src/preproc/eqn/bracket.h \
    src/preproc/eqn/classes.inc \
    src/preproc/eqn/code.c src/preproc/eqn/code.h \
    src/preproc/eqn/document.c src/preproc/eqn/document.h \
    src/preproc/eqn/escape.c src/preproc/eqn/escape.h \
    src/preproc/eqn/numbers.c src/preproc/eqn/numbers.h \
    src/preproc/eqn/plain.c src/preproc/eqn/plain.h \
    src/preproc/eqn/program.c src/preproc/eqn/program.h \
    src/preproc/eqn/roff.c src/preproc/eqn/roff.h \
    src/preproc/eqn/rows.c src/preproc/eqn/rows.h \
    src/preproc/eqn/settings.c src/preproc/eqn/settings.h \
    src/preproc/eqn/spacing.c src/preproc/eqn/spacing.h \
    src/preproc/eqn/symbols.c src/preproc/eqn/symbols.h \
    src/preproc/eqn/tree.c src/preproc/eqn/tree.h \
    src/preproc/eqn/classic/accent.c \
    src/preproc/eqn/classic/extras.c \
    src/preproc/eqn/classic/list.c \
    src/preproc/eqn/classic/stack.c \
    src/preproc/eqn/classic/stretch.c \
    src/preproc/eqn/classic/table.c \
    src/preproc/eqn/classic/typeset.c src/preproc/eqn/classic/typeset.h \
    src/preproc/eqn/mathml/html.c src/preproc/eqn/mathml/html.h \
    src/preproc/eqn/mathml/mathml.c src/preproc/eqn/mathml/mathml.h \
    src/preproc/eqn/mathml/table.c \
    src/preproc/eqn/mathml/token.c src/preproc/eqn/mathml/token.h \
    src/preproc/eqn/opentype/accent.c \
    src/preproc/eqn/opentype/atom.c \
    src/preproc/eqn/opentype/equation.c src/preproc/eqn/opentype/equation.h \
    src/preproc/eqn/opentype/fraction.c \
    src/preproc/eqn/opentype/layout.c src/preproc/eqn/opentype/layout.h \
    src/preproc/eqn/opentype/list.c \
    src/preproc/eqn/opentype/math_font.c src/preproc/eqn/opentype/math_font.h \
    src/preproc/eqn/opentype/print.c src/preproc/eqn/opentype/print.h \
    src/preproc/eqn/opentype/scripts.c \
    src/preproc/eqn/opentype/stretch.c \
    src/preproc/eqn/opentype/table.c \
    src/preproc/eqn/opentype/tile.c src/preproc/eqn/opentype/tile.h \
    src/preproc/eqn/parse/choice.c src/preproc/eqn/parse/choice.h \
    src/preproc/eqn/parse/commands.c src/preproc/eqn/parse/commands.h \
    src/preproc/eqn/parse/extensions.c \
    src/preproc/eqn/parse/grammar.h \
    src/preproc/eqn/parse/input.c src/preproc/eqn/parse/input.h \
    src/preproc/eqn/parse/lexer.c src/preproc/eqn/parse/lexer.h \
    src/preproc/eqn/parse/macros.c src/preproc/eqn/parse/macros.h \
    src/preproc/eqn/parse/parser.c src/preproc/eqn/parse/parser.h \
    src/preproc/eqn/parse/prefix.c \
    src/preproc/eqn/parse/primary.c \
    src/preproc/eqn/parse/tokens.c \
    src/preproc/eqn/parse/word.c src/preproc/eqn/parse/word.h \
    src/preproc/eqn/terminal/block.c src/preproc/eqn/terminal/block.h \
    src/preproc/eqn/terminal/display.c src/preproc/eqn/terminal/display.h \
    src/preproc/eqn/terminal/line.c \
    src/preproc/eqn/terminal/table.c \
    src/preproc/eqn/terminal/terminal.c src/preproc/eqn/terminal/terminal.h \
    src/preproc/eqn/tex/columns.c \
    src/preproc/eqn/tex/constructs.c \
    src/preproc/eqn/tex/environments.c \
    src/preproc/eqn/tex/grammar.h \
    src/preproc/eqn/tex/names.c \
    src/preproc/eqn/tex/parser.c \
    src/preproc/eqn/tex/styles.c \
    src/preproc/eqn/tex/tex.h \
    src/preproc/eqn/tex/text.c \
    src/preproc/eqn/tex/tokens.c \
    src/preproc/eqn/tex/vocabulary.c

noinst_LIBRARIES += libeqn.a
libeqn_a_SOURCES = $(eqn_sources)

bin_PROGRAMS += bin/eqn bin/neqn
bin_eqn_SOURCES = src/preproc/eqn/eqn.c
bin_eqn_LDADD = libeqn.a libfont.a libbase.a
bin_neqn_SOURCES = src/preproc/eqn/neqn.c
bin_neqn_LDADD = $(bin_eqn_LDADD)

EXTRA_DIST += src/preproc/eqn/make-classes.py
dist_man_MANS += src/preproc/eqn/eqn.1 src/preproc/eqn/neqn.1
