AC_INIT([croff], [0.1.0])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_SRCDIR([src/libs/base/memory.c])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_AWK
AC_PROG_LN_S
LT_INIT

# Without iconv, input must be UTF-8, UTF-16, UTF-32, Latin-1 or Windows-1252.
AC_SEARCH_LIBS([iconv_open], [iconv], [have_iconv=yes],
  [AC_SEARCH_LIBS([libiconv_open], [iconv], [have_iconv=yes])])
AS_IF([test "$have_iconv" = yes], [AC_CHECK_HEADER([iconv.h], [AC_DEFINE([HAVE_ICONV])])])

AC_ARG_ENABLE([werror],
  [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
WARNING_CFLAGS="-Wall -Wextra"
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
