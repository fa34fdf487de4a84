{-# LANGUAGE CPP, DerivingStrategies, GeneralizedNewtypeDeriving #-}

-- | POSIX's types, as they are on 64-bit Linux.
module System.Posix.Types where

import Data.Bits (Bits, FiniteBits)
import Data.Int
import Data.Ix (Ix)
import Data.Word
import Foreign.C.Types
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

#include "../../Foreign/C/Classes.inc"

newtype CBlkCnt = CBlkCnt Int64 deriving newtype (INTEGRAL)
newtype CBlkSize = CBlkSize Int64 deriving newtype (INTEGRAL)
newtype CCc = CCc Word8 deriving newtype (ARITHMETIC)
newtype CClockId = CClockId Int32 deriving newtype (INTEGRAL)
newtype CDev = CDev Word64 deriving newtype (INTEGRAL)
newtype CFsBlkCnt = CFsBlkCnt Word64 deriving newtype (INTEGRAL)
newtype CFsFilCnt = CFsFilCnt Word64 deriving newtype (INTEGRAL)
newtype CGid = CGid Word32 deriving newtype (INTEGRAL)
newtype CId = CId Word32 deriving newtype (INTEGRAL)
newtype CIno = CIno Word64 deriving newtype (INTEGRAL)
newtype CKey = CKey Int32 deriving newtype (INTEGRAL)
newtype CMode = CMode Word32 deriving newtype (INTEGRAL)
newtype CNfds = CNfds Word64 deriving newtype (INTEGRAL)
newtype CNlink = CNlink Word64 deriving newtype (INTEGRAL)
newtype COff = COff Int64 deriving newtype (INTEGRAL)
newtype CPid = CPid Int32 deriving newtype (INTEGRAL)
newtype CRLim = CRLim Word64 deriving newtype (INTEGRAL)
newtype CSocklen = CSocklen Word32 deriving newtype (INTEGRAL)
newtype CSpeed = CSpeed Word32 deriving newtype (ARITHMETIC)
newtype CSsize = CSsize Int64 deriving newtype (INTEGRAL)
newtype CTcflag = CTcflag Word32 deriving newtype (INTEGRAL)
newtype CUid = CUid Word32 deriving newtype (INTEGRAL)
newtype Fd = Fd CInt deriving newtype (INTEGRAL)
newtype CTimer = CTimer (Ptr ()) deriving newtype (Eq, Ord, Show, Storable)

type ByteCount = CSize
type ClockTick = CClock
type DeviceID = CDev
type EpochTime = CTime
type FileID = CIno
type FileMode = CMode
type FileOffset = COff
type GroupID = CGid
type Limit = CLong
type LinkCount = CNlink
type ProcessGroupID = CPid
type ProcessID = CPid
type UserID = CUid
