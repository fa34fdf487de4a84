#include "compiler/base/arena.h"
#include "tests/opt/optimised.h"

#include <criterion/criterion.h>
#include <string.h>

static void expect_count(const char *core, const char *words, int expected) {
    cr_assert_eq(count_of(core, words), expected, "'%s' in:%s", words, core);
}

static void expect_some(const char *core, const char *words) {
    cr_assert_gt(count_of(core, words), 0, "no '%s' in:%s", words, core);
}

// A let of a constructor or function is printed "let !".
static int thunk_count(const char *core) {
    return count_of(core, "let ") - count_of(core, "let !");
}

Test(specialise, overloading_becomes_primitives) {
    const char *core = optimised_subject("square x = x * x\n"
                                         "subject :: Int -> Double -> (Int, Double)\n"
                                         "subject a b = (square a, square b)");
    expect_count(core, "%int_mul", 1);
    expect_count(core, "%double_mul", 1);
}

Test(specialise, polymorphic_recursion_ends) {
    const char *core = optimised_subject("nest :: Eq a => Int -> a -> Bool\n"
                                         "nest 0 x = x == x\n"
                                         "nest n x = nest (n - 1) [x] && nest (n - 1) (Just x)\n"
                                         "subject :: Int -> Bool\n"
                                         "subject n = nest n ()");
    expect_some(core, "nest");
}

Test(normalise, strict_numbers_are_stored_in_place) {
    const char *core = optimised_subject("data V = V !Double !Double\n"
                                         "subject :: V -> V\n"
                                         "subject (V x y) = V y (x + y)");
    expect_count(core, "D#", 0);
    expect_count(core, "%double_add", 1);
}

Test(simplify, constants_fold_and_wrap) {
    const char *core = optimised_subject("subject :: () -> Int\n"
                                         "subject _ = if 2 < (3 :: Int) then maxBound + 1 else 0");
    expect_some(core, "I# -9223372036854775808");
}

Test(simplify, a_pipeline_of_lists_is_one_loop) {
    const char *core =
        optimised_subject("subject :: Int -> Int\n"
                          "subject n = sum [x * y | x <- [1 .. n], odd x, y <- [1 .. x]]");
    expect_count(core, "let", 0);
    expect_some(core, "joinrec");
}

Test(simplify, shared_work_stays_outside_a_lambda) {
    const char *core = optimised_subject("subject :: [Int] -> Int -> Int\n"
                                         "subject xs = let total = sum xs in \\y -> y + total");
    expect_count(core, "let total", 1);
}

Test(simplify, a_function_that_unfolds_for_ever_is_left) {
    const char *core = optimised_subject("newtype R = R (R -> Int)\n"
                                         "apply r@(R f) = f r + 1\n"
                                         "subject :: () -> Int\n"
                                         "subject _ = apply (R apply)");
    expect_some(core, "apply");
}

Test(groups, a_knot_keeps_each_of_its_thunks) {
    const char *core =
        optimised_subject("subject :: Int -> Int\n"
                          "subject n = let { price = tax + n; tax = price * 2 } in price");
    expect_count(core, "price =", 1);
    expect_count(core, "tax =", 1);
}

Test(arity, an_action_takes_its_state_as_a_parameter) {
    const char *core = optimised_subject("subject :: IORef Int -> [Int] -> IO ()\n"
                                         "subject cell = mapM_ (\\x -> modifyIORef' cell (+ x))");
    expect_count(core, "letrec", 0);
    cr_assert_eq(thunk_count(core), 0, "%s", core);
}

Test(one_shot, a_state_function_is_called_with_its_state) {
    const char *core = optimised_subject("data T = L [Int] | N T T\n"
                                         "subject :: T -> Int\n"
                                         "subject t = walk t 0 where\n"
                                         "  walk (L xs) = let n = sum xs in \\s -> s + n\n"
                                         "  walk (N a b) = walk a . walk b");
    cr_assert_eq(thunk_count(core), 0, "%s", core);
}

Test(loops, a_function_argument_is_specialised) {
    const char *core = optimised_subject("each f [] = []\n"
                                         "each f (x : xs) = f x : each f xs\n"
                                         "subject :: [Int] -> [Int]\n"
                                         "subject xs = each (* 3) (each (+ 1) xs)");
    expect_count(core, "%int_mul", 1);
    expect_count(core, " f ", 0);
}

Test(branches, a_rejected_element_builds_no_thunk) {
    const char *core = optimised_subject("subject :: Int -> [Int]\n"
                                         "subject n = [x | x <- [1 .. n], x `rem` 7 == 0]");
    cr_assert_eq(thunk_count(core), 1, "%s", core);
}

Test(eager, a_lazy_counter_is_unboxed) {
    const char *core = optimised_subject("subject :: [a] -> Maybe Int\n"
                                         "subject = go 0 where\n"
                                         "  go n [] = Just n\n"
                                         "  go n (_ : xs) = go (n + 1) xs");
    cr_assert_eq(thunk_count(core), 0, "%s", core);
}

Test(eager, a_division_that_may_fail_stays_lazy) {
    const char *core = optimised_subject("subject :: Int -> Maybe Int\n"
                                         "subject n = n `seq` Just (100 `div` n)");
    cr_assert_eq(thunk_count(core), 1, "%s", core);
}

Test(strictness, nothing_moves_before_a_pseq) {
    const char *source =
        "subject :: [Int] -> Int -> Int\n"
        "subject xs a = let b = sum xs in a `pseq` (if a > 0 then b + 1 else b * a)";
    const char *core = optimised_subject(source);
    cr_assert_lt(strstr(core, "case a"), strstr(core, "case xs"), "%s", core);
}

Test(split, recursion_on_numbers_allocates_nothing) {
    const char *core = optimised_subject("subject :: Int -> (Int, Int)\n"
                                         "subject 0 = (1, 1)\n"
                                         "subject n = case subject (n - 1) of\n"
                                         "  (a, b) -> a `seq` b `seq` (b, a + b)");
    expect_some(core, "subject = \\ t:int");
    expect_some(core, "(# 1 1 #)");
}

Test(split, returning_a_thunk_stays_a_tail_call) {
    const char *core =
        optimised_subject("subject :: Int -> Int -> Int\n"
                          "subject 0 _ = 7\n"
                          "subject 1 later = later\n"
                          "subject n later = subject (n - 2) (later * n `div` later)");
    expect_some(core, "0 -> I# 7"); // Unboxing the result would put a case round the other branch.
}

// `costly` is recursive, and the loop is the only recursion in the subject.
static bool calls_costly_before_its_loop(const char *subject) {
    const char *core = optimised_subject(arena_format("{-# NOINLINE costly #-}\n"
                                                      "costly :: Int -> Int\n"
                                                      "costly n = if n < 2 then 1 else\n"
                                                      "  costly (n - 1) + costly (n - 2)\n"
                                                      "%s",
                                                      subject));
    expect_count(core, "costly", 1);
    expect_some(core, "rec");
    return strstr(core, "costly") < strstr(core, "rec");
}

Test(hoist, a_number_leaves_a_loop_that_it_does_not_depend_on) {
    const char *subjects[] = {
        "subject n xs = map (\\x -> x + costly n) xs",
        "subject n xs = [x * y | x <- xs, y <- [1 .. x], y < costly n]",
        "subject n xs = sum (map scale xs) where scale x = x * costly n",
        "subject n xs = mapM_ (\\x -> newIORef $! x + costly n) (xs :: [Int])",
    };
    for (size_t i = 0; i < sizeof subjects / sizeof *subjects; i++) {
        cr_expect(calls_costly_before_its_loop(subjects[i]), "%s", subjects[i]);
    }
}

Test(hoist, a_number_that_depends_on_the_loop_stays) {
    cr_assert_not(calls_costly_before_its_loop("subject :: Int -> [Int] -> [Int]\n"
                                               "subject n = map (\\x -> 1 + costly (n + x))"));
}

Test(hoist, a_later_clause_is_no_loop) {
    const char *core = optimised_subject("subject :: Bool -> Integer -> Int -> Integer\n"
                                         "subject True x 0 = x + 1\n"
                                         "subject False x 0 = x * 2\n"
                                         "subject t x n = subject t x (n - 1)");
    expect_count(core, "is_scalar", 0);
    cr_assert_eq(thunk_count(core), 0, "%s", core);
}

Test(hoist, a_recursive_call_is_never_computed_twice) {
    const char *core = optimised_subject("subject :: [Integer] -> Int -> Integer\n"
                                         "subject _ 0 = 1\n"
                                         "subject xs n = sum (map (* subject xs (n - 1)) xs)\n"
                                         "  + sum [x * subject xs (n - 2) | x <- xs]");
    expect_count(core, "is_scalar", 0);
}

Test(hoist, a_list_stays_in_its_loop) {
    const char *core = optimised_subject("{-# NOINLINE upto #-}\n"
                                         "upto :: Int -> [Int]\n"
                                         "upto n = if n == 0 then [] else n : upto (n - 1)\n"
                                         "subject :: Int -> [Int] -> [[Int]]\n"
                                         "subject n xs = map (\\x -> x : upto n) xs");
    expect_count(core, "upto", 1);
    expect_some(core, "rec");
    cr_assert_gt(strstr(core, "upto"), strstr(core, "rec"), "%s", core);
}

Test(hoist, a_type_is_no_number_for_being_named_like_one) {
    const char *core = optimised_subject("import Prelude hiding (Integer)\n"
                                         "data Integer = End | Digit Int Integer\n"
                                         "{-# NOINLINE upto #-}\n"
                                         "upto :: Int -> Integer\n"
                                         "upto n = if n == 0 then End else Digit n (upto (n - 1))\n"
                                         "subject :: Int -> [Int] -> [Integer]\n"
                                         "subject n xs = map (\\x -> Digit x (upto n)) xs");
    expect_some(core, "rec");
    cr_assert_gt(strstr(core, "upto"), strstr(core, "rec"), "%s", core);
}

Test(hoist, arithmetic_and_indexing_get_no_thunk) {
    const char *core =
        optimised_subject("import Data.Array\n"
                          "subject :: Array Int Int -> Int -> Int\n"
                          "subject a n = sum [i * (a ! n) + 9 `div` n | i <- [1 .. n]]");
    cr_assert_eq(thunk_count(core), 0, "%s", core);
}

// The two sums are matched by code that is too large to copy.
Test(dispatch, nested_constructors_are_not_built_to_be_matched) {
    const char *core = optimised_subject(
        "data T = A [Int] | B [Int] | C [Int] | D [Int]\n"
        "nest t = case t of { A x -> Left (Left x); B x -> Left (Right x);\n"
        "                     C x -> Right (Left x); D x -> Right (Right x) }\n"
        "subject t = either (either sum product) (either maximum minimum) (nest t)");
    expect_count(core, "Left", 0);
    expect_count(core, "Right", 0);
}

Test(specialise, a_deep_dictionary_that_does_not_grow_is_resolved) {
    const char *core =
        optimised_subject("class Size a where size :: a -> Int\n"
                          "instance Size Int where size = id\n"
                          "newtype W a = W a\n"
                          "instance Size a => Size (W a) where size (W x) = size x + 1\n"
                          "subject :: W (W (W (W (W (W (W (W (W (W (W (W Int))))))))))) -> Int\n"
                          "subject x = size x");
    expect_count(core, "size", 0);
    expect_count(core, "int_add", 12);
}

Test(dispatch, a_generic_rnf_builds_nothing) {
    const char *core = optimised_subject(
        "import Control.DeepSeq\n"
        "import GHC.Generics\n"
        "data T = A [Int] | B Int String Bool | C | D (Maybe [Int]) | E [[Int]] Int Int Int Int\n"
        "  deriving Generic\n"
        "instance NFData T\n"
        "subject :: T -> ()\n"
        "subject x = rnf x");
    expect_count(core, "rnf", 0);
    expect_count(core, "L1", 0);
    expect_count(core, ":*:", 0);
}

Test(patterns, a_loop_that_takes_spec_builds_no_state) {
    const char *core =
        optimised_subject("import GHC.Types (SPEC (..))\n"
                          "subject :: Int -> Int\n"
                          "subject n = go SPEC 0 (Left (Just n))\n"
                          "  where go s total state = s `seq` total `seq` case state of\n"
                          "          Left (Just k) | k > 0 -> go SPEC total (Right (k, k - 1))\n"
                          "                        | otherwise -> go SPEC total (Left Nothing)\n"
                          "          Left Nothing -> total\n"
                          "          Right (x, k) -> go SPEC (total + x) (Left (Just k))");
    expect_count(core, "Left", 0);
    expect_count(core, "Just", 0);
    expect_count(core, "let ", 0);
}
