// Which package has a module that is missing, and what to type to get it.
#include "cli/project/plan.h"
#include "compiler/base/arena.h"

#include <fnmatch.h>

// For advice only, about packages that have not been fetched. The first match counts.
static const char *const well_known[][2] = {
    {"Control.Concurrent.Async", "async"},
    {"Control.Exception.Safe", "safe-exceptions"},
    {"Control.Monad.Catch*", "exceptions"},
    {"Control.Monad.IO.Unlift", "unliftio-core"},
    {"Control.Monad.Logic*", "logict"},
    {"Control.Monad.Loops", "monad-loops"},
    {"Control.Monad.Par", "monad-par"},
    {"Control.Monad.Par.*", "monad-par"},
    {"Control.Monad.Primitive", "primitive"},
    {"Data.Attoparsec*", "attoparsec"},
    {"Data.Binary*", "binary"},
    {"Data.CaseInsensitive", "case-insensitive"},
    {"Data.DList*", "dlist"},
    {"Data.Graph.Inductive*", "fgl"},
    {"Data.HashMap.*", "unordered-containers"},
    {"Data.HashSet", "unordered-containers"},
    {"Data.*PSQ", "psqueues"},
    {"Data.List.Split*", "split"},
    {"Data.Primitive*", "primitive"},
    {"Data.Scientific", "scientific"},
    {"Data.Tagged", "tagged"},
    {"Data.These*", "these"},
    {"Data.Vector.Algorithms*", "vector-algorithms"},
    {"Data.Vector*", "vector"},
    {"Options.Applicative*", "optparse-applicative"},
    {"Pipes", "pipes"},
    {"Prettyprinter*", "prettyprinter"},
    {"System.Random.MWC*", "mwc-random"},
    {"System.Random.SplitMix*", "splitmix"},
    {"System.Random.Stateful", "random"},
    {"Test.HUnit*", "HUnit"},
    {"Test.QuickCheck*", "QuickCheck"},
    {"Text.Megaparsec*", "megaparsec"},
    {"Text.Parsec*", "parsec"},
    {"Text.ParserCombinators.Parsec*", "parsec"},
};

static const Cabal *package_listing(CabalVec cabals, const char *field, const char *module) {
    VEC_EACH (i, cabals) {
        const Component *library = cabal_library(cabals.items[i], NULL);
        if (library != NULL &&
            words_contain(values_list(component_fields(library), field), module)) {
            return cabals.items[i];
        }
    }
    return NULL;
}

static const Cabal *present_package(Workspace *workspace, const char *field, const char *module) {
    const Cabal *cabal = package_listing(workspace->local, field, module);
    return cabal != NULL ? cabal : package_listing(workspace_vendored(workspace), field, module);
}

static const char *how_to_use(const Package *user, const char *package) {
    return user->name != NULL ? arena_format("add %s to build-depends", package)
                              : arena_format("pass `-package %s`", package);
}

const char *advise_on_missing_module(const Package *package, const char *module) {
    const Cabal *cabal = present_package(package->context, "exposed-modules", module);
    if (cabal != NULL) {
        bool is_listed_here = package->name != NULL && text_equals(package->name, cabal->name) &&
                              package->exposed.count > 0;
        return is_listed_here ? arena_format("%s lists it in exposed-modules", cabal->path)
                              : arena_format("the package %s has it: %s", cabal->name,
                                             how_to_use(package, cabal->name));
    }
    cabal = present_package(package->context, "other-modules", module);
    if (cabal != NULL) {
        return arena_format("%s lists it in other-modules, for that library's own use",
                            cabal->path);
    }
    for (size_t i = 0; i < sizeof well_known / sizeof *well_known; i++) {
        const char *name = well_known[i][1];
        if (fnmatch(well_known[i][0], module, 0) == 0) {
            return arena_format("the package %s has it: run `kerr fetch %s`, and %s", name, name,
                                how_to_use(package, name));
        }
    }
    return NULL;
}
