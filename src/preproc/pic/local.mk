bin_PROGRAMS += bin/pic
bin_pic_SOURCES = \
    src/preproc/pic/attribute.c src/preproc/pic/attribute.h \
    src/preproc/pic/control.c src/preproc/pic/control.h \
    src/preproc/pic/document.c src/preproc/pic/document.h \
    src/preproc/pic/draw.c src/preproc/pic/draw.h \
    src/preproc/pic/expression.c src/preproc/pic/expression.h \
    src/preproc/pic/failure.c \
    src/preproc/pic/function.c src/preproc/pic/function.h \
    src/preproc/pic/geometry.h \
    src/preproc/pic/input.c src/preproc/pic/input.h \
    src/preproc/pic/keywords.c src/preproc/pic/keywords.h \
    src/preproc/pic/layout.c src/preproc/pic/layout.h \
    src/preproc/pic/lexer.c src/preproc/pic/lexer.h \
    src/preproc/pic/main.c \
    src/preproc/pic/object.c src/preproc/pic/object.h \
    src/preproc/pic/pen.c src/preproc/pic/pen.h \
    src/preproc/pic/pen_ellipse.c \
    src/preproc/pic/pic.h \
    src/preproc/pic/picture.c src/preproc/pic/picture.h \
    src/preproc/pic/place.c src/preproc/pic/place.h \
    src/preproc/pic/scope.c src/preproc/pic/scope.h \
    src/preproc/pic/shape.h \
    src/preproc/pic/statement.c src/preproc/pic/statement.h \
    src/preproc/pic/svg.c \
    src/preproc/pic/tex.c \
    src/preproc/pic/token.h \
    src/preproc/pic/troff.c \
    src/preproc/pic/writer.h
bin_pic_LDADD = libbase.a -lm

dist_man_MANS += src/preproc/pic/pic.1
