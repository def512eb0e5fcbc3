# The packages have a fragment each. The files of the four folders below are installed beside them,
# in tmac/ itself, where documents look for them.
tmacdir = $(pkgdatadir)/tmac
dist_tmac_DATA =

# What troff and eqn read at start-up, and what they load for each device.
dist_tmac_DATA += \
    tmac/devices/color-names tmac/devices/dvi.tmac tmac/devices/eqnrc tmac/devices/fallbacks.tmac \
    tmac/devices/html.tmac tmac/devices/pdf.tmac tmac/devices/png.tmac tmac/devices/ps.tmac \
    tmac/devices/troffrc tmac/devices/troffrc-end tmac/devices/tty-char.tmac \
    tmac/devices/tty-fallbacks.tmac tmac/devices/tty-letters.tmac tmac/devices/tty.tmac \
    tmac/devices/xhtml.tmac

# Languages, and the encodings of their input.
dist_tmac_DATA += \
    tmac/languages/ar.tmac tmac/languages/cs.tmac tmac/languages/de.tmac tmac/languages/den.tmac \
    tmac/languages/en.tmac tmac/languages/es.tmac tmac/languages/fa.tmac tmac/languages/fr.tmac \
    tmac/languages/he.tmac tmac/languages/it.tmac tmac/languages/ja.tmac tmac/languages/ko.tmac \
    tmac/languages/koi8-r.tmac tmac/languages/latin1.tmac tmac/languages/latin2.tmac \
    tmac/languages/latin5.tmac tmac/languages/latin9.tmac tmac/languages/locale.tmac \
    tmac/languages/pl.tmac tmac/languages/ru.tmac tmac/languages/sv.tmac \
    tmac/languages/trans.tmac tmac/languages/zh.tmac

# Hyphenation patterns and exceptions. COPYING has their notices.
dist_tmac_DATA += \
    tmac/hyphenation/hyphen.den tmac/hyphenation/hyphen.det tmac/hyphenation/hyphen.en \
    tmac/hyphenation/hyphen.es tmac/hyphenation/hyphen.fr tmac/hyphenation/hyphen.it \
    tmac/hyphenation/hyphen.pl tmac/hyphenation/hyphen.ru tmac/hyphenation/hyphen.sv \
    tmac/hyphenation/hyphen.us tmac/hyphenation/hyphenex.en tmac/hyphenation/hyphenex.us

# Files that add one thing to any package, or that documents load by name.
dist_tmac_DATA += \
    tmac/extras/62bit.tmac tmac/extras/a4.tmac tmac/extras/an-ext.tmac tmac/extras/composite.tmac \
    tmac/extras/devtag.tmac tmac/extras/europs.tmac tmac/extras/fit-tables.tmac \
    tmac/extras/fit.tmac tmac/extras/padj.tmac tmac/extras/papersize.tmac \
    tmac/extras/pdfmark.tmac tmac/extras/pdfpic.tmac tmac/extras/pic.tmac tmac/extras/psfig.tmac \
    tmac/extras/pspic.tmac tmac/extras/ptx.tmac tmac/extras/refer-me.tmac \
    tmac/extras/refer-mm.tmac tmac/extras/refer-ms.tmac tmac/extras/refer.tmac \
    tmac/extras/rfc1345.tmac tmac/extras/safer.tmac tmac/extras/sboxes.tmac tmac/extras/spdf.tmac \
    tmac/extras/trace.tmac tmac/extras/unicode.tmac

dist_man_MANS += tmac/groff_fit.7 tmac/groff_tmac.5
EXTRA_DIST += tmac/tools
