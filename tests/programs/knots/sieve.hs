-- isPrime ends in a call to the library, and so has no frame of its own on the cycle.
primes :: [Int]
primes = 2 : filter isPrime [3 ..]

isPrime :: Int -> Bool
isPrime n = all (\p -> n `mod` p /= 0) (takeWhile (<= n) primes)

main :: IO ()
main = print (take 5 primes)
