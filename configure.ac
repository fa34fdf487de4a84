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

PKG_CHECK_MODULES([URCU], [liburcu-bp])
PKG_CHECK_MODULES([GMP], [gmp])
PKG_CHECK_MODULES([UTF8PROC], [libutf8proc])
PKG_CHECK_MODULES([FFI], [libffi])
PKG_CHECK_MODULES([EDIT], [libedit])

# Only the tests need Criterion, so it may be installed after configuring.
PKG_CHECK_MODULES([CRITERION], [criterion], [], [CRITERION_CFLAGS= CRITERION_LIBS=-lcriterion])

## Warnings

WARNING_CFLAGS="-Wall -Wextra"
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])

## Sanitizers

AC_ARG_ENABLE([sanitizer],
  [AS_HELP_STRING([--enable-sanitizer=thread|thread-jump|address],
    [build Kerr, and the programs that it compiles, with ThreadSanitizer, or with
     AddressSanitizer and UndefinedBehaviorSanitizer; thread-jump keeps tail calls, and so
     gives no stack traces])],
  [], [enable_sanitizer=no])
AS_CASE([$enable_sanitizer],
  [no], [SANITIZER_CFLAGS=],
  [thread], [SANITIZER_CFLAGS="-fsanitize=thread"],
  [thread-jump], [
    SANITIZER_CFLAGS="-fsanitize=thread --param=tsan-instrument-func-entry-exit=0"
    SANITIZER_CFLAGS="$SANITIZER_CFLAGS -foptimize-sibling-calls -DKERR_SANITIZED_JUMPS"],
  [address], [SANITIZER_CFLAGS="-fsanitize=address,undefined -fno-sanitize-recover=all"],
  [AC_MSG_ERROR([--enable-sanitizer takes 'thread', 'thread-jump' or 'address'])])
AC_SUBST([SANITIZER_CFLAGS])

# The compiler has one thread, and may recurse deeper than ThreadSanitizer can record.
AS_IF([test "$enable_sanitizer" = address], [COMPILER_SANITIZER_CFLAGS=$SANITIZER_CFLAGS])
AC_SUBST([COMPILER_SANITIZER_CFLAGS])

## Assertions

AC_ARG_ENABLE([assertions],
  [AS_HELP_STRING([--enable-assertions],
    [check the invariants of the runtime as it runs; the default with a sanitizer])],
  [], [AS_IF([test "$enable_sanitizer" != no], [enable_assertions=yes])])
AS_IF([test "$enable_assertions" = yes], [ASSERTION_CPPFLAGS=-DKERR_ASSERTIONS])
AC_SUBST([ASSERTION_CPPFLAGS])

## Tail calls

# Blocks jump to each other only if the C compiler is seen to make such calls in constant space.
AC_MSG_CHECKING([whether $CC $CFLAGS makes real tail calls])
real_tail_calls=no
AS_IF([test "$enable_sanitizer" = no || test "$enable_sanitizer" = thread-jump], [
  saved_CFLAGS=$CFLAGS
  CFLAGS="$CFLAGS $SANITIZER_CFLAGS -foptimize-sibling-calls"
  AC_RUN_IFELSE([AC_LANG_SOURCE([[
    static char *(*volatile next)(int);
    static char *descend(int n) { return n == 0 ? __builtin_frame_address(0) : next(n - 1); }
    int main(void) { next = descend; char *top = next(0); return top - next(1000) > 1000; }
  ]])], [real_tail_calls=yes], [], [:])
  CFLAGS=$saved_CFLAGS])
AC_MSG_RESULT([$real_tail_calls])
AS_IF([test "$real_tail_calls" = yes],
  [TAIL_CALL_CFLAGS="-DKERR_TAIL_CALLS -foptimize-sibling-calls"])
AS_IF([test "$enable_sanitizer.$real_tail_calls" = thread-jump.no],
  [AC_MSG_ERROR([--enable-sanitizer=thread-jump needs gcc 11 or later, and -O1 or more])])
AC_SUBST([TAIL_CALL_CFLAGS])

## What the kerr command needs to know to link a program

AS_IF([test "$enable_static" = no], [AC_MSG_ERROR([programs are linked with libkerr.a])])

# An archive where there is one, so that the program runs without the library's package.
PROGRAM_LIBS=
for flag in $($PKG_CONFIG --static --libs liburcu-bp gmp libutf8proc libffi) -lurcu-common; do
  AS_CASE([$flag], [-lpthread|-lm], [continue], [-l*], [
    archive=$($CC -print-file-name="lib${flag#-l}.a")
    AS_IF([test -f "$archive"], [flag=-l:lib${flag#-l}.a])])
  PROGRAM_LIBS="$PROGRAM_LIBS $flag"
done
AC_DEFINE_UNQUOTED([KERR_PROGRAM_LIBS], ["$PROGRAM_LIBS -lm"], [What programs link after libkerr.])

# CC may be like "ccache gcc -m64". The full path outlasts a change of PATH.
for word in $CC; do
  AS_CASE([$word], [-*], [break], [BUILD_CC=$(command -v "$word")])
done
AC_DEFINE_UNQUOTED([KERR_BUILD_CC], ["$BUILD_CC"], [The C compiler that built Kerr.])
AC_DEFINE_UNQUOTED([KERR_SANITIZER_CFLAGS], ["$SANITIZER_CFLAGS"], [The sanitizer's flags, if any.])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
