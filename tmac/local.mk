nobase_dist_pkgdata_DATA += \
    tmac/color-names tmac/fallbacks.tmac tmac/hyphen.us tmac/hyphenex.us tmac/papersize.tmac \
    tmac/ps.tmac tmac/pspic.tmac tmac/troffrc tmac/troffrc-end tmac/tty-char.tmac \
    tmac/tty-fallbacks.tmac tmac/tty.tmac
