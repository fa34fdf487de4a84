#include "compiler/syntax/cpp_builtin.h"

#include "compiler/base/arena.h"
#include "compiler/syntax/shipped.h"

#include <stdlib.h>
#include <string.h>

#if defined(__x86_64__)
#define ARCHITECTURE "x86_64"
#elif defined(__aarch64__)
#define ARCHITECTURE "aarch64"
#elif defined(__riscv)
#define ARCHITECTURE "riscv64"
#else
#define ARCHITECTURE "unknown"
#endif

// Kerr answers as the GHC whose language and libraries it follows. It leaves out
// __GLASGOW_HASKELL_TH__, by which a package asks whether it may use splices.
static const char *const predefined[] = {
    "__KERR__ 1",
    "__GLASGOW_HASKELL__ 900",
    "__GLASGOW_HASKELL_PATCHLEVEL1__ 2",
    "__GLASGOW_HASKELL_FULL_VERSION__ 9.0.2",
    "MIN_VERSION_GLASGOW_HASKELL(a,b,c,d) ((a)*1000000+(b)*10000+(c)*100+(d) <= 9000200)",
    "linux_HOST_OS 1",
    "linux_BUILD_OS 1",
    (ARCHITECTURE "_HOST_ARCH 1"),
    (ARCHITECTURE "_BUILD_ARCH 1"),
    "WORD_SIZE_IN_BITS 64",
    NULL,
};

static const char *const platform[] = {
    "HOST_OS \"linux\"",
    "BUILD_OS \"linux\"",
    ("HOST_ARCH \"" ARCHITECTURE "\""),
    ("BUILD_ARCH \"" ARCHITECTURE "\""),
    "HOST_VENDOR \"unknown\"",
    "BUILD_VENDOR \"unknown\"",
    NULL,
};

static const char *const word_layout[] = {
    "WORD_SIZE_IN_BITS_FLOAT 64.0",
    "TAG_BITS 3",
    "TAG_MASK 7",
    NULL,
};

// Lists of names that share a value. On every machine that Kerr supports, each of these types is
// aligned to its size.
typedef struct {
    const char *value;
    const char *names;
} Family;

static const Family c_sizes[] = {
    {"1", "CHAR UNSIGNED_CHAR INT8_T UINT8_T"},
    {"2", "SHORT UNSIGNED_SHORT INT16_T UINT16_T"},
    {"4", "INT UNSIGNED_INT INT32_T UINT32_T FLOAT"},
    {"8", "LONG UNSIGNED_LONG LONG_LONG UNSIGNED_LONG_LONG INT64_T UINT64_T DOUBLE VOID_P"},
    {NULL, NULL},
};

static const Family haskell_sizes[] = {
    {"1", "INT8 WORD8"},
    {"2", "INT16 WORD16"},
    {"4", "INT32 WORD32 HSCHAR HSFLOAT"},
    {"8", "INT64 WORD64 HSINT HSWORD HSDOUBLE HSPTR HSFUNPTR HSSTABLEPTR"},
    {NULL, NULL},
};

static const Family c_types[] = {
    {"Int8", "CHAR SIGNED_CHAR"},
    {"Word8", "UNSIGNED_CHAR BOOL CC_T"},
    {"Int16", "SHORT"},
    {"Word16", "UNSIGNED_SHORT"},
    {"Int32", "INT WCHAR_T SIG_ATOMIC_T PID_T CLOCKID_T KEY_T"},
    {"Word32", "UNSIGNED_INT MODE_T GID_T UID_T ID_T SPEED_T TCFLAG_T USECONDS_T SOCKLEN_T"},
    {"Int64", "LONG LONG_LONG PTRDIFF_T INTPTR_T INTMAX_T CLOCK_T TIME_T SUSECONDS_T OFF_T SSIZE_T "
              "BLKSIZE_T BLKCNT_T"},
    {"Word64", "UNSIGNED_LONG UNSIGNED_LONG_LONG SIZE_T UINTPTR_T UINTMAX_T DEV_T INO_T NLINK_T "
               "RLIM_T FSBLKCNT_T FSFILCNT_T NFDS_T"},
    {"Float", "FLOAT"},
    {"Double", "DOUBLE"},
    {NULL, NULL},
};

static void define_all(Macros *macros, const char *const *definitions) {
    for (; *definitions; definitions++) {
        macro_define(macros, *definitions);
    }
}

static void define_families(Macros *macros, const char *prefix, const Family *family) {
    for (; family->value; family++) {
        const char *names = family->names;
        for (Symbol name; (name = cpp_read_name(&names));) {
            macro_define(macros, arena_format("%s%s %s", prefix, name, family->value));
        }
    }
}

static void define_sizes(Macros *macros, const Family *sizes) {
    define_families(macros, "SIZEOF_", sizes);
    define_families(macros, "ALIGNMENT_", sizes);
}

static void define_version(Macros *macros, const ShippedPackage *package) {
    char *name = arena_format("%s", package->name);
    for (char *dash = name; (dash = strchr(dash, '-'));) {
        *dash = '_';
    }
    long number = 0;
    char *rest = arena_format("%s.0", package->version);
    for (int part = 0; part < 3; part++, rest++) {
        number = number * 1000 + strtol(rest, &rest, 10);
    }
    macro_define(macros, arena_format("VERSION_%s \"%s\"", name, package->version));
    macro_define(macros, arena_format("MIN_VERSION_%s(a,b,c) ((a)*1000000+(b)*1000+(c) <= %ld)",
                                      name, number));
}

void cpp_predefine(Macros *macros) {
    define_all(macros, predefined);
    for (const ShippedPackage *package = shipped_packages; package->name; package++) {
        define_version(macros, package);
    }
}

bool cpp_include_builtin(Macros *macros, const char *name) {
    if (strcmp(name, "MachDeps.h") == 0) {
        define_sizes(macros, haskell_sizes);
        define_all(macros, word_layout);
        return cpp_include_builtin(macros, "ghcconfig.h");
    }
    if (strcmp(name, "ghcconfig.h") == 0) {
        return cpp_include_builtin(macros, "ghcautoconf.h") &&
               cpp_include_builtin(macros, "ghcplatform.h");
    }
    if (strcmp(name, "ghcautoconf.h") == 0) {
        define_sizes(macros, c_sizes);
    } else if (strcmp(name, "ghcplatform.h") == 0) {
        define_all(macros, platform);
    } else if (strcmp(name, "HsBaseConfig.h") == 0) {
        define_families(macros, "HTYPE_", c_types);
    } else {
        return strcmp(name, "ghcversion.h") == 0 || strcmp(name, "cabal_macros.h") == 0;
    }
    return true;
}
