-- | Exceptions that programs may name and throw, but that nothing in Kerr does.
module Kerr.Exception.Rare where

import Kerr.Exception

newtype RecUpdError = RecUpdError String
newtype TypeError = TypeError String
newtype CompactionFailed = CompactionFailed String
data AllocationLimitExceeded = AllocationLimitExceeded

instance Show RecUpdError where show (RecUpdError message) = message
instance Show TypeError where show (TypeError message) = message
instance Show CompactionFailed where show (CompactionFailed why) = "compaction failed: " ++ why
instance Show AllocationLimitExceeded where show _ = "allocation limit exceeded"

instance Exception RecUpdError
instance Exception TypeError
instance Exception CompactionFailed

instance Exception AllocationLimitExceeded where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException
