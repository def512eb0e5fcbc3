font_sources = \
    src/libs/font/derived.c src/libs/font/derived.h \
    src/libs/font/description.c src/libs/font/description.h \
    src/libs/font/device.c src/libs/font/device.h \
    src/libs/font/font.c src/libs/font/font.h \
    src/libs/font/font_file.c \
    src/libs/font/glyph_name.c src/libs/font/glyph-names.inc \
    src/libs/font/installed.c src/libs/font/installed.h \
    src/libs/font/math_table.c src/libs/font/math_table.h \
    src/libs/font/paper.c \
    src/libs/font/settings.c src/libs/font/settings.h \
    src/libs/font/tables.c src/libs/font/tables.h \
    src/libs/font/unicode.c src/libs/font/unicode.h src/libs/font/unicode-tables.inc

noinst_LIBRARIES += libfont.a
libfont_a_SOURCES = $(font_sources) \
    src/libs/font/downloads.c src/libs/font/downloads.h \
    src/libs/font/phrase.c src/libs/font/phrase.h \
    src/libs/font/type1.c src/libs/font/type1.h
font_cppflags = -DURW_FONTS_DIR='"$(URW_FONTS_DIR)"'
libfont_a_CPPFLAGS = $(AM_CPPFLAGS) $(font_cppflags)
LINT_FLAGS += $(font_cppflags)

dist_man_MANS += src/libs/font/groff_char.7 src/libs/font/groff_font.5
EXTRA_DIST += src/libs/font/glyph-names.txt src/libs/font/make-tables.py \
    src/libs/font/make-char-page.py
