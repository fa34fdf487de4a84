// Closure conversion, lambda lifting, known calls and static objects.
#include "compiler/base/arena.h"
#include "compiler/base/diag.h"
#include "tests/emit/support.h"

#include <criterion/criterion.h>
#include <string.h>

static int words_allocated(const Proc *proc) {
    int words = 0;
    VEC_EACH (i, proc->blocks) {
        words += proc->blocks.items[i]->words;
    }
    return words;
}

Test(emit_closures, a_thunk_captures_only_the_locals_that_it_uses) {
    StgProgram *program = analysed("(def g (fn (a b c) a))"
                                   "(def f (fn (n# x unused) (let t (g n# x x) (Box t))))");
    const Info *thunk = info_named(program, "t");
    cr_assert_eq(thunk->kind, INFO_THUNK);
    cr_assert_eq(thunk->pointers, 1);
    cr_assert_eq(thunk->others, 1);
    cr_assert_str_eq(thunk->site->binding, "t");
}

Test(emit_closures, an_outer_closure_carries_what_an_inner_one_needs) {
    StgProgram *program =
        analysed("(def f (fn (x y) (let outer (let inner (x y) (Box inner)) (Box outer))))");
    cr_assert_eq(info_named(program, "outer")->pointers, 2);
    cr_assert_eq(info_named(program, "inner")->pointers, 2);
}

Test(emit_closures, a_closure_does_not_capture_itself) {
    StgProgram *program = analysed("(def f (fn (g) (letrec (knot (g knot)) (Box knot))))");
    cr_assert_eq(info_named(program, "knot")->pointers, 1);
}

Test(emit_closures, a_closed_thunk_does_not_become_a_caf) {
    StgProgram *program = analysed("(def g (fn (n#) (I n#)))"
                                   "(def f (fn (x) (let t (g 1) (Box t))))");
    cr_assert_eq(words_allocated(proc_named(program, "f")), 1 + 2);
}

Test(emit_closures, a_function_that_is_only_called_is_lifted) {
    StgProgram *program = analysed("(def f (fn (a b) (let g (fn (x) (Pair a x))"
                                   "  (case (g b) r (_ (g r))))))");
    cr_assert_eq(words_allocated(proc_named(program, "f")), 0);
    cr_assert_eq(proc_named(program, "g")->entry->params.count, 2);
}

Test(emit_closures, lifting_does_not_make_a_thunk_grow) {
    StgProgram *program = analysed("(def f (fn (a b c) (let g (fn (x) (a b x))"
                                   "  (let t (g c) (Box t)))))");
    cr_assert_eq(info_named(program, "g")->pointers, 2);
    cr_assert_eq(info_named(program, "t")->pointers, 2);
}

Test(emit_closures, closed_values_are_static_and_equal_ones_are_shared) {
    StgProgram *program = analysed("(def f (fn (k) (let id (fn (x) x)"
                                   "  (let a (I 7) (let b (I 7) (k id a b))))))");
    const Proc *f = proc_named(program, "f");
    AtomVec args = block_ending(f, EXIT_APPLY)->exit.args;
    cr_assert_eq(words_allocated(f), 0);
    cr_assert_eq(args.items[1].kind, ATOM_STATIC);
    cr_assert_eq(args.items[2].kind, ATOM_STATIC);
    cr_assert_eq(args.items[2].object, args.items[3].object);
}

Test(emit_closures, selectors_count_only_pointer_fields_and_need_one_constructor) {
    StgProgram *program = analysed("(data (T n# a b))"
                                   "(def f (fn (p q) (let s (case p v ((T n# a b) b))"
                                   "  (let h (case q w ((Cons x xs) x)) (Pair s h)))))");
    cr_assert_eq(info_named(program, "s")->kind, INFO_SELECTOR);
    cr_assert_eq(info_named(program, "s")->index, 1);
    cr_assert_eq(info_named(program, "h")->kind, INFO_THUNK);
}

Test(emit_closures, an_unknown_call_boxes_and_the_callee_unboxes) {
    StgProgram *program = analysed("(def g (fn (n#) (I n#)))"
                                   "(def f (fn (k n#) (k n# g)))");
    cr_assert_eq(words_allocated(proc_named(program, "f")), 2);
    const Proc *entry = info_named(program, "g")->code;
    cr_assert_eq(entry->entry->steps.items[0].kind, STEP_LOAD);
    cr_assert_eq(entry->entry->exit.callee, proc_named(program, "g"));
}

Test(emit_closures, extra_arguments_go_to_the_result_of_a_known_call) {
    StgProgram *program = analysed("(def g (fn (x) x)) (def f (fn (a b) (g a b)))");
    const Exit *call = &block_ending(proc_named(program, "f"), EXIT_CALL)->exit;
    cr_assert_eq(call->args.count, 1);
    cr_assert_eq(call->next->exit.kind, EXIT_APPLY);
    cr_assert_eq(call->next->exit.args.count, 2);
}

Test(emit_closures, a_function_with_very_many_parameters_is_curried) {
    const char *params = repeated("x@ ", 2 * MAX_ARITY + 5);
    StgProgram *program = analysed(arena_format("(def f (fn (%s) (x0 %s)))", params, params));
    VEC_EACH (i, program->procs) {
        const Proc *proc = program->procs.items[i];
        cr_assert_leq(proc->entry->params.count, MAX_ARITY + 1);
        VEC_EACH (j, proc->blocks) {
            cr_assert_leq(proc->blocks.items[j]->exit.args.count, MAX_ARITY + 1);
        }
    }
}

static void emit_text(void *core) {
    emitted(core);
}

Test(emit_closures, a_closure_too_big_for_the_heap_is_an_error) {
    char *core = arena_format("(def f (fn (k) %s (let t (k %s) (Box t)) %s))",
                              repeated("(let x@ (k k) ", MAX_OBJECT_WORDS),
                              repeated("x@ ", MAX_OBJECT_WORDS), repeated(")", MAX_OBJECT_WORDS));
    const char *error = diag_catch(emit_text, core);
    cr_assert_not_null(error);
    cr_assert_not_null(strstr(error, "T.hs:1:1: error: too many variables"), "%s", error);
}
