{-# LANGUAGE CApiFFI #-}

-- | Limits on what this process may use.
module System.Posix.Resource
  ( Resource (..), ResourceLimit (..), ResourceLimits (..), getResourceLimit, setResourceLimit
  ) where

import Foreign.C.Types (CInt (..))
import Foreign.Marshal.Array (allocaArray, peekArray, withArray)
import Foreign.Ptr (Ptr)
import Kerr.Posix (call_)

foreign import ccall unsafe "getrlimit" cGetrlimit :: CInt -> Ptr Word -> IO CInt
foreign import ccall unsafe "setrlimit" cSetrlimit :: CInt -> Ptr Word -> IO CInt
foreign import capi "sys/resource.h value RLIMIT_CORE" coreFileSize :: CInt
foreign import capi "sys/resource.h value RLIMIT_CPU" cpuTime :: CInt
foreign import capi "sys/resource.h value RLIMIT_DATA" dataSize :: CInt
foreign import capi "sys/resource.h value RLIMIT_FSIZE" fileSize :: CInt
foreign import capi "sys/resource.h value RLIMIT_NOFILE" openFiles :: CInt
foreign import capi "sys/resource.h value RLIMIT_STACK" stackSize :: CInt
foreign import capi "sys/resource.h value RLIMIT_AS" totalMemory :: CInt

data Resource
  = ResourceCoreFileSize | ResourceCPUTime | ResourceDataSize | ResourceFileSize
  | ResourceOpenFiles | ResourceStackSize | ResourceTotalMemory
  deriving (Eq)

data ResourceLimit = ResourceLimitInfinity | ResourceLimitUnknown | ResourceLimit Integer
  deriving (Eq)

data ResourceLimits = ResourceLimits {softLimit, hardLimit :: ResourceLimit}
  deriving (Eq)

numberOf :: Resource -> CInt
numberOf resource = case resource of
  ResourceCoreFileSize -> coreFileSize
  ResourceCPUTime -> cpuTime
  ResourceDataSize -> dataSize
  ResourceFileSize -> fileSize
  ResourceOpenFiles -> openFiles
  ResourceStackSize -> stackSize
  ResourceTotalMemory -> totalMemory

getResourceLimit :: Resource -> IO ResourceLimits
getResourceLimit resource = allocaArray 2 $ \limits -> do
  call_ "getResourceLimit" (cGetrlimit (numberOf resource) limits)
  [soft, hard] <- map decode <$> peekArray 2 limits
  return (ResourceLimits soft hard)
  where
    decode limit =
      if limit == maxBound then ResourceLimitInfinity else ResourceLimit (toInteger limit)

setResourceLimit :: Resource -> ResourceLimits -> IO ()
setResourceLimit resource (ResourceLimits soft hard) =
  withArray [encode soft, encode hard] (call_ "setResourceLimit" . cSetrlimit (numberOf resource))
  where
    encode (ResourceLimit limit) = fromInteger limit
    encode _ = maxBound
