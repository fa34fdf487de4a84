#include "tests/emit/support.h"

#include "compiler/base/buffer.h"
#include "compiler/emit/emit.h"
#include "compiler/emit/lower.h"
#include "compiler/emit/passes.h"
#include "tests/emit/core_text.h"

#include <criterion/criterion.h>
#include <string.h>

StgProgram *analysed(const char *core) {
    StgProgram *program = lower_program(read_core(core));
    analyse_stg(program);
    return program;
}

const char *emitted(const char *core) {
    return emit_program(read_core(core), (EmitOptions){0}).items[0];
}

Proc *proc_named(const StgProgram *program, const char *name) {
    VEC_EACH (i, program->procs) {
        if (program->procs.items[i]->name == symbol(name))
            return program->procs.items[i];
    }
    cr_assert_fail("there is no Proc %s", name);
    return NULL;
}

Info *info_named(const StgProgram *program, const char *name) {
    VEC_EACH (i, program->infos) {
        if (program->infos.items[i]->name == symbol(name))
            return program->infos.items[i];
    }
    cr_assert_fail("there is no Info %s", name);
    return NULL;
}

Block *block_ending(const Proc *proc, ExitKind kind) {
    VEC_EACH (i, proc->blocks) {
        if (proc->blocks.items[i]->exit.kind == kind)
            return proc->blocks.items[i];
    }
    cr_assert_fail("no block of %s ends in exit %d", proc->name, kind);
    return NULL;
}

int count_checks(const Proc *proc) {
    int count = 0;
    VEC_EACH (i, proc->blocks) {
        count += proc->blocks.items[i]->has_check;
    }
    return count;
}

int count_text(const char *text, const char *wanted) {
    int count = 0;
    for (text = strstr(text, wanted); text; text = strstr(text + 1, wanted))
        count++;
    return count;
}

const char *repeated(const char *pattern, int count) {
    Buffer text = {0};
    for (int copy = 0; copy < count; copy++) {
        for (const char *next = pattern; *next; next++) {
            if (*next == '@')
                buffer_format(&text, "%d", copy);
            else
                buffer_add_char(&text, *next);
        }
    }
    return buffer_text(&text);
}
