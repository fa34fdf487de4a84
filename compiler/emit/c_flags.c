// The flags for generated C. docs/codegen.md has the reasons and the measurements.
#include "compiler/emit/emit.h"

// What the meaning of the program depends on, and fixed addresses, which make headers immediates.
#define REQUIRED "-w", "-fwrapv", "-fno-strict-aliasing", "-ffp-contract=off", "-fno-pie", "-no-pie"

#define OPTIMISED                                                                                  \
    "-DKERR_TAIL_CALLS", "-fno-math-errno", "-fno-stack-protector", "-fcf-protection=none",        \
        "-fno-asynchronous-unwind-tables"

const char *const *emit_c_flags(CDialect dialect, bool optimise) {
    static const char *const other[] = {"-w", NULL};
    static const char *const quick[] = {REQUIRED, "-O0", NULL};
    static const char *const gcc[] = {REQUIRED, OPTIMISED, "-O2", "-fno-tree-vectorize", NULL};
    static const char *const clang[] = {REQUIRED, OPTIMISED, "-O2", "-fno-slp-vectorize", NULL};
    if (dialect == C_DIALECT_OTHER)
        return other;
    if (!optimise)
        return quick;
    return dialect == C_DIALECT_GCC ? gcc : clang;
}
