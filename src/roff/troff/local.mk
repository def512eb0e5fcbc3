troff_sources = \
    src/roff/troff/bounds.c src/roff/troff/bounds.h \
    src/roff/troff/diagnose.c src/roff/troff/diagnose.h \
    src/roff/troff/input/branch.c src/roff/troff/input/branch.h \
    src/roff/troff/input/clean.c src/roff/troff/input/clean.h \
    src/roff/troff/input/copy.c src/roff/troff/input/copy.h \
    src/roff/troff/input/expression.c \
    src/roff/troff/input/file.c \
    src/roff/troff/input/interpolate.c src/roff/troff/input/interpolate.h \
    src/roff/troff/input/lexer.c src/roff/troff/input/lexer.h \
    src/roff/troff/input/read.c src/roff/troff/input/read.h \
    src/roff/troff/input/scan.c src/roff/troff/input/scan.h \
    src/roff/troff/input/stack.c src/roff/troff/input/stack.h \
    src/roff/troff/input/text.c src/roff/troff/input/text.h \
    src/roff/troff/input/token.h \
    src/roff/troff/language/borrowed.c src/roff/troff/language/borrowed.h \
    src/roff/troff/language/bounding_box.c \
    src/roff/troff/language/conditions.c \
    src/roff/troff/language/debug.c \
    src/roff/troff/language/device_control.c \
    src/roff/troff/language/dictionary.c src/roff/troff/language/dictionary.h \
    src/roff/troff/language/dump.c src/roff/troff/language/dump.h \
    src/roff/troff/language/escapes.c src/roff/troff/language/escapes.h \
    src/roff/troff/language/escapes_drawing.c \
    src/roff/troff/language/escapes_type.c \
    src/roff/troff/language/files.c src/roff/troff/language/files.h \
    src/roff/troff/language/forward.c src/roff/troff/language/forward.h \
    src/roff/troff/language/interpreter.c src/roff/troff/language/interpreter.h \
    src/roff/troff/language/macros.c src/roff/troff/language/macros.h \
    src/roff/troff/language/packages.c \
    src/roff/troff/language/registers.c src/roff/troff/language/registers.h \
    src/roff/troff/language/state.c \
    src/roff/troff/language/streams.c src/roff/troff/language/streams.h \
    src/roff/troff/language/strings.c \
    src/roff/troff/language/syntax.c \
    src/roff/troff/language/throughput.c src/roff/troff/language/throughput.h \
    src/roff/troff/language/transcript.c \
    src/roff/troff/layout/breaker.c src/roff/troff/layout/breaker.h \
    src/roff/troff/layout/diversion.c src/roff/troff/layout/diversion.h \
    src/roff/troff/layout/environment.c src/roff/troff/layout/environment.h \
    src/roff/troff/layout/filling.c \
    src/roff/troff/layout/fitting.c src/roff/troff/layout/fitting.h \
    src/roff/troff/layout/finish.c \
    src/roff/troff/layout/hanging.c src/roff/troff/layout/hanging.h \
    src/roff/troff/layout/hyphenation.c src/roff/troff/layout/hyphenation.h \
    src/roff/troff/layout/hyphenation_requests.c \
    src/roff/troff/layout/line.c src/roff/troff/layout/line.h \
    src/roff/troff/layout/line_requests.c \
    src/roff/troff/layout/marked_words.c src/roff/troff/layout/marked_words.h \
    src/roff/troff/layout/page.c src/roff/troff/layout/page.h \
    src/roff/troff/layout/paragraph.c src/roff/troff/layout/paragraph.h \
    src/roff/troff/layout/paragraph_observers.c \
    src/roff/troff/layout/paragraph_requests.c \
    src/roff/troff/layout/pattern_files.c \
    src/roff/troff/layout/patterns.c src/roff/troff/layout/patterns.h \
    src/roff/troff/layout/plain_text.c \
    src/roff/troff/layout/plan.c src/roff/troff/layout/plan.h \
    src/roff/troff/layout/tabs.c src/roff/troff/layout/tabs.h \
    src/roff/troff/layout/title.c \
    src/roff/troff/layout/traps.c src/roff/troff/layout/traps.h \
    src/roff/troff/layout/type_choice.c \
    src/roff/troff/messages.h \
    src/roff/troff/modules.h \
    src/roff/troff/output/approximation.c \
    src/roff/troff/output/clusters.c \
    src/roff/troff/output/commands.c src/roff/troff/output/commands.h \
    src/roff/troff/output/print.c \
    src/roff/troff/output/reorder.c \
    src/roff/troff/output/words.c \
    src/roff/troff/output/writer.c src/roff/troff/output/writer.h \
    src/roff/troff/passes.c src/roff/troff/passes.h \
    src/roff/troff/scripts/breaks.c \
    src/roff/troff/scripts/clusters.c \
    src/roff/troff/scripts/direction.c \
    src/roff/troff/scripts/languages.c src/roff/troff/scripts/languages.h \
    src/roff/troff/scripts/runs.c \
    src/roff/troff/scripts/scripts.h \
    src/roff/troff/scripts/shaper.c src/roff/troff/scripts/shaper.h \
    src/roff/troff/scripts/words.c \
    src/roff/troff/shell.c src/roff/troff/shell.h \
    src/roff/troff/troff.c src/roff/troff/troff.h \
    src/roff/troff/type/character.c src/roff/troff/type/character.h \
    src/roff/troff/type/character_requests.c \
    src/roff/troff/type/color.c src/roff/troff/type/color.h \
    src/roff/troff/type/definition.c \
    src/roff/troff/type/face.c src/roff/troff/type/face.h \
    src/roff/troff/type/fallback.c src/roff/troff/type/fallback.h \
    src/roff/troff/type/font_requests.c \
    src/roff/troff/type/glyph.c src/roff/troff/type/glyph.h \
    src/roff/troff/type/item.c src/roff/troff/type/item.h \
    src/roff/troff/type/measure.c src/roff/troff/type/measure.h \
    src/roff/troff/type/mounts.c src/roff/troff/type/mounts.h \
    src/roff/troff/units.h

troff_cppflags = $(AM_CPPFLAGS) -I$(top_srcdir)/src/roff/troff

dist_man_MANS += src/roff/troff/groff.7 src/roff/troff/troff.1
LINT_FLAGS += -I$(top_srcdir)/src/roff/troff

bin_PROGRAMS += bin/troff
bin_troff_SOURCES = src/roff/troff/main.c $(troff_sources)
bin_troff_CPPFLAGS = $(troff_cppflags)
bin_troff_LDADD = $(picture_libraries) libfont.a libbase.a
