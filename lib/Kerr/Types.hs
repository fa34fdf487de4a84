{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples #-}

-- | The data types that the language itself mentions, and the functions that need no class.
-- Each instance is beside its class.
module Kerr.Types where

import Kerr.Prim

infixr 9 .
infixr 5 :|
infixr 3 &&
infixr 2 ||
infixr 0 $, $!

data Bool = False | True
data Ordering = LT | EQ | GT
data Char = C# Char#
data Int = I# Int#
data Word = W# Word#
data Double = D# Double#
data Float = F# Float#

-- | IB holds only what IS cannot.
data Integer = IS Int# | IB BigNat#

-- | In lowest terms, with a positive denominator.
data Ratio a = !a :% !a

data Maybe a = Nothing | Just a
data Either a b = Left a | Right b
data NonEmpty a = a :| [a]

newtype IO a = IO (State# RealWorld -> (# State# RealWorld, a #))

type String = [Char]
type Rational = Ratio Integer
type FilePath = String

unIO :: IO a -> State# RealWorld -> (# State# RealWorld, a #)
unIO (IO action) = action

isTrue# :: Int# -> Bool
isTrue# 0# = False
isTrue# _ = True
{-# INLINE isTrue# #-}

-- | The position of a value's constructor in its declaration, from 0.
dataToTag :: a -> Int
dataToTag x = I# (dataToTag# x)

otherwise :: Bool
otherwise = True

(&&), (||) :: Bool -> Bool -> Bool
True && b = b
False && _ = False
True || _ = True
False || b = b

not :: Bool -> Bool
not True = False
not False = True

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g = \x -> f (g x)
{-# INLINE (.) #-}

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($), ($!) :: (a -> b) -> a -> b
f $ x = f x
f $! x = x `seq` f x

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step = go
  where
    go x = if done x then x else go (step x)

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

maybe :: b -> (a -> b) -> Maybe a -> b
maybe nothing _ Nothing = nothing
maybe _ just (Just x) = just x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either left _ (Left x) = left x
either _ right (Right y) = right y
