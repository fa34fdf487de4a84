// Liveness, regions, checks, direct functions and CAF sets.
#include "compiler/base/arena.h"
#include "tests/emit/support.h"

#include <criterion/criterion.h>

#define NFIB                                                                                       \
    "(def nfib (fn (n#) (case (%int_lt n# 2) c# (1 1) (_"                                          \
    "  (case (%int_sub n# 1) a# (_ (case (nfib a#) x# (_"                                          \
    "  (case (%int_sub n# 2) b# (_ (case (nfib b#) y# (_ (%int_add x# y#)))))))))))))"

Test(emit_frames, a_frame_holds_only_live_variables_with_pointers_first) {
    StgProgram *program = analysed("(def f (fn (n# k dead kept) (case (k dead) r"
                                   "  (_ (r kept n#)))))");
    const Frame *frame = block_ending(proc_named(program, "f"), EXIT_APPLY)->exit.frame;
    cr_assert_eq(frame->saved.count, 2);
    cr_assert_eq(frame->saved.items[0]->rep, REP_LAZY);
    cr_assert_eq(frame->saved.items[1]->rep, REP_INT);
}

Test(emit_frames, what_a_loop_needs_later_is_live_throughout_it) {
    StgProgram *program = analysed("(def f (fn (k last) (join j (fn (xs) (case xs v"
                                   "  ((Nil) last) ((Cons y ys) (j ys)))) (j k))))");
    const Proc *f = proc_named(program, "f");
    const Frame *frame = block_ending(f, EXIT_EVAL)->exit.frame;
    cr_assert_eq(frame->saved.count, 1);
    cr_assert_eq(frame->saved.items[0], VEC_LAST(f->entry->params));
}

Test(emit_frames, a_variable_is_evaluated_once) {
    const char *c = emitted("(def f (fn (x !y) (case x a (_ (case !y b (_ (case x c (_ a))))))))");
    cr_assert_eq(count_text(c, "KERR_IF_VALUE"), 1);
}

Test(emit_frames, a_call_ends_a_region_unless_a_join_point_is_shared) {
    StgProgram *program = analysed("(def f (fn (k) (case (k k) a (_ (case a b (_ (Box b)))))))"
                                   "(def g (fn (k n#) (join j (fn (x) (Box x))"
                                   "  (case n# m# (0 (j k)) (_ (case (k k) r (_ (j r))))))))");
    cr_assert_eq(proc_named(program, "f")->regions.count, 2);
    cr_assert_eq(proc_named(program, "g")->regions.count, 1);
}

Test(emit_frames, captures_are_reloaded_from_a_live_closure) {
    StgProgram *program = analysed("(def f (fn (a b) (letrec (g (fn (x)"
                                   "  (case (a x) r (_ (b r g a))))) (Box g))))");
    const Frame *frame = block_ending(proc_named(program, "g"), EXIT_APPLY)->exit.frame;
    cr_assert_eq(frame->saved.count, 1);
    cr_assert_eq(frame->reloads.count, 2);
}

Test(emit_checks, one_check_covers_branches_and_evaluations) {
    StgProgram *program = analysed("(def f (fn (xs) (let a (Box xs) (case xs v"
                                   "  ((Nil) (Box a)) ((Cons y ys) (Pair a y))))))");
    const Proc *f = proc_named(program, "f");
    cr_assert_eq(count_checks(f), 1);
    cr_assert_eq(f->entry->heap_need, 2 + 3);
    cr_assert_not(f->entry->checks_stack);
}

Test(emit_checks, a_leaf_and_a_thunk_have_none) {
    StgProgram *program = analysed("(def first (fn (p) (case p v ((Pair a b) a))))"
                                   "(def t (case (first t) r (_ (Box r))))");
    cr_assert_eq(count_checks(proc_named(program, "first")), 0);
    cr_assert_eq(count_checks(proc_named(program, "t")), 0);
}

Test(emit_checks, every_kind_of_loop_polls) {
    StgProgram *program = analysed("(def self (fn (x) (self x)))"
                                   "(def ping (fn (x) (pong x))) (def pong (fn (x) (ping x)))"
                                   "(def unknown (fn (x) (x x)))"
                                   "(def joined (fn (x) (join j (fn (y) (j y)) (j x))))");
    const char *names[] = {"self", "ping", "unknown", "joined"};
    for (int i = 0; i < 4; i++)
        cr_assert_eq(count_checks(proc_named(program, names[i])), 1, "%s", names[i]);
}

Test(emit_checks, no_path_allocates_more_than_the_slop_between_checks) {
    enum {
        COUNT = 1000
    };
    StgProgram *program = analysed(arena_format(
        "(def f (fn (x) %s x %s))", repeated("(let y@ (Pair x x) ", COUNT), repeated(")", COUNT)));
    const Proc *f = proc_named(program, "f");
    int words = 0;
    VEC_EACH (i, f->blocks) {
        const Block *block = f->blocks.items[i];
        // A return to a call frame checks too.
        words = (block->has_check || block->call_frame ? 0 : words) + block->words;
        cr_assert_leq(words, HEAP_SLOP);
    }
    cr_assert_leq(count_checks(f), 3 * COUNT / HEAP_SLOP + 2);
}

Test(emit_direct, recursion_is_direct_and_checks_once_past_its_base_case) {
    const Proc *nfib = proc_named(analysed(NFIB), "nfib");
    cr_assert(nfib->is_direct && nfib->can_unwind);
    cr_assert_eq(count_checks(nfib), 1);
    cr_assert(block_ending(nfib, EXIT_CALL)->has_check);
}

Test(emit_direct, an_error_path_does_not_disqualify_a_function) {
    StgProgram *program = analysed("(def fail (fn (e) (%raise e)))"
                                   "(def divide (fn (a# b#) (case b# c#"
                                   "  (0 (let e (I a#) (fail e))) (_ (%int_quot a# b#)))))"
                                   "(def square (fn (a#) (%int_mul a# a#)))");
    cr_assert(proc_named(program, "divide")->is_direct);
    cr_assert(proc_named(program, "divide")->can_unwind);
    cr_assert_not(proc_named(program, "square")->can_unwind);
    cr_assert_not(proc_named(program, "fail")->is_direct);
}

Test(emit_direct, evaluating_or_allocating_disqualifies_every_caller) {
    StgProgram *program = analysed("(def peek (fn (x) (case x v ((I n#) n#))))"
                                   "(def box (fn (n#) (I n#)))"
                                   "(def a (fn (n#) (case n# m# (0 (box 1)) (_ (b m#)))))"
                                   "(def b (fn (n#) (a n#)))");
    VEC_EACH (i, program->procs) {
        const Proc *proc = program->procs.items[i];
        cr_assert_not(proc->is_direct, "%s", proc->name);
    }
}

static int count_cafs(const CafSet *set) {
    if (!set)
        return 0;
    int count = set->cafs.count;
    VEC_EACH (i, set->subsets) {
        count += count_cafs(set->subsets.items[i]);
    }
    return count;
}

Test(emit_cafs, a_frame_keeps_only_the_cafs_of_the_code_after_it) {
    StgProgram *program = analysed("(def hidden (hidden hidden))"
                                   "(def before (hidden hidden)) (def after (hidden hidden))"
                                   "(def holder (Box after))"
                                   "(def use (fn (k) (k holder)))"
                                   "(def f (fn (k) (case (k before) r (_ (use r)))))");
    const Proc *f = proc_named(program, "f");
    const CafSet *kept = block_ending(f, EXIT_APPLY)->exit.frame->target->cafs;
    cr_assert_eq(count_cafs(f->entry->cafs), 2);
    cr_assert_eq(count_cafs(kept), 1);
    cr_assert_str_eq(kept->cafs.items[0]->info->name, "after");
}

Test(emit_cafs, many_cafs_make_small_nested_sets) {
    enum {
        COUNT = 500
    };
    StgProgram *program = analysed(arena_format(
        "%s (def f (fn (xs) %s xs %s))", repeated("(def c@ (f f))", COUNT),
        repeated("(let old@ (Box c@) (case (xs old@) r (_ ", COUNT), repeated(")))", COUNT)));
    const Proc *f = proc_named(program, "f");
    cr_assert_eq(count_cafs(f->entry->cafs), COUNT);
    VEC_EACH (i, f->blocks) {
        const CafSet *set = f->blocks.items[i]->cafs;
        cr_assert(!set || set->cafs.count + set->subsets.count < 20);
    }
}
