// Visits every match of the user's code, with what the patterns around it reveal of types.
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/warn/coverage.h"
#include "compiler/warn/form.h"
#include "compiler/warn/warn.h"

static void visit_expr(Refinement known, const Expr *expr);
static void visit_block(Refinement known, const Block *block);

// Guards

static TypeVec types_of_pats(PatVec pats) {
    TypeVec types = {0};
    VEC_EACH (i, pats) {
        VEC_PUSH(types, pats.items[i]->typed->type);
    }
    return types;
}

static TextVec missed_by_pattern(Refinement known, Pat *pat) {
    MatchRow row = {.pats = {&pat, 1, 0}};
    return check_coverage((MatchRowVec){&row, 1, 0}, types_of_pats(row.pats), known);
}

static bool guards_may_fail(Refinement known, StmtVec guards, int first) {
    for (int i = first; i < guards.count; i++) {
        const Stmt *guard = guards.items[i];
        if ((guard->kind == STMT_EXPR && !is_always_true(guard->expr)) ||
            (guard->kind == STMT_BIND && missed_by_pattern(known, guard->pat).count > 0)) {
            return true;
        }
    }
    return false;
}

// Whether the bodies that start by matching the same expression as the last cover it between them.
static bool pattern_guards_cover(Refinement known, GuardedExprVec bodies) {
    const Stmt *last = VEC_LAST(bodies).guards.items[0];
    MatchRowVec rows = {0};
    for (int i = 0; last->kind == STMT_BIND && i < bodies.count; i++) {
        Stmt *first = bodies.items[i].guards.items[0];
        if (first->kind == STMT_BIND && same_expression(first->expr, last->expr)) {
            VEC_PUSH(rows, ((MatchRow){{&first->pat, 1, 0},
                                       guards_may_fail(known, bodies.items[i].guards, 1),
                                       false}));
        }
    }
    return rows.count > 1 &&
           check_coverage(rows, types_of_pats(rows.items[0].pats), known).count == 0;
}

static bool may_fall_through(Refinement known, GuardedExprVec bodies) {
    VEC_EACH (i, bodies) {
        if (!guards_may_fail(known, bodies.items[i].guards, 0)) {
            if (i + 1 < bodies.count) {
                diag_warning(WARN_OVERLAPPING_PATTERNS, bodies.items[i + 1].pos,
                             "this guard is never reached");
            }
            return false;
        }
    }
    return !pattern_guards_cover(known, bodies);
}

// The walk

static void visit_exprs(Refinement known, ExprVec exprs) {
    VEC_EACH (i, exprs) {
        visit_expr(known, exprs.items[i]);
    }
}

static void visit_stmts(Refinement known, StmtVec stmts, const Expr *result) {
    VEC_EACH (i, stmts) {
        const Stmt *stmt = stmts.items[i];
        visit_block(known, stmt->block);
        visit_expr(known, stmt->expr);
        known = stmt->kind == STMT_BIND ? refine_by_pattern(known, stmt->pat) : known;
    }
    visit_expr(known, result);
}

// Returns whether it may fall through.
static bool visit_rhs(Refinement known, Rhs rhs) {
    visit_block(known, rhs.where);
    VEC_EACH (i, rhs.bodies) {
        visit_stmts(known, rhs.bodies.items[i].guards, rhs.bodies.items[i].body);
    }
    return may_fall_through(known, rhs.bodies);
}

static void warn_of_missing(Warning warning, Pos pos, const char *what, TextVec missing) {
    Buffer list = {0};
    VEC_EACH (i, missing) {
        buffer_format(&list, "\n  %s", i < MAX_MISSING_SHOWN ? missing.items[i] : "...");
    }
    if (missing.count > 0) {
        diag_warning(warning, pos, "%s does not match every value; it may miss:%s", what,
                     buffer_text(&list));
    }
}

static void warn_of_guards(Pos pos) {
    diag_warning(WARN_INCOMPLETE_PATTERNS, pos, "every one of these guards may fail");
}

typedef struct {
    Pos pos;
    const char *what;
    Warning warning;
    ClauseVec clauses;
    Type *subject; // Needed if there are no clauses.
} Match;

static void visit_match(Refinement known, Match match) {
    MatchRowVec rows = {0};
    VEC_EACH (i, match.clauses) {
        const Clause *clause = match.clauses.items[i];
        Refinement inside = known;
        VEC_EACH (j, clause->pats) {
            inside = refine_by_pattern(inside, clause->pats.items[j]);
        }
        VEC_PUSH(rows, ((MatchRow){clause->pats, visit_rhs(inside, clause->rhs), false}));
    }
    TypeVec types =
        rows.count > 0 ? types_of_pats(rows.items[0].pats) : (TypeVec){&match.subject, 1, 0};
    TextVec missing = check_coverage(rows, types, known);
    if (types.count > 0) {
        warn_of_missing(match.warning, match.pos, match.what, missing);
    } else if (missing.count > 0) {
        warn_of_guards(match.pos);
    }
    VEC_EACH (i, rows) {
        if (!rows.items[i].is_reached) {
            diag_warning(WARN_OVERLAPPING_PATTERNS, match.clauses.items[i]->pos,
                         "no value reaches this part of %s", match.what);
        }
    }
}

static void visit_binding(Refinement known, const Binding *binding) {
    if (binding->kind == BINDING_PATTERN) {
        Pat *pat = binding->pat->kind == PAT_LAZY ? binding->pat->inner : binding->pat;
        warn_of_missing(WARN_INCOMPLETE_UNI_PATTERNS, binding->pos, "this pattern",
                        missed_by_pattern(known, pat));
        if (visit_rhs(known, binding->rhs)) {
            warn_of_guards(binding->pos);
        }
    } else if (!binding->name.is_made_up && !binding->name.entity->synonym) {
        visit_match(known, (Match){binding->pos, arena_format("`%s`", binding->name.text),
                                   WARN_INCOMPLETE_PATTERNS, binding->clauses, NULL});
    }
}

static void visit_block(Refinement known, const Block *block) {
    for (int i = 0; block && i < block->groups.count; i++) {
        VEC_EACH (j, block->groups.items[i]->bindings) {
            visit_binding(known, block->groups.items[i]->bindings.items[j]);
        }
    }
}

static void visit_case(Refinement known, const Expr *expr) {
    const Expr *scrutinee = expr->match.scrutinee;
    Type *subject = scrutinee ? scrutinee->typed->type : type_arguments(expr->typed->type).items[0];
    visit_expr(known, scrutinee);
    visit_match(known, (Match){expr->pos, "this case", WARN_INCOMPLETE_PATTERNS, expr->match.alts,
                               subject});
}

static void visit_expr(Refinement known, const Expr *expr) {
    switch (expr ? expr->kind : EXPR_LITERAL) {
    case EXPR_APP:
        visit_expr(known, expr->app.function);
        visit_exprs(known, expr->app.args);
        break;
    case EXPR_TYPE_APP:
    case EXPR_SIGNATURE:
        visit_expr(known, expr->annotated.expr);
        break;
    case EXPR_NEGATE:
        visit_expr(known, expr->operand);
        break;
    case EXPR_RIGHT_SECTION:
        visit_expr(known, expr->section.operand);
        break;
    case EXPR_LAMBDA:
        visit_match(known, (Match){expr->pos, "this lambda", WARN_INCOMPLETE_UNI_PATTERNS,
                                   (ClauseVec){(Clause **)&expr->lambda, 1, 0}, NULL});
        break;
    case EXPR_LAMBDA_CASE:
    case EXPR_CASE:
        visit_case(known, expr);
        break;
    case EXPR_LET:
        visit_block(known, expr->let.block);
        visit_expr(known, expr->let.body);
        break;
    case EXPR_IF:
        visit_expr(known, expr->branch.condition);
        visit_expr(known, expr->branch.then);
        visit_expr(known, expr->branch.otherwise);
        break;
    case EXPR_MULTI_IF:
        if (visit_rhs(known, (Rhs){.bodies = expr->guarded})) {
            warn_of_guards(expr->pos);
        }
        break;
    case EXPR_DO:
        visit_stmts(known, expr->stmts, NULL);
        break;
    case EXPR_COMPREHENSION:
        visit_stmts(known, expr->comprehension.stmts, expr->comprehension.element);
        break;
    case EXPR_TUPLE:
    case EXPR_UNBOXED_TUPLE:
    case EXPR_LIST:
        visit_exprs(known, expr->items);
        break;
    case EXPR_RANGE:
        visit_expr(known, expr->range.from);
        visit_expr(known, expr->range.then);
        visit_expr(known, expr->range.to);
        break;
    case EXPR_RECORD:
    case EXPR_UPDATE:
        visit_expr(known, expr->record.base);
        VEC_EACH (i, expr->record.fields) {
            visit_expr(known, expr->record.fields.items[i].value);
        }
        break;
    default:
        break;
    }
}

static void warn_of_missing_signature(Entity *entity) {
    if (entity->kind == ENTITY_VARIABLE && entity->binding && !entity->signature &&
        !entity->binding->partial && !entity->is_made_up && !entity->synonym) {
        effort_begin(entity->pos);
        diag_warning(WARN_MISSING_SIGNATURES, entity->pos,
                     "`%s` has no signature; its type is\n  %s", entity->name,
                     type_show(entity_type(entity)));
    }
}

static void visit_module(const Module *module) {
    const Block *body = module->ast->body;
    visit_block(NULL, body);
    VEC_EACH (i, body->decls) {
        const Decl *decl = body->decls.items[i];
        if (decl->kind == DECL_CLASS || decl->kind == DECL_INSTANCE) {
            visit_block(NULL,
                        decl->kind == DECL_CLASS ? decl->class_decl->body : decl->instance->body);
        }
    }
    VEC_EACH (i, module->entities) {
        warn_of_missing_signature(module->entities.items[i]);
    }
}

void warn_of_definitions(const Program *program) {
    VEC_EACH (i, program->modules) {
        const Source *source = program->modules.items[i]->ast->pos.source;
        if (source && source->warnings.on != 0) {
            visit_module(program->modules.items[i]);
        }
    }
}
