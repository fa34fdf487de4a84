#include "compiler/core/print.h"

#include "compiler/base/buffer.h"

#include <inttypes.h>

// Deeper nesting is not indented further, so that the text stays linear in the program's size.
enum {
    MAX_INDENT = 60
};

static void print_expr(Buffer *out, const Core *expr, int depth);

static void new_line(Buffer *out, int depth) {
    buffer_format(out, "\n%*s", 2 * (depth < MAX_INDENT ? depth : MAX_INDENT), "");
}

static void print_var(Buffer *out, const CoreVar *var) {
    buffer_format(out, "%s_%d", var->name, var->id);
}

static void print_binder(Buffer *out, const CoreVar *var) {
    static const char *const suffixes[] = {[REP_LAZY] = "",
                                           [REP_OBJECT] = ":object",
                                           [REP_INT] = ":int",
                                           [REP_DOUBLE] = ":double",
                                           [REP_VOID] = ":void"};
    buffer_add_text(out, var->is_evaluated && var->rep == REP_LAZY ? " !" : " ");
    print_var(out, var);
    buffer_add_text(out, suffixes[var->rep]);
}

static void print_binders(Buffer *out, CoreVarVec vars) {
    VEC_EACH (i, vars) {
        print_binder(out, vars.items[i]);
    }
}

static void print_string(Buffer *out, const char *text) {
    buffer_add_char(out, '"');
    for (; *text; text++) {
        if (*text < ' ' || *text > '~' || *text == '"' || *text == '\\') {
            buffer_format(out, "\\x%02x", (unsigned char)*text);
        } else {
            buffer_add_char(out, *text);
        }
    }
    buffer_add_char(out, '"');
}

static void print_literal(Buffer *out, CoreLiteral literal) {
    switch (literal.kind) {
    case LIT_INT:
        buffer_format(out, "%" PRId64, literal.integer);
        break;
    case LIT_DOUBLE:
        buffer_format(out, "%.17gd", literal.real);
        break;
    case LIT_STRING:
        print_string(out, literal.string);
        break;
    case LIT_VOID:
        buffer_add_text(out, "void");
        break;
    }
}

static void print_operand(Buffer *out, const Core *expr, int depth) {
    buffer_add_text(out, core_is_atom(expr) ? "" : "(");
    print_expr(out, expr, depth + 1);
    buffer_add_text(out, core_is_atom(expr) ? "" : ")");
}

static void print_args(Buffer *out, CoreVec args, int depth) {
    VEC_EACH (i, args) {
        buffer_add_char(out, ' ');
        print_operand(out, args.items[i], depth);
    }
}

// A let or case starts on a line of its own; anything else follows on this one.
static void print_nested(Buffer *out, const Core *expr, int depth) {
    if (expr->kind == CORE_LET || expr->kind == CORE_CASE) {
        new_line(out, depth);
    } else {
        buffer_add_char(out, ' ');
    }
    print_expr(out, expr, depth);
}

static void print_let(Buffer *out, const Core *let, int depth) {
    VEC_EACH (i, let->binds) {
        CoreBind bind = let->binds.items[i];
        const char *keyword = bind.var->is_join ? "join" : "let";
        buffer_format(out, "%s%s", i ? "and" : keyword, let->is_recursive && !i ? "rec" : "");
        print_binder(out, bind.var);
        buffer_add_text(out, " =");
        print_nested(out, bind.value, depth + 2);
        new_line(out, depth);
    }
    print_expr(out, let->body, depth);
}

static void print_pattern(Buffer *out, const CoreAlt *alt) {
    if (alt->kind == ALT_CON) {
        buffer_add_text(out, alt->con->name);
    } else if (alt->kind == ALT_INT) {
        buffer_format(out, "%" PRId64, alt->integer);
    } else {
        buffer_add_text(out, alt->kind == ALT_TUPLE ? "(#" : "_");
    }
    print_binders(out, alt->vars);
    buffer_add_text(out, alt->kind == ALT_TUPLE ? " #) ->" : " ->");
}

static void print_case(Buffer *out, const Core *expr, int depth) {
    buffer_add_text(out, "case");
    print_nested(out, expr->scrutinee, depth + 2);
    buffer_add_text(out, " of");
    if (expr->binder) {
        print_binder(out, expr->binder);
    }
    if (expr->alts.count == 1) {
        buffer_add_char(out, ' ');
        print_pattern(out, &expr->alts.items[0]);
        new_line(out, depth);
        print_expr(out, expr->alts.items[0].body, depth);
        return;
    }
    VEC_EACH (i, expr->alts) {
        new_line(out, depth + 1);
        print_pattern(out, &expr->alts.items[i]);
        print_nested(out, expr->alts.items[i].body, depth + 2);
    }
}

static void print_expr(Buffer *out, const Core *expr, int depth) {
    switch (expr->kind) {
    case CORE_VAR:
        print_var(out, expr->var);
        break;
    case CORE_LIT:
        print_literal(out, expr->literal);
        break;
    case CORE_APP:
        print_operand(out, expr->function, depth);
        print_args(out, expr->args, depth);
        break;
    case CORE_CON:
        buffer_add_text(out, expr->con->name);
        print_args(out, expr->args, depth);
        break;
    case CORE_PRIM:
        buffer_format(out, "%%%s", expr->prim->name);
        print_args(out, expr->args, depth);
        break;
    case CORE_TUPLE:
        buffer_add_text(out, "(#");
        print_args(out, expr->args, depth);
        buffer_add_text(out, " #)");
        break;
    case CORE_LAMBDA:
        buffer_add_char(out, '\\');
        print_binders(out, expr->params);
        buffer_add_text(out, " ->");
        print_nested(out, expr->body, depth);
        break;
    case CORE_LET:
        print_let(out, expr, depth);
        break;
    case CORE_CASE:
        print_case(out, expr, depth);
        break;
    }
}

const char *core_show(const Core *expr) {
    Buffer out = {0};
    print_expr(&out, expr, 0);
    return buffer_text(&out);
}

const char *core_show_program(const CoreProgram *program) {
    Buffer out = {0};
    VEC_EACH (i, program->globals) {
        const CoreVar *global = program->globals.items[i];
        if (global->site && global->site->pos.source) {
            Pos pos = global->site->pos;
            buffer_format(&out, "-- %s:%d:%d\n", pos.source->path, pos.line, pos.column);
        }
        print_var(&out, global);
        buffer_add_text(&out, " =");
        print_nested(&out, global->value, 1);
        buffer_add_text(&out, "\n\n");
    }
    return buffer_text(&out);
}
