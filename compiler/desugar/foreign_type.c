#include "compiler/desugar/foreign_type.h"

#include "compiler/base/diag.h"
#include "compiler/desugar/desugar.h"
#include "compiler/types/type.h"

#include <string.h>

enum {
    MAX_FOREIGN_PARAMS = 60,
    MAX_NEWTYPES = 100 // A newtype may be recursive.
};

typedef struct {
    const char *name;
    CType c;
} BasicType;

// The library's types that C knows. The language defines them by this list.
static const BasicType basic_types[] = {
    {"Int", C_INT64},        {"Int8", C_INT8},
    {"Int16", C_INT16},      {"Int32", C_INT32},
    {"Int64", C_INT64},      {"Word", C_UINT64},
    {"Word8", C_UINT8},      {"Word16", C_UINT16},
    {"Word32", C_UINT32},    {"Word64", C_UINT64},
    {"Char", C_UINT32},      {"Bool", C_INT32},
    {"Float", C_FLOAT},      {"Double", C_DOUBLE},
    {"Ptr", C_POINTER},      {"StablePtr", C_POINTER},
    {"Int#", C_INT64},       {"FunPtr", C_FUNCTION_POINTER},
    {"Word#", C_UINT64},     {"Char#", C_UINT32},
    {"Float#", C_FLOAT},     {"Double#", C_DOUBLE},
    {"Addr#", C_POINTER},    {"StablePtr#", C_POINTER},
    {"ByteArray#", C_BYTES}, {"MutableByteArray#", C_BYTES},
};

static const BasicType *find_basic_type(Type *type) {
    const Entity *head = type_head(type);
    if (!head || !head->module || !head->module->is_library) {
        return NULL;
    }
    for (size_t i = 0; i < sizeof basic_types / sizeof *basic_types; i++) {
        if (strcmp(basic_types[i].name, head->name) == 0) {
            return &basic_types[i];
        }
    }
    return NULL;
}

static bool is_io(Type *type) {
    return type_head(type) == builtin_type("IO");
}

static Type *without_newtypes(Type *type) {
    for (int layer = 0; layer < MAX_NEWTYPES && !find_basic_type(type) && !is_io(type); layer++) {
        Type *inner = type_unwrap_newtype(type);
        if (!inner) {
            break;
        }
        type = inner;
    }
    return type;
}

static _Noreturn void refuse(Type *type, const char *role, Pos pos) {
    diag_error(pos,
               "`%s` cannot be the %s of a foreign function\n"
               "C takes Int, Word and their sized forms, Char, Bool, Float, Double, Ptr, FunPtr,\n"
               "StablePtr, and newtypes of these, such as those of Foreign.C.Types",
               type_show(type), role);
}

static Marshal marshal_value(Type *written, const char *role, Pos pos) {
    Type *type = without_newtypes(written);
    const BasicType *basic = find_basic_type(type);
    if (!basic) {
        refuse(written, role, pos);
    }
    return (Marshal){.c = basic->c,
                     .is_bool = type_head(type) == builtin_type("Bool"),
                     .box = type_only_constructor(type),
                     .rep = type_rep(type)};
}

static Marshal marshal_result(Type *type, Pos pos) {
    if (type_head(without_newtypes(type)) == wired_tuple_type(0)) {
        return (Marshal){.c = C_VOID, .rep = REP_LAZY};
    }
    Marshal result = marshal_value(type, "result", pos);
    if (result.c == C_BYTES) {
        refuse(type, "result", pos);
    }
    return result;
}

// The parameter and the result of a function type; otherwise nothing.
static TypeVec function_parts(Type *type) {
    type = without_newtypes(type);
    return type_head(type) == wired_function_type() ? type_arguments(type) : (TypeVec){0};
}

static ForeignType read_function(Type *type, Pos pos) {
    ForeignType function = {0};
    for (TypeVec parts; (parts = function_parts(type)).count; type = parts.items[1]) {
        if (function.params.count == MAX_FOREIGN_PARAMS) {
            diag_error(pos, "a foreign function may have at most %d arguments", MAX_FOREIGN_PARAMS);
        }
        VEC_PUSH(function.params, marshal_value(parts.items[0], "argument", pos));
    }
    function.is_io = is_io(without_newtypes(type));
    if (function.is_io) {
        type = type_arguments(without_newtypes(type)).items[0];
    }
    function.result = marshal_result(type, pos);
    if (function.result.rep != REP_LAZY && function.params.count == 0) {
        refuse(type, "result", pos);
    }
    return function;
}

static bool is_pointer(Type *type) {
    const BasicType *basic = find_basic_type(without_newtypes(type));
    return basic && (strcmp(basic->name, "Ptr") == 0 || strcmp(basic->name, "FunPtr") == 0);
}

// Whether `pointer` is a Ptr or FunPtr to a function that C would call just as it calls `function`.
static bool points_to(Type *pointer, Type *function, Pos pos) {
    if (!is_pointer(pointer)) {
        return false;
    }
    ForeignType a = read_function(type_arguments(without_newtypes(pointer)).items[0], pos);
    ForeignType b = read_function(function, pos);
    bool same = a.params.count == b.params.count && a.result.c == b.result.c;
    for (int i = 0; same && i < a.params.count; i++) {
        same = a.params.items[i].c == b.params.items[i].c;
    }
    return same;
}

static ForeignType read_callback(Type *type, Pos pos) {
    ForeignType function = read_function(type, pos);
    bool is_lifted = function.result.rep == REP_LAZY;
    VEC_EACH (i, function.params) {
        is_lifted &= function.params.items[i].rep == REP_LAZY;
    }
    if (!is_lifted) {
        diag_error(pos, "a function that C calls cannot take or return an unlifted type");
    }
    return function;
}

static ForeignType read_wrapper(Type *type, Pos pos) {
    TypeVec parts = function_parts(type);
    Type *action = parts.count ? without_newtypes(parts.items[1]) : NULL;
    if (!action || !is_io(action) ||
        !points_to(type_arguments(action).items[0], parts.items[0], pos)) {
        diag_error(pos, "the type of a \"wrapper\" import must have the form f -> IO (FunPtr f)");
    }
    ForeignType function = read_callback(parts.items[0], pos);
    function.pointer = type_only_constructor(type_arguments(action).items[0]);
    return function;
}

static void check_import_form(Type *type, ForeignForm form, Pos pos) {
    TypeVec parts = function_parts(type);
    if (form == FOREIGN_ADDRESS && !is_pointer(type)) {
        diag_error(pos, "an imported address must be a Ptr or a FunPtr, not `%s`", type_show(type));
    }
    if (form == FOREIGN_VALUE && parts.count) {
        diag_error(pos, "a `value` import cannot be a function");
    }
    if (form == FOREIGN_DYNAMIC &&
        (!parts.count || !points_to(parts.items[0], parts.items[1], pos))) {
        diag_error(pos, "the type of a \"dynamic\" import must have the form FunPtr f -> f");
    }
}

ForeignType foreign_type(Entity *variable, const CEntity *c) {
    Type *type = entity_type(variable);
    for (const Scheme *scheme; (scheme = type_scheme(type)); type = scheme->body) {
        if (scheme->context.count) {
            diag_error(variable->pos, "the type of a foreign function cannot have a context");
        }
    }
    if (c->form == FOREIGN_WRAPPER) {
        return read_wrapper(type, variable->pos);
    }
    if (c->form == FOREIGN_EXPORT) {
        return read_callback(type, variable->pos);
    }
    check_import_form(type, c->form, variable->pos);
    return read_function(type, variable->pos);
}

const CEntity *foreign_entity(const Entity *variable) {
    if (variable->kind != ENTITY_VARIABLE) {
        return NULL;
    }
    if (variable->decl && variable->decl->kind == DECL_FOREIGN) {
        return variable->decl->foreign->c;
    }
    return variable->binding ? variable->binding->exported_as : NULL;
}

static void check_foreign_type(void *variable) {
    foreign_type(variable, foreign_entity(variable));
}

void check_foreign_types(const Program *program) {
    VEC_EACH (i, program->modules) {
        const Module *module = program->modules.items[i];
        if (module->is_library && module != program->main_module) {
            continue;
        }
        VEC_EACH (j, module->entities) {
            if (foreign_entity(module->entities.items[j])) {
                diag_attempt(check_foreign_type, module->entities.items[j]);
            }
        }
    }
}
