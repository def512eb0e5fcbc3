nobase_dist_pkgdata_DATA += \
    tmac/ar.tmac tmac/fa.tmac tmac/he.tmac tmac/ko.tmac \
    tmac/62bit.tmac tmac/a4.tmac tmac/an-ext.tmac \
    tmac/color-names tmac/cs.tmac tmac/de.tmac tmac/den.tmac \
    tmac/en.tmac tmac/es.tmac tmac/fallbacks.tmac tmac/fr.tmac tmac/hyphen.den tmac/hyphen.det \
    tmac/hyphen.es tmac/hyphen.fr tmac/hyphen.it tmac/hyphen.pl tmac/hyphen.ru tmac/hyphen.sv \
    tmac/hyphen.en tmac/hyphenex.en \
    tmac/hyphen.us tmac/hyphenex.us tmac/it.tmac tmac/ja.tmac tmac/koi8-r.tmac tmac/latin1.tmac \
    tmac/latin2.tmac tmac/latin5.tmac tmac/latin9.tmac tmac/locale.tmac tmac/papersize.tmac \
    tmac/pic.tmac tmac/pl.tmac tmac/ps.tmac tmac/pspic.tmac tmac/ptx.tmac tmac/ru.tmac \
    tmac/padj.tmac tmac/rfc1345.tmac tmac/safer.tmac tmac/trans.tmac \
    tmac/sv.tmac tmac/trace.tmac tmac/troffrc tmac/troffrc-end tmac/tty-char.tmac \
    tmac/tty-fallbacks.tmac tmac/tty-letters.tmac tmac/tty.tmac tmac/zh.tmac

dist_man_MANS += tmac/groff_tmac.5
EXTRA_DIST += tmac/tools

nobase_dist_pkgdata_DATA += \
    tmac/pdf.tmac tmac/pdfmark.tmac tmac/pdfpic.tmac tmac/sboxes.tmac tmac/spdf.tmac

# Small files that documents load by name, for what croff does elsewhere or without being asked.
nobase_dist_pkgdata_DATA += tmac/composite.tmac tmac/devtag.tmac tmac/europs.tmac tmac/psfig.tmac \
    tmac/refer-me.tmac tmac/refer-mm.tmac tmac/refer-ms.tmac tmac/unicode.tmac
