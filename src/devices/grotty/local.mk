bin_PROGRAMS += bin/grotty
bin_grotty_SOURCES = \
    src/devices/grotty/main.c \
    src/devices/grotty/mark.c src/devices/grotty/mark.h \
    src/devices/grotty/page.c src/devices/grotty/page.h \
    src/devices/grotty/terminal.c src/devices/grotty/terminal.h \
    src/devices/grotty/tty.c src/devices/grotty/tty.h
bin_grotty_LDADD = $(driver_libraries)

dist_man_MANS += src/devices/grotty/grotty.1
