bin_PROGRAMS += bin/grodvi
bin_grodvi_SOURCES = \
    src/devices/grodvi/document.c \
    src/devices/grodvi/dvi.h \
    src/devices/grodvi/file.c src/devices/grodvi/file.h \
    src/devices/grodvi/graphics.c \
    src/devices/grodvi/main.c \
    src/devices/grodvi/text.c
bin_grodvi_LDADD = $(driver_libraries) -lm

nobase_dist_pkgdata_DATA += \
    font/devdvi/CW font/devdvi/CWI font/devdvi/DESC font/devdvi/EX font/devdvi/HB font/devdvi/HBI \
    font/devdvi/HI font/devdvi/HR font/devdvi/MI font/devdvi/S font/devdvi/SA font/devdvi/SB \
    font/devdvi/SC font/devdvi/TB font/devdvi/TBI font/devdvi/TI font/devdvi/TR
dist_man_MANS += src/devices/grodvi/grodvi.1
