# troff needs the header in every build.
EXTRA_DIST += src/libs/shaping/shaping.h
dist_man_MANS += src/libs/shaping/croff-scripts.7

if WITH_SHAPING
noinst_PROGRAMS += lib/croff/shaping.so
module_DATA += lib/croff/shaping.so
lib_croff_shaping_so_SOURCES = \
    src/libs/shaping/glyphs.c src/libs/shaping/glyphs.h \
    src/libs/shaping/module.c
lib_croff_shaping_so_CPPFLAGS = $(AM_CPPFLAGS) $(SHAPING_CFLAGS)
lib_croff_shaping_so_CFLAGS = $(language_cflags) -fPIC
lib_croff_shaping_so_LDADD = $(SHAPING_LIBS)
lib_croff_shaping_so_LINK = $(link_module)
LINT_FLAGS += $(SHAPING_CFLAGS)
endif
