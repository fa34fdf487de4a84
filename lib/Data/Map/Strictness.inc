-- What sets the lazy and the strict interface of a map apart. IS_STRICT chooses.
--
--   STORE(f, x)      applies f to a value that is to be stored
--   STORED(x)        a pattern for such a value
--   KEPT(m)          a Maybe that holds one
--   ALL_KEPT(m)      a map of them, and ALL_KEPT_IN(m) a functor that holds such a map
--   RUNS             combines runs of equal keys
#if IS_STRICT
#define STORE(f, x) (f $! x)
#define STORED(x) (!x)
#define KEPT(m) (strictMaybe (m))
#define ALL_KEPT(m) (forceValues (m))
#define ALL_KEPT_IN(m) (fmap forceValues (m))
#define RUNS strictRuns
#else
#define STORE(f, x) (f (x))
#define STORED(x) x
#define KEPT(m) (m)
#define ALL_KEPT(m) (m)
#define ALL_KEPT_IN(m) (m)
#define RUNS lazyRuns
#endif
