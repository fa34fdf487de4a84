// The types and classes whose kinds a declaration's own kind depends on.
#include "compiler/types/elaborate.h"

static void add_type(EntityVec *found, const AstType *ast);

static void add_types(EntityVec *found, AstTypeVec types) {
    VEC_EACH (i, types) {
        add_type(found, types.items[i]);
    }
}

static void add_binders(EntityVec *found, TypeBinderVec binders) {
    VEC_EACH (i, binders) {
        add_type(found, binders.items[i].kind);
    }
}

static void add_type(EntityVec *found, const AstType *ast) {
    if (!ast) {
        return;
    }
    if (ast->kind == AST_TYPE_CON) {
        // A constructor goes with its type, a data instance with its family, and that with its
        // class.
        Entity *entity = ast->name.entity;
        while (entity->parent) {
            entity = entity->parent;
        }
        if (entity->decl) {
            VEC_PUSH(*found, entity);
        }
    }
    add_binders(found, ast->binders);
    add_types(found, ast->context);
    add_types(found, ast->items);
    add_type(found, ast->left);
    add_type(found, ast->right);
}

static void add_data(EntityVec *found, const DataDecl *data, bool header_only) {
    add_binders(found, data->params);
    add_type(found, data->kind);
    if (header_only) {
        return;
    }
    add_types(found, data->context);
    VEC_EACH (i, data->constructors) {
        const ConDecl *con = data->constructors.items[i];
        add_binders(found, con->existentials);
        add_types(found, con->context);
        VEC_EACH (j, con->fields) {
            add_type(found, con->fields.items[j].type);
        }
        add_type(found, con->result);
    }
}

static void add_family(EntityVec *found, const FamilyDecl *family, bool header_only) {
    add_binders(found, family->params);
    add_type(found, family->kind);
    for (int i = 0; !header_only && i < family->equations.count; i++) {
        add_binders(found, family->equations.items[i]->binders);
        add_type(found, family->equations.items[i]->left);
        add_type(found, family->equations.items[i]->right);
    }
}

static void add_class(EntityVec *found, const Entity *entity, bool header_only) {
    add_binders(found, entity->decl->class_decl->params);
    VEC_EACH (i, entity->associated) {
        add_family(found, entity->associated.items[i]->decl->family, true);
    }
    if (header_only) {
        return;
    }
    add_types(found, entity->decl->class_decl->context);
    VEC_EACH (i, entity->children) {
        add_type(found, entity->children.items[i]->signature);
    }
}

EntityVec kind_dependencies(const Entity *entity, bool header_only) {
    EntityVec found = {0};
    add_type(&found, entity->signature);
    if (entity->kind == ENTITY_DATA) {
        add_data(&found, entity->decl->data, header_only);
    } else if (entity->kind == ENTITY_FAMILY) {
        add_family(&found, entity->decl->family, header_only);
    } else if (entity->kind == ENTITY_CLASS) {
        add_class(&found, entity, header_only);
    } else {
        add_binders(&found, entity->decl->synonym->params);
        add_type(&found, entity->decl->synonym->type);
    }
    return found;
}
