#include <criterion/criterion.h>

#include "tests/names/support.h"

Test(modules, an_import_brings_only_what_is_exported) {
    names_load("import Shapes\nit = (Dot, Box, width, Shapes.area)\n");
    names_expect_error("import Shapes\nit = Line\n", "Shapes defines it, but does not export it");
    names_expect_error("import Shapes (secret)\n", "module Shapes does not export `secret`");
    names_expect_error("import Shapes (Shape(Line))\n", "module Shapes does not export `Line`");
    names_expect_error("import Shapes (Dot)\n", "list it with its type, as in `Shape(Dot)`");
}

Test(modules, import_lists_select_and_hide) {
    names_load("import Shapes (Box(..))\nit = (Box, width)\n");
    names_load("import Shapes hiding (Dot, absent)\ndata T = Dot\nit = (Dot, area)\n");
    names_expect_error("import Shapes (Box)\nit = Box\n", "your import leaves it out");
    names_expect_error("import Shapes hiding (Box(..))\nit = width\n", "`width` is not in scope");
}

Test(modules, qualified_imports_need_their_qualifier) {
    names_load("import qualified Shapes as S\narea = (S.area, area, Main.area)\n");
    names_expect_error("import qualified Shapes as S\nit = area\n", "perhaps you meant `S.area`");
    names_expect_error("import Shapes as S\nit = Shapes.area\n", "no module is imported as Shapes");
}

Test(modules, a_clash_matters_only_where_the_name_is_used) {
    names_load("import Shapes\narea = ()\nf area = area\n");
    names_expect_error("import Shapes\narea = ()\nit = area\n",
                       "`area` is ambiguous\nit could be `Main.area`, defined at line 2\n"
                       "or `Shapes.area`, imported from Shapes");
}

Test(modules, a_reexport_is_the_same_entity) {
    names_load("import Both\nimport Shapes\nit = (area, own)\n");
    names_expect_error("import Both\nit = Dot\n", "`Dot` is not in scope");
}

Test(modules, export_lists_are_checked) {
    names_expect_error("module M (f) where\n", "the exported name `f` is not in scope");
    names_expect_error("module M (module N) where\n", "module N is exported but not imported");
    names_expect_error("module M (T(B)) where\ndata T = A\n", "`B` is not a constructor or field");
    names_expect_error("module M (module M, module Shapes) where\nimport Shapes\narea = ()\n",
                       "two different things are exported as `area`");
}

Test(modules, cycles_are_refused) {
    names_expect_error("import A\n", "B.hs:2:8: error: these imports form a cycle: "
                                     "A imports B, which imports A");
}

Test(modules, a_file_must_hold_the_module_that_it_is_named_for) {
    names_expect_error("import Misnamed\n", "as module Misnamed, but it holds module Other");
    names_expect_error("import Absent\n", "cannot find module Absent");
}

Test(modules, a_users_module_does_not_disturb_the_library) {
    Module *module = names_load_with_library("import qualified Kerr.Types as T\nmain = T.not\n");
    cr_expect_not(names_body(module, "main")->name.entity->module->is_library);
    cr_expect(builtin_value("not")->module->is_library);
}

Test(modules, an_unknown_name_suggests_an_import) {
    names_expect_error_with_library("main = nub\n", "perhaps you need `import Data.List`");
    names_expect_error_with_library("main = List.nub\n", "`import qualified Data.List as List`");
    names_expect_error_with_library("import List\n", "perhaps you meant `Data.List`");
    names_expect_error_with_library("mian = ()\n", "does not define `main`\nperhaps you meant");
}
