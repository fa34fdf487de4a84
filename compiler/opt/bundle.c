// Bounds the number of variables that are live at once.
//
// Note [Bundles]
// Each frame and closure copies the variables that are live, so n of them across n calls would make
// code of size n * n. Where too many are live, some are packed into a bundle, which is an ordinary
// constructor, and read from it where they are used. Bundles are packed in turn, to form a tree.
//
// No code or closure is given a bundle unless it needs every variable in it: at a variable's last
// use, the bundles above it are taken apart. So nothing is kept alive for longer than before.
#include "compiler/base/map.h"
#include "compiler/core/walk.h"
#include "compiler/opt/facts.h"
#include "compiler/opt/passes.h"
#include "compiler/opt/spine.h"
#include "compiler/opt/terms.h"

#include <stdlib.h>

enum {
    MOST_UNBUNDLED = 80, // Code with no more live variables than this is left as it is.
    MOST_ALIKE = 7,      // Past that, only so many items of one size stay loose.
    BUNDLE_SIZE = 6,
    SOON = 8, // A variable that ends within so many uses is not worth packing.
};

typedef struct Item Item;
typedef VEC(Item *) ItemVec;

// A live variable, or a bundle. It is loose if it has no parent.
struct Item {
    CoreVar *name;     // In a bundle, it is valid only at the node where that was last opened.
    CoreVar *original; // NULL for a bundle.
    CoreCon *con;
    ItemVec members;
    Item *parent;
    int leaves;   // How many variables it holds.
    int last_use; // The earliest among those.
    bool is_gone;
    const Node *opened_at;
    const Node *counted_for; // The child of whose free variables it holds `hits`.
    int hits;
    const Node *given_to;
};

// A spine to be rewritten, and what is live at its start.
typedef struct {
    Node *start;
    ItemVec loose;
    bool is_crowded;
} Job;

typedef struct {
    Tree tree;
    VEC(Job) jobs;
    Map cons; // From the representations of a bundle's members.
    const Node *node;
    Core **hole; // Holds the node's expression. New code goes before it.
} Bundler;

static Item *new_leaf(CoreVar *var) {
    Item *item = NEW(Item);
    *item = (Item){.name = var, .original = var, .leaves = 1};
    item->last_use = tracked_of(var)->last_use;
    return item;
}

// Packing

static CoreCon *bundle_con(Bundler *bundler, ItemVec members) {
    char reps[BUNDLE_SIZE + 1] = {0};
    VEC_EACH (i, members) {
        reps[i] = (char)('a' + members.items[i]->name->rep);
    }
    CoreCon *con = map_get(&bundler->cons, symbol(reps));
    if (!con) {
        con = core_new_con(NEW(CoreData), symbol("Variables"));
        con->data->name = con->name;
        VEC_EACH (i, members) {
            VEC_PUSH(con->fields, ((CoreField){.rep = members.items[i]->name->rep}));
        }
        map_put(&bundler->cons, symbol(reps), con);
    }
    return con;
}

static Item *pack(Bundler *bundler, Item *const *members) {
    const Site *site = (*bundler->hole)->site;
    Item *bundle = NEW(Item);
    *bundle = (Item){.name = new_temporary(REP_LAZY, site), .last_use = members[0]->last_use};
    bundle->name->is_evaluated = true;
    CoreVec args = {0};
    for (int i = 0; i < BUNDLE_SIZE; i++) {
        Item *member = members[i];
        member->parent = bundle;
        bundle->leaves += member->leaves;
        if (member->last_use < bundle->last_use) {
            bundle->last_use = member->last_use;
        }
        VEC_PUSH(bundle->members, member);
        VEC_PUSH(args, core_var(site, member->name));
    }
    bundle->con = bundle_con(bundler, bundle->members);
    Core *let = core_let(site, bundle->name, core_con(site, bundle->con, args), *bundler->hole);
    *bundler->hole = let;
    bundler->hole = &let->body;
    return bundle;
}

// By size. Among equals, the longest lived come first.
static int compare_items(const void *left, const void *right) {
    const Item *a = *(Item *const *)left;
    const Item *b = *(Item *const *)right;
    if (a->leaves != b->leaves) {
        return a->leaves - b->leaves;
    }
    return a->last_use != b->last_use ? b->last_use - a->last_use : a->name->id - b->name->id;
}

// Packs items of equal size, which keeps the tree balanced. Returns whether there were any.
static bool pack_alike(Bundler *bundler, ItemVec *loose, int horizon) {
    qsort(loose->items, (size_t)loose->count, sizeof(Item *), compare_items);
    int count = loose->count;
    loose->count = 0;
    for (int i = 0; i < count;) {
        Item **run = &loose->items[i];
        bool is_crowd = i + MOST_ALIKE < count && run[MOST_ALIKE]->leaves == run[0]->leaves &&
                        run[MOST_ALIKE]->last_use >= horizon;
        loose->items[loose->count++] = is_crowd ? pack(bundler, run) : run[0];
        i += is_crowd ? BUNDLE_SIZE : 1;
    }
    return loose->count < count;
}

// Only items whose last use is at `horizon` or later are packed.
static void relieve(Bundler *bundler, Job *job, int horizon) {
    job->is_crowded |= job->loose.count > MOST_UNBUNDLED;
    for (bool packs = job->is_crowded; packs && job->loose.count > MOST_ALIKE;) {
        packs = pack_alike(bundler, &job->loose, horizon);
    }
}

// Unpacking

static CoreVar *name_of(Bundler *bundler, Item *item);

static void open_bundle(Bundler *bundler, Item *bundle) {
    if (bundle->opened_at == bundler->node) {
        return;
    }
    bundle->opened_at = bundler->node;
    const Site *site = (*bundler->hole)->site;
    Core *subject = core_var(site, name_of(bundler, bundle));
    CoreVarVec fields = {0};
    VEC_EACH (i, bundle->members) {
        CoreVar **name = &bundle->members.items[i]->name;
        CoreVar *field = core_new_var((*name)->name, (*name)->rep, (*name)->site);
        field->is_evaluated = (*name)->is_evaluated;
        VEC_PUSH(fields, *name = field);
    }
    *bundler->hole = match_con(site, subject, bundle->con, fields, *bundler->hole);
    bundler->hole = &(*bundler->hole)->alts.items[0].body;
}

static CoreVar *name_of(Bundler *bundler, Item *item) {
    if (item->parent) {
        open_bundle(bundler, item->parent);
    }
    return item->name;
}

// Drops an item. What shared a bundle with it becomes loose.
static void drop(Bundler *bundler, Job *job, Item *item) {
    Item *bundle = item->parent;
    if (bundle) {
        open_bundle(bundler, bundle);
        drop(bundler, job, bundle);
        VEC_EACH (i, bundle->members) {
            bundle->members.items[i]->parent = NULL;
            VEC_PUSH(job->loose, bundle->members.items[i]);
        }
    }
    item->is_gone = true;
}

// Children off the spine

static Item *copy_item(const Item *item, Item *parent) {
    Item *copy = NEW(Item);
    *copy = (Item){.name = item->name,
                   .original = item->original,
                   .con = item->con,
                   .parent = parent,
                   .leaves = item->leaves,
                   .last_use = item->last_use};
    VEC_EACH (i, item->members) {
        VEC_PUSH(copy->members, copy_item(item->members.items[i], copy));
    }
    return copy;
}

// The leaves for the child's free variables. Those that its parent binds go in `newest`.
static ItemVec free_leaves(const Bundler *bundler, const Node *child, ItemVec *newest) {
    ItemVec leaves = {0};
    for (int i = child->first; i < child->end; i++) {
        CoreVar *var = bundler->tree.uses.items[i];
        Tracked *tracked = tracked_of(var);
        if (tracked->depth >= child->depth) {
            continue;
        }
        tracked->item = tracked->item ? tracked->item : new_leaf(var);
        if (tracked->item->counted_for == child) {
            continue;
        }
        for (Item *item = tracked->item; item; item = item->parent) {
            item->hits = item->counted_for == child ? item->hits + 1 : 1;
            item->counted_for = child;
        }
        if (tracked->depth == bundler->node->depth) {
            VEC_PUSH(*newest, new_leaf(var));
        } else {
            VEC_PUSH(leaves, tracked->item);
        }
    }
    return leaves;
}

// The child gets each bundle that it needs all of, and the rest of its variables loose.
static void add_job(Bundler *bundler, Node *child, bool is_crowded) {
    Job job = {.start = child, .is_crowded = is_crowded};
    ItemVec newest = {0};
    ItemVec leaves = free_leaves(bundler, child, &newest);
    VEC_EACH (i, leaves) {
        Item *item = leaves.items[i];
        while (item->parent && item->parent->hits == item->parent->leaves) {
            item = item->parent;
        }
        if (item->given_to != child) {
            item->given_to = child;
            name_of(bundler, item);
            VEC_PUSH(job.loose, copy_item(item, NULL));
        }
    }
    if (child->is_closure) {
        relieve(bundler, &job, 0);
    }
    VEC_EACH (i, newest) {
        VEC_PUSH(job.loose, newest.items[i]);
    }
    VEC_PUSH(bundler->jobs, job);
}

// Spines

static void rename_atoms(Bundler *bundler, const Node *node) {
    VEC_EACH (i, node->atoms) {
        Core *atom = node->atoms.items[i];
        const Tracked *tracked = tracked_of(atom->var);
        if (tracked->is_tracked && tracked->depth < node->depth) {
            atom->var = name_of(bundler, tracked->item);
        }
    }
}

// Drops the variables whose last use is in this node, or in a child that comes before `next`.
static void drop_finished(Bundler *bundler, Job *job, const Node *next) {
    for (int i = bundler->node->first; i < next->first; i++) {
        const Tracked *tracked = tracked_of(bundler->tree.uses.items[i]);
        if (tracked->last_use == i && tracked->depth < bundler->node->depth) {
            drop(bundler, job, tracked->item);
        }
    }
    int kept = 0;
    VEC_EACH (i, job->loose) {
        if (!job->loose.items[i]->is_gone) {
            job->loose.items[kept++] = job->loose.items[i];
        }
    }
    job->loose.count = kept;
}

static void add_bound(Job *job, const Node *node, const Node *next) {
    VEC_EACH (i, node->bound) {
        Tracked *tracked = tracked_of(node->bound.items[i]);
        if (tracked->is_tracked && tracked->last_use >= next->first &&
            tracked->last_use < next->end) {
            VEC_PUSH(job->loose, tracked->item = new_leaf(node->bound.items[i]));
        }
    }
}

// Makes the item the one that its variables are found through.
static void adopt(Item *item) {
    if (item->original) {
        tracked_of(item->original)->item = item;
        item->last_use = tracked_of(item->original)->last_use;
    }
    VEC_EACH (i, item->members) {
        Item *member = item->members.items[i];
        adopt(member);
        if (i == 0 || member->last_use < item->last_use) {
            item->last_use = member->last_use;
        }
    }
}

static void run_job(Bundler *bundler, Job job) {
    for (int i = job.start->first; i < job.start->end; i++) {
        Tracked *tracked = tracked_of(bundler->tree.uses.items[i]);
        tracked->last_use = i;
        tracked->item = NULL;
    }
    VEC_EACH (i, job.loose) {
        adopt(job.loose.items[i]);
    }
    for (const Node *node = job.start;; node = VEC_LAST(node->children)) {
        bundler->node = node;
        bundler->hole = node->slot;
        rename_atoms(bundler, node);
        if (node->children.count == 0) {
            return;
        }
        for (int i = 0; i < node->children.count - 1; i++) {
            add_job(bundler, node->children.items[i], job.is_crowded);
        }
        const Node *next = VEC_LAST(node->children);
        drop_finished(bundler, &job, next);
        relieve(bundler, &job, next->first + SOON);
        add_bound(&job, node, next);
    }
}

void bundle_variables(CoreProgram *program) {
    notes_clear();
    Bundler bundler = {0};
    VEC_EACH (i, program->globals) {
        CoreVar *global = program->globals.items[i];
        if (core_count_nodes(global->value, MOST_UNBUNDLED) <= MOST_UNBUNDLED) {
            continue;
        }
        bundler.tree = tree_of_global(global);
        VEC_PUSH(bundler.jobs, ((Job){.start = bundler.tree.root}));
        while (bundler.jobs.count > 0) {
            run_job(&bundler, VEC_POP(bundler.jobs));
        }
    }
}
