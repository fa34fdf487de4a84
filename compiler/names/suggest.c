#include "compiler/names/suggest.h"

#include <ctype.h>
#include <string.h>

#include "compiler/base/arena.h"

/* Where to look for a name that the user forgot to import, likeliest first. */
static const char *const everyday_modules[] = {
    "Prelude",
    "Data.List",
    "Data.Char",
    "Data.Maybe",
    "Control.Monad",
    "Data.Either",
    "Data.Ord",
    "Data.Function",
    "Data.Tuple",
    "Data.Bits",
    "Data.Int",
    "Data.Word",
    "Data.Ratio",
    "Data.Complex",
    "Data.Array",
    "Data.IORef",
    "Data.STRef",
    "Data.Foldable",
    "Data.Traversable",
    "Data.Functor",
    "Data.Functor.Identity",
    "Data.Monoid",
    "Control.Applicative",
    "Control.Parallel",
    "Control.DeepSeq",
    "Control.Parallel.Strategies",
    "Control.Monad.ST",
    "Control.Exception",
    "Control.Concurrent",
    "System.Environment",
    "System.IO",
    "System.IO.Unsafe",
    "System.Exit",
    "System.CPUTime",
    "System.Timeout",
    "Text.Printf",
    "Text.Read",
    "Numeric",
    "Debug.Trace",
    "Data.Map",
    "Data.Set",
    "Data.IntMap",
    "Data.IntSet",
    "Data.Array.ST",
    "Data.Array.Unboxed",
    "Data.List.NonEmpty",
    "Control.Monad.State",
    "Control.Monad.Reader",
    "Control.Monad.Writer",
    "System.Random",
};

enum {
    EVERYDAY_MODULE_COUNT = sizeof everyday_modules / sizeof everyday_modules[0],
    LONGEST_COMPARED = 64,
    FAR = 1000,
};

static int smaller(int a, int b) {
    return a < b ? a : b;
}

/* Counts insertions, deletions, replacements and swaps of neighbours, ignoring case. */
static int edit_distance(const char *a, const char *b) {
    int a_length = (int)strnlen(a, LONGEST_COMPARED);
    int b_length = (int)strnlen(b, LONGEST_COMPARED);
    if (a_length == LONGEST_COMPARED || b_length == LONGEST_COMPARED) {
        return FAR;
    }
    int cost[LONGEST_COMPARED][LONGEST_COMPARED];
    for (int i = 0; i <= a_length; i++) {
        for (int j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            bool same = tolower((unsigned char)a[i - 1]) == tolower((unsigned char)b[j - 1]);
            int best = smaller(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = smaller(best, cost[i - 1][j - 1] + (same ? 0 : 1));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                best = smaller(best, cost[i - 2][j - 2] + 1);
            }
            cost[i][j] = best;
        }
    }
    return cost[a_length][b_length];
}

/* A search for the nearest name. Of equals, the first offered wins. */
typedef struct Search {
    const char *wanted;
    const char *best;
    int limit; /* a candidate must be nearer than this */
} Search;

static Search search_for(const char *wanted) {
    size_t length = strlen(wanted);
    return (Search){.wanted = wanted, .limit = length < 3 ? 1 : length < 6 ? 2 : 3};
}

static void offer(Search *search, const char *candidate) {
    int distance = edit_distance(search->wanted, candidate);
    if (distance < search->limit) {
        search->best = candidate;
        search->limit = distance;
    }
}

static void offer_entities(Search *search, EntityVec entities, Namespace space) {
    VEC_EACH (i, entities) {
        if (namespace_of(entities.items[i]) == space && !entities.items[i]->is_made_up) {
            offer(search, entities.items[i]->name);
        }
    }
}

static const char *hint_from(const Search *search, Symbol qualifier) {
    if (!search->best) {
        return "";
    }
    Name name = {.qualifier = qualifier, .text = search->best};
    return arena_format("\nperhaps you meant `%s`", name_spelling(&name));
}

const char *suggest_among(EntityVec candidates, Namespace space, Symbol name) {
    Search search = search_for(name);
    offer_entities(&search, candidates, space);
    return hint_from(&search, NULL);
}

static bool has_last_component(const char *module, const char *component) {
    const char *dot = strrchr(module, '.');
    return strcmp(dot ? dot + 1 : module, component) == 0;
}

const char *suggest_module(Symbol name) {
    Search search = search_for(name);
    for (int i = 0; i < EVERYDAY_MODULE_COUNT; i++) {
        /* Haskell 98 called Data.List just List. */
        if (has_last_component(everyday_modules[i], name)) {
            search.best = everyday_modules[i];
            break;
        }
        if (strcmp(everyday_modules[i], name) != 0) {
            offer(&search, everyday_modules[i]);
        }
    }
    return hint_from(&search, NULL);
}

static const char *suggest_near_name(const Scope *scope, Namespace space, const Name *name) {
    Search search = search_for(name->text);
    for (int i = name->qualifier ? 0 : scope->shadows.count; i > 0; i--) {
        const Entity *local = scope->shadows.items[i - 1].entity;
        if (namespace_of(local) == space) {
            offer(&search, local->name);
        }
    }
    VEC_EACH (i, scope->views) {
        const View *view = &scope->views.items[i];
        if (name->qualifier ? view->qualifier == name->qualifier : !view->qualified_only) {
            offer_entities(&search, view->table->entities, space);
        }
    }
    return hint_from(&search, name->qualifier);
}

/* An import that is already there, but in the wrong form. */
static const char *suggest_changing_import(const Scope *scope, Namespace space, const Name *name) {
    VEC_EACH (i, scope->views) {
        const View *view = &scope->views.items[i];
        const EntityTable *exports = view->module->exports;
        if (!exports || view->module == scope->module || !table_find(exports, space, name->text) ||
            (name->qualifier && name->qualifier != view->qualifier)) {
            continue;
        }
        if (table_find(view->table, space, name->text)) {
            return arena_format("\nperhaps you meant `%s.%s`", view->qualifier, name->text);
        }
        return arena_format("\n%s exports it, but your import leaves it out", view->module->name);
    }
    return NULL;
}

static const char *suggest_unexported(const Scope *scope, Namespace space, const Name *name) {
    VEC_EACH (i, scope->views) {
        const Module *module = scope->views.items[i].module;
        if (module != scope->module && !module->is_library &&
            table_find(module->definitions, space, name->text) &&
            !table_find(module->exports, space, name->text)) {
            return arena_format("\n%s defines it, but does not export it", module->name);
        }
    }
    return NULL;
}

static const char *suggest_new_import(const Scope *scope, Namespace space, const Name *name) {
    for (int i = 0; i < EVERYDAY_MODULE_COUNT && !scope->module->is_library; i++) {
        const char *candidate = everyday_modules[i];
        bool same_name = name->qualifier && strcmp(candidate, name->qualifier) == 0;
        if (name->qualifier && !same_name && !has_last_component(candidate, name->qualifier)) {
            continue;
        }
        const Module *module = scope->probe.load(scope->probe.context, candidate);
        if (!module || !table_find(module->exports, space, name->text)) {
            continue;
        }
        if (!name->qualifier || same_name) {
            return arena_format("\nperhaps you need `import %s%s`", same_name ? "qualified " : "",
                                candidate);
        }
        return arena_format("\nperhaps you need `import qualified %s as %s`", candidate,
                            name->qualifier);
    }
    return NULL;
}

static bool knows_qualifier(const Scope *scope, Symbol qualifier) {
    VEC_EACH (i, scope->views) {
        if (scope->views.items[i].qualifier == qualifier) {
            return true;
        }
    }
    return false;
}

const char *suggest_for_unknown(const Scope *scope, Namespace space, const Name *name) {
    const char *import = suggest_changing_import(scope, space, name);
    if (!import) {
        import = suggest_unexported(scope, space, name);
    }
    if (!import) {
        import = suggest_new_import(scope, space, name);
    }
    if (!import && name->qualifier && !knows_qualifier(scope, name->qualifier)) {
        import = arena_format("\nno module is imported as %s", name->qualifier);
    }
    return arena_format("%s%s", import ? import : "", suggest_near_name(scope, space, name));
}
