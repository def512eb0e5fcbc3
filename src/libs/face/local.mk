# A program adds $(FACE_CFLAGS) to its flags, and links $(face_libraries) before the other
# libraries of croff. Then come $(FREETYPE_LIBS) if it uses only outline.h, or else $(FACE_LIBS).
# All of these are empty in a build without the three libraries.
face_libraries =

if WITH_FACE
face_libraries += libface.a
noinst_LIBRARIES += libface.a
libface_a_SOURCES = \
    src/libs/face/catalog.c src/libs/face/catalog.h \
    src/libs/face/colored.c \
    src/libs/face/math_reader.c src/libs/face/math_reader.h \
    src/libs/face/outline.c src/libs/face/outline.h \
    src/libs/face/parts.h src/libs/face/pattern.h \
    src/libs/face/rasterizer.c src/libs/face/rasterizer.h \
    src/libs/face/redraw.c src/libs/face/redraw.h \
    src/libs/face/rights.c \
    src/libs/face/shaper.c src/libs/face/shaper.h \
    src/libs/face/stand_in.c src/libs/face/stand_in.h \
    src/libs/face/standard.c src/libs/face/standard.h \
    src/libs/face/subset.c src/libs/face/subset.h \
    src/libs/face/variations.c
libface_a_CPPFLAGS = $(AM_CPPFLAGS) $(FACE_CFLAGS)
LINT_FLAGS += $(FACE_CFLAGS)
endif
