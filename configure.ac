AC_INIT([croff], [0.2.0])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_SRCDIR([src/libs/base/memory.c])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

cflags_were_given=${CFLAGS+yes}
AC_PROG_CC
AC_SYS_LARGEFILE
AM_PROG_AR
AC_PROG_AWK
AC_PROG_LN_S
LT_INIT

# macOS hides parts of POSIX 2008, and has its own names for the times of a file.
AS_CASE([$host_os], [darwin*],
  [AC_DEFINE([_DARWIN_C_SOURCE])
   AC_DEFINE([st_ctim], [st_ctimespec])
   AC_DEFINE([st_mtim], [st_mtimespec])])

# Optimising across files makes troff about a tenth faster. The archiver must understand the objects
# too, so the test goes through one. Whoever sets CFLAGS has made their own choice.
AC_ARG_ENABLE([lto],
  [AS_HELP_STRING([--enable-lto], [optimise at link time (default unless CFLAGS is set)])],
  [], [AS_IF([test "$cflags_were_given" = yes], [enable_lto=no], [enable_lto=yes])])
AS_IF([test "$enable_lto" = yes],
  [AC_MSG_CHECKING([for link-time optimisation])
   enable_lto=no
   echo 'int f(void) { return 0; }' >conftest1.c
   echo 'int f(void); int main(void) { return f(); }' >conftest2.c
   for flag in -flto=auto -flto; do
     AS_IF([{ $CC $CFLAGS $flag -c conftest1.c && $AR cr conftest.a conftest1.$OBJEXT &&
              $RANLIB conftest.a && $CC $CFLAGS $flag $LDFLAGS -o conftest conftest2.c conftest.a
            } >&AS_MESSAGE_LOG_FD 2>&1],
       [enable_lto=$flag LTO_CFLAGS=$flag; break])
   done
   rm -rf conftest*
   AC_MSG_RESULT([$enable_lto])])
AC_SUBST([LTO_CFLAGS])

# Without iconv, input must be UTF-8, UTF-16, UTF-32, Latin-1 or Windows-1252.
AC_ARG_WITH([iconv], [AS_HELP_STRING([--without-iconv], [read only Unicode and Latin-1 input])])
have_iconv=no
AS_IF([test "$with_iconv" != no],
  [AC_CHECK_HEADER([iconv.h],
    [AC_SEARCH_LIBS([iconv_open], [iconv], [have_iconv=yes],
      [AC_SEARCH_LIBS([libiconv_open], [iconv], [have_iconv=yes])])])])
AS_IF([test "$have_iconv" = yes], [AC_DEFINE([HAVE_ICONV])],
  [test "$with_iconv" = yes], [AC_MSG_ERROR([iconv was asked for but not found])])

# Without zlib, PDF is not compressed.
AC_ARG_WITH([zlib], [AS_HELP_STRING([--without-zlib], [write PDF without compressing it])])
have_zlib=no
AS_IF([test "$with_zlib" != no],
  [AC_CHECK_HEADER([zlib.h], [AC_CHECK_LIB([z], [deflate], [have_zlib=yes])])
   AS_IF([test "$have_zlib" = yes], [AC_DEFINE([HAVE_ZLIB]) ZLIB_LIBS=-lz],
     [test "$with_zlib" = yes], [AC_MSG_ERROR([zlib was asked for but not found])],
     [AC_MSG_WARN([zlib was not found; PDF will not be compressed])])])
AC_SUBST([ZLIB_LIBS])

AC_ARG_WITH([urw-fonts-dir],
  [AS_HELP_STRING([--with-urw-fonts-dir=DIR],
    [look here, before the usual places, for the URW fonts that gropdf embeds])],
  [AS_CASE([$withval], [yes|no], [], [URW_FONTS_DIR=$withval])])
AC_SUBST([URW_FONTS_DIR])

# SITE_DIR is empty unless one was named, so that an installed tree can be moved as a whole.
AC_ARG_WITH([site-dir],
  [AS_HELP_STRING([--with-site-dir=DIR],
    [keep site-tmac and site-font here @<:@DATADIR/croff@:>@])],
  [AS_CASE([$withval], [/*], [SITE_DIR=$withval],
    [AC_MSG_ERROR([--with-site-dir needs an absolute path])])])
AC_SUBST([SITE_DIR])
AC_SUBST([sitedir], [${SITE_DIR:-'$(pkgdatadir)'}])

AC_ARG_WITH([paper-size],
  [AS_HELP_STRING([--with-paper-size=LIST],
    [the default paper: the first that is valid of some sizes and files that name one
     @<:@/etc/papersize a4@:>@])],
  [], [with_paper_size='/etc/papersize a4'])
for last_size in none $with_paper_size; do :; done
AS_CASE([$last_size],
  [[[a-d][0-7]|letter|legal|tabloid|ledger|statement|executive|[0-9]*[icpP],[0-9]*[icpP]]], [],
  [AC_MSG_ERROR([--with-paper-size must end with a size, such as a4, letter or 9i,6i])])
AC_SUBST([PAPER_SIZE], [$with_paper_size])

# EDITION is empty unless one was named. Each edition has a file of its name.
AC_ARG_WITH([edition],
  [AS_HELP_STRING([--with-edition=NAME],
    [lay pages out as this release of groff does, unless the user chooses another @<:@1.22.4@:>@])],
  [editions=`ls "$srcdir/tmac/edition" | sed -n 's/\.tmac$//p' | tr '\n' ' '`
   for name in $editions; do
     AS_IF([test "$withval" = "$name"], [EDITION=$name])
   done
   AS_IF([test -z "$EDITION"],
     [AC_MSG_ERROR([unknown edition '$withval'; the editions are $editions])])])
AC_SUBST([EDITION])

AC_ARG_ENABLE([werror],
  [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
WARNING_CFLAGS="-Wall -Wextra"
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])

# Installed fonts need all three of these libraries.
PKG_PROG_PKG_CONFIG
have_face=yes
AC_DEFUN([CROFF_FACE_LIBRARY],
  [AC_ARG_WITH([$1], [AS_HELP_STRING([--without-$1], [do without installed fonts and gropng])])
   AS_IF([test "$with_$1" = no], [have_face=no],
     [PKG_CHECK_MODULES([$2], [$3], [],
       [have_face=no
        AS_IF([test "$with_$1" = yes], [AC_MSG_ERROR([cannot find $3])],
          [AC_MSG_WARN([cannot find $3; building without installed fonts and gropng])])])])])
CROFF_FACE_LIBRARY([freetype], [FREETYPE], [freetype2])
CROFF_FACE_LIBRARY([harfbuzz], [HARFBUZZ], [harfbuzz-subset >= 6.0 harfbuzz])
CROFF_FACE_LIBRARY([fontconfig], [FONTCONFIG], [fontconfig >= 2.13])
AS_IF([test "$have_face" = yes],
  [AC_DEFINE([HAVE_FACE])
   FACE_CFLAGS="$FREETYPE_CFLAGS $HARFBUZZ_CFLAGS $FONTCONFIG_CFLAGS"
   FACE_LIBS="$HARFBUZZ_LIBS $FONTCONFIG_LIBS $FREETYPE_LIBS"],
  [FREETYPE_LIBS= HARFBUZZ_LIBS= FONTCONFIG_LIBS=])
AC_SUBST([FACE_CFLAGS])
AC_SUBST([FACE_LIBS])
AM_CONDITIONAL([WITH_FACE], [test "$have_face" = yes])

# troff shapes and orders text through a module, which it loads when it first needs to.
AC_ARG_WITH([icu], [AS_HELP_STRING([--without-icu], [do not shape text or set it right to left])])
have_shaping=no
AS_IF([test "$with_icu" != no && test "$have_face" = yes],
  [PKG_CHECK_MODULES([SHAPING], [harfbuzz icu-uc >= 57], [have_shaping=yes], [have_shaping=no])])
AS_CASE([" $LDFLAGS "], [*" -static "*|*" -all-static "*], [have_shaping=no])
AS_IF([test "$have_shaping" = yes], [],
  [test "$with_icu" = yes],
  [AC_MSG_ERROR([ICU was asked for, but it, installed fonts or dynamic linking is missing])],
  [test "$with_icu" != no],
  [AC_MSG_WARN([ICU, installed fonts or dynamic linking is missing; text will not be shaped])])
AM_CONDITIONAL([WITH_SHAPING], [test "$have_shaping" = yes])
AC_SEARCH_LIBS([dlopen], [dl])

# Without libpng, a PNG picture leaves a frame.
AC_ARG_WITH([libpng], [AS_HELP_STRING([--without-libpng], [do not read or write PNG])])
have_libpng=no
AS_IF([test "$with_libpng" != no && test "$have_zlib" = yes],
  [PKG_CHECK_MODULES([LIBPNG], [libpng >= 1.6], [have_libpng=yes], [have_libpng=no])])
AS_IF([test "$have_libpng" = yes], [AC_DEFINE([HAVE_LIBPNG])],
  [test "$with_libpng" = yes], [AC_MSG_ERROR([libpng was asked for, but it or zlib is missing])],
  [test "$with_libpng" != no], [AC_MSG_WARN([libpng or zlib is missing; PNG will not be shown])])
AM_CONDITIONAL([WITH_LIBPNG], [test "$have_libpng" = yes])

# CROFF_IMAGE_LIBRARY(NAME, VARIABLE, WHAT IS LOST WITHOUT IT)
AC_DEFUN([CROFF_IMAGE_LIBRARY],
  [AC_ARG_WITH([$1], [AS_HELP_STRING([--without-$1], [do not $3])])
   AS_IF([test "$with_$1" != no],
     [PKG_CHECK_MODULES([$2], [$1], [AC_DEFINE([HAVE_$2])],
       [AS_IF([test "$with_$1" = yes], [AC_MSG_ERROR([cannot find $1])],
          [AC_MSG_WARN([cannot find $1; croff will not $3])])])])])
CROFF_IMAGE_LIBRARY([libjpeg], [LIBJPEG], [check JPEG pictures or draw them in gropng])
CROFF_IMAGE_LIBRARY([lcms2], [LCMS2], [apply colour profiles in grops and gropng])
AS_CASE([" $LDFLAGS "], [*" -static "*|*" -all-static "*], [module_libs=],
  [module_libs=$LIBJPEG_LIBS$LCMS2_LIBS])
AS_IF([test -n "$module_libs"], [AC_DEFINE([HAVE_PIXELS_MODULE])])
AM_CONDITIONAL([WITH_PIXELS_MODULE], [test -n "$module_libs"])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
