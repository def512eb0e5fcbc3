bin_PROGRAMS += bin/grohtml
bin_grohtml_SOURCES = \
    src/devices/grohtml/characters.c \
    src/devices/grohtml/controls.c \
    src/devices/grohtml/displays.c \
    src/devices/grohtml/flow.c src/devices/grohtml/flow.h \
    src/devices/grohtml/headings.c \
    src/devices/grohtml/line.c src/devices/grohtml/line.h \
    src/devices/grohtml/links.c \
    src/devices/grohtml/lists.c \
    src/devices/grohtml/main.c \
    src/devices/grohtml/mathml.c src/devices/grohtml/mathml.h \
    src/devices/grohtml/notes.c \
    src/devices/grohtml/outline.c \
    src/devices/grohtml/page.c src/devices/grohtml/page.h \
    src/devices/grohtml/pictures.c \
    src/devices/grohtml/schema.c src/devices/grohtml/schema.h \
    src/devices/grohtml/style.c \
    src/devices/grohtml/tables.c \
    src/devices/grohtml/text.c src/devices/grohtml/text.h \
    src/devices/grohtml/tree.c src/devices/grohtml/tree.h \
    src/devices/grohtml/url.c src/devices/grohtml/url.h \
    src/devices/grohtml/write.c
bin_grohtml_LDADD = $(picture_libraries) $(driver_libraries)

dist_man_MANS += src/devices/grohtml/grohtml.1
nobase_dist_pkgdata_DATA += \
    font/devhtml/CB font/devhtml/CBI font/devhtml/CI font/devhtml/CR font/devhtml/DESC \
    font/devhtml/S font/devhtml/TB font/devhtml/TBI font/devhtml/TI font/devhtml/TR \
    font/devxhtml/CB font/devxhtml/CBI font/devxhtml/CI font/devxhtml/CR font/devxhtml/DESC \
    font/devxhtml/S font/devxhtml/TB font/devxhtml/TBI font/devxhtml/TI font/devxhtml/TR \
    tmac/html/links.tmac tmac/html/man.tmac tmac/html/mdoc.tmac tmac/html/me.tmac \
    tmac/html/mm.tmac tmac/html/ms.tmac tmac/html/www.tmac
