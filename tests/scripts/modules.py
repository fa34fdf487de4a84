"""What one module sees of another: instances, boot files and packages."""

from harness.support import Sandbox

USER = "module {0} where\nimport Class\n{1}\n{2} :: String\n{2} = name True\n"


def test_imported_instances_come_first(box: Sandbox) -> None:
    box.write("Class.hs", "module Class where\nclass Named a where name :: a -> String\n")
    box.write("A.hs", USER.format("A", 'instance Named Bool where name _ = "A"', "a"))
    box.write("B.hs", USER.format("B", 'instance Named Bool where name _ = "B"', "b"))
    box.write("C.hs", USER.format("C", "", "c"))
    box.write("Apart.hs", "import A\nimport B\nmain = putStrLn (a ++ b)\n")
    box.kerr("run", "-O0", "Apart.hs").exits(0).prints("AB\n")
    box.write("Both.hs", "import Class\nimport A\nimport B\nmain = putStrLn (name True)\n")
    box.kerr("check", "Both.hs").exits(1).complains("Both.hs:4:")
    # C imports no instance, and relies on A having been loaded before it.
    box.write("Ordered.hs", "import A\nimport C\nmain = putStrLn c\n")
    box.kerr("run", "-O0", "Ordered.hs").exits(0).prints("A\n")


def test_mistakes_in_boot_files(box: Sandbox) -> None:
    box.write("A.hs", "module A where\nimport B\na :: Int\na = b\n")
    box.write("B.hs", "module B where\nimport {-# SOURCE #-} A\nb :: Int\nb = const 1 a\n")
    box.kerr("check", "A.hs").exits(1).complains("B.hs:2:", "needs the file A.hs-boot")
    box.write("A.hs-boot", "module A where\nother :: Int\n")
    box.kerr("check", "A.hs").exits(1).complains("A.hs-boot:2:1", "no such function")
    box.write("A.hs-boot", "module A where\n")
    box.kerr("check", "A.hs").exits(1).complains("B.hs:4:13", "`a` is not in scope")
    box.write("A.hs-boot", "module A where\na :: Int\n")
    box.kerr("check", "A.hs").exits(0)
    box.kerr("check", "B.hs").exits(0)


def test_a_package_import_passes_a_module_of_ones_own(box: Sandbox) -> None:
    box.write("Data/Map.hs", 'module Data.Map (count) where\nimport "containers" Data.Map\ncount = size\n')
    box.write("Main.hs", 'import "this" Data.Map\nmain = print (count undefined)\n')
    box.kerr("check", "Main.hs").exits(0)
    box.write("Main.hs", 'import "base" Mine\nmain = return ()\n')
    box.kerr("check", "Main.hs").exits(1).complains("cannot find module Mine in package base")
