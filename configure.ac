AC_PREREQ([2.69])
AC_INIT([Kerr], [0.1.0], [], [kerr])
AC_CONFIG_SRCDIR([bootstrap])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

## Tools

AC_PROG_CC
: "${AR_FLAGS=cr}" "${ARFLAGS=cr}"
AC_SUBST([ARFLAGS])
AM_PROG_AR
LT_INIT
PKG_PROG_PKG_CONFIG

## Libraries

PKG_CHECK_MODULES([URCU], [liburcu-memb])
PKG_CHECK_MODULES([GMP], [gmp])
PKG_CHECK_MODULES([UTF8PROC], [libutf8proc])
PKG_CHECK_MODULES([CRITERION], [criterion], [have_criterion=yes], [have_criterion=no])
AM_CONDITIONAL([HAVE_CRITERION], [test "$have_criterion" = yes])

## Warnings

WARNING_CFLAGS="-Wall -Wextra"
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])

## Sanitizers

AC_ARG_ENABLE([sanitizer],
  [AS_HELP_STRING([--enable-sanitizer=thread|address],
    [build Kerr, and the programs that it compiles, with ThreadSanitizer, or with
     AddressSanitizer and UndefinedBehaviorSanitizer])],
  [], [enable_sanitizer=no])
AS_CASE([$enable_sanitizer],
  [no], [SANITIZER_CFLAGS=],
  [thread], [SANITIZER_CFLAGS="-fsanitize=thread"],
  [address], [SANITIZER_CFLAGS="-fsanitize=address,undefined -fno-sanitize-recover=all"],
  [AC_MSG_ERROR([--enable-sanitizer takes 'thread' or 'address'])])
AC_SUBST([SANITIZER_CFLAGS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
