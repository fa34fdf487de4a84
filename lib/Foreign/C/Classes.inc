-- The classes that the number types of C derive.

#define ARITHMETIC Eq, Ord, Show, Read, Enum, Num, Real, Storable
#define INTEGRAL ARITHMETIC, Bounded, Integral, Bits, FiniteBits, Ix
#define FLOATING ARITHMETIC, Fractional, Floating, RealFrac, RealFloat
