#include "compiler/emit/emit.h"

// Points-to analysis stays on: gcc relies on it to prove that a call can be a jump.
const char *emit_gcc_tuning(void) {
    return
        // These pack heap stores into vectors, or merge jumps that are better predicted apart.
        "-fno-tree-vectorize -fno-store-merging -fno-crossjumping -fno-tree-tail-merge "
        // These take time and find nothing that the optimiser has left.
        "-fno-ipa-cp -fno-ipa-bit-cp -fno-ipa-vrp -fno-ipa-icf -fno-ipa-sra -fno-gcse "
        "-fno-rerun-cse-after-loop -fno-cse-follow-jumps -fno-schedule-insns2 "
        "-ftrack-macro-expansion=0";
}
