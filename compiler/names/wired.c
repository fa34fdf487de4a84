/* Kerr.Wired: the types with special syntax, which no source file could declare. */
#include <string.h>

#include "compiler/base/arena.h"
#include "compiler/names/builtin.h"
#include "compiler/names/resolve.h"

static struct {
    Entity *list;
    Entity *function;
    Entity *equality;
    Entity *tuples[MAX_TUPLE_SIZE + 1];
    Entity *unboxed_tuples[MAX_TUPLE_SIZE + 1];
} wired;

static Name plain_name(const char *text) {
    return (Name){.text = symbol(text)};
}

static AstType *variable_type(Name name) {
    AstType *type = NEW(AstType);
    type->kind = AST_TYPE_VAR;
    type->name = name;
    return type;
}

static DataDecl *add_data(Block *body, const char *name) {
    Decl *decl = NEW(Decl);
    decl->kind = DECL_DATA;
    decl->data = NEW(DataDecl);
    decl->data->name = plain_name(name);
    VEC_PUSH(body->decls, decl);
    return decl->data;
}

static ConDecl *add_constructor(DataDecl *data, const char *name) {
    ConDecl *con = NEW(ConDecl);
    con->name = plain_name(name);
    VEC_PUSH(data->constructors, con);
    return con;
}

/* data [] a = [] | a : [a] */
static DataDecl *add_list(Block *body) {
    Name element = plain_name("a");
    DataDecl *list = add_data(body, "[]");
    VEC_PUSH(list->params, (TypeBinder){.name = element});
    add_constructor(list, "[]");
    ConDecl *cons = add_constructor(list, ":");
    cons->is_infix = true;
    AstType *tail = NEW(AstType);
    tail->kind = AST_TYPE_LIST;
    tail->left = variable_type(element);
    VEC_PUSH(cons->fields, (ConField){.type = variable_type(element)});
    VEC_PUSH(cons->fields, (ConField){.type = tail});
    return list;
}

static const char *commas(int size) {
    char *text = NEW_ARRAY(char, size + 1);
    memset(text, ',', size > 0 ? (size_t)size - 1 : 0);
    return text;
}

/* data (,) t1 t2 = (,) t1 t2 */
static DataDecl *add_tuple(Block *body, const Name *variables, int size) {
    const char *name = arena_format("(%s)", commas(size));
    DataDecl *tuple = add_data(body, name);
    ConDecl *con = add_constructor(tuple, name);
    for (int i = 0; i < size; i++) {
        VEC_PUSH(tuple->params, (TypeBinder){.name = variables[i]});
        VEC_PUSH(con->fields, (ConField){.type = variable_type(variables[i])});
    }
    return tuple;
}

static Entity *add_undeclared(Module *module, EntityKind kind, const char *name) {
    Entity *entity = entity_new(kind, symbol(name), (Pos){0});
    entity->module = module;
    return table_add(module->definitions, entity);
}

static Entity *add_unboxed_tuple(Module *module, int size) {
    const char *name = size == 1 ? "(#_#)" : arena_format("(#%s#)", commas(size));
    Entity *type = add_undeclared(module, ENTITY_DATA, name);
    Entity *constructor = add_undeclared(module, ENTITY_CONSTRUCTOR, name);
    constructor->parent = type;
    VEC_PUSH(type->children, constructor);
    return type;
}

Module *wired_module_new(void) {
    Module *module = NEW(Module);
    module->name = symbol("Kerr.Wired");
    module->path = "<built in>";
    module->is_library = true;
    module->ast = NEW(AstModule);
    module->ast->name = module->name;
    module->ast->has_header = true;
    Block *body = module->ast->body = NEW(Block);

    Name variables[MAX_TUPLE_SIZE];
    for (int i = 0; i < MAX_TUPLE_SIZE; i++) {
        variables[i] = plain_name(arena_format("t%d", i + 1));
    }
    DataDecl *list = add_list(body);
    DataDecl *tuples[MAX_TUPLE_SIZE + 1];
    for (int size = 0; size <= MAX_TUPLE_SIZE; size++) {
        tuples[size] = size == 1 ? NULL : add_tuple(body, variables, size);
    }
    define_module(module, NULL, (LibraryProbe){0});
    resolve_module(module);

    wired.list = list->name.entity;
    wired_cons()->fixity = (Fixity){ASSOC_RIGHT, 5};
    wired.function = add_undeclared(module, ENTITY_DATA, "->");
    wired.equality = add_undeclared(module, ENTITY_CLASS, "~");
    wired.equality->fixity = (Fixity){ASSOC_NONE, 4};
    for (int size = 0; size <= MAX_TUPLE_SIZE; size++) {
        wired.tuples[size] = tuples[size] ? tuples[size]->name.entity : NULL;
        wired.unboxed_tuples[size] = add_unboxed_tuple(module, size);
    }
    return module;
}

Entity *wired_list_type(void) {
    return wired.list;
}

Entity *wired_nil(void) {
    return wired.list->children.items[0];
}

Entity *wired_cons(void) {
    return wired.list->children.items[1];
}

Entity *wired_function_type(void) {
    return wired.function;
}

Entity *wired_equality(void) {
    return wired.equality;
}

static Entity *of_size(Entity *const *types, int size) {
    if (size < 0 || size > MAX_TUPLE_SIZE || !types[size]) {
        INTERNAL_ERROR("there is no tuple of size %d", size);
    }
    return types[size];
}

Entity *wired_tuple_type(int size) {
    return of_size(wired.tuples, size);
}

Entity *wired_tuple_constructor(int size) {
    return wired_tuple_type(size)->children.items[0];
}

Entity *wired_unboxed_tuple_type(int size) {
    return of_size(wired.unboxed_tuples, size);
}

Entity *wired_unboxed_tuple_constructor(int size) {
    return wired_unboxed_tuple_type(size)->children.items[0];
}

int wired_tuple_size(const Entity *entity) {
    const Entity *type = entity->kind == ENTITY_CONSTRUCTOR ? entity->parent : entity;
    if (type->kind != ENTITY_DATA || !type->decl) {
        return -1;
    }
    int size = type->decl->data->params.count;
    return size <= MAX_TUPLE_SIZE && wired.tuples[size] == type ? size : -1;
}
