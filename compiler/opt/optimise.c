#include "compiler/opt/optimise.h"

#include "compiler/base/diag.h"
#include "compiler/core/check.h"
#include "compiler/opt/groups.h"
#include "compiler/opt/passes.h"

typedef struct {
    const char *name;
    void (*run)(CoreProgram *program);
} Pass;

static void simplify_quickly(CoreProgram *program) {
    simplify_program(program, PHASE_QUICK);
}

static void fuse_lists(CoreProgram *program) {
    simplify_program(program, PHASE_FUSE);
}

static void simplify(CoreProgram *program) {
    simplify_program(program, PHASE_INLINE);
}

static void simplify_last(CoreProgram *program) {
    simplify_program(program, PHASE_FINAL);
}

static void unbox(CoreProgram *program) {
    analyse_strictness(program);
    analyse_results(program);
    split_functions(program);
}

static const Pass quick_passes[] = {
    {"specialise", specialise_program},
    {"normalise", normalise_program},
    {"borrow", borrow_user_sites},
    {"simplify", simplify_quickly},
    {NULL, NULL},
};

static const Pass full_passes[] = {
    {"specialise", specialise_program},
    {"normalise", normalise_program},
    {"attach rules", attach_rules},
    {"hoist", hoist_scalars},
    {"early phases", simplify_early_phases},
    {"fuse", fuse_lists},
    {"dispatch", dispatch_jumps},
    // Recursive functions that take functions can now be inlined, which may bring lists together.
    {"one-shot", mark_one_shot_lambdas},
    {"loops", expose_loops},
    {"fuse again", fuse_lists},
    {"detach rules", detach_rules},
    {"inline folds", simplify},
    {"one-shot again", mark_one_shot_lambdas},
    {"raise arities", simplify},
    {"loops again", expose_loops},
    {"inline loops", simplify},
    {"dispatch again", dispatch_jumps},
    {"patterns", copy_loops_by_pattern},
    {"branches", copy_thunks_into_branches},
    {"simplify branches", simplify},
    {"sink", sink_lets},
    {"unbox", unbox},
    {"inline wrappers", simplify},
    // Workers' arguments are now known to be evaluated, so more thunks are cheap and more strict.
    {"eager", evaluate_cheap_thunks},
    {"branches again", copy_thunks_into_branches},
    {"simplify eager", simplify},
    {"sink again", sink_lets},
    {"unbox again", unbox},
    {"inline wrappers again", simplify},
    {"loops last", expose_loops},
    {"simplify last", simplify_last},
    {"sink last", sink_lets},
    {NULL, NULL},
};

static void check_after(const CoreProgram *program, const char *pass, CoreForm form) {
    const char *fault = core_check(program, form);
    if (fault) {
        INTERNAL_ERROR("bad Core after %s: %s", pass, fault);
    }
}

void optimise_program(CoreProgram *program, OptimiseOptions options) {
    if (options.check_core) {
        check_after(program, "desugaring", CORE_GENERAL);
    }
    for (const Pass *pass = options.optimise ? full_passes : quick_passes; pass->name; pass++) {
        pass->run(program);
        if (options.check_core) {
            list_constants(program);
            check_after(program, pass->name, CORE_GENERAL);
            unlist_constants(program);
        }
    }
    prepare_program(program);
    if (options.build_graphs) {
        build_argument_graphs(program);
    }
    bundle_variables(program);
    if (options.check_core) {
        check_after(program, "preparation", CORE_PREPARED);
    }
}
