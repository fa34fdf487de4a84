-- | The bits of a file's mode.
module Kerr.Posix.Modes where

import Data.Bits ((.&.), (.|.))
import System.Posix.Types (FileMode)

unionFileModes, intersectFileModes :: FileMode -> FileMode -> FileMode
unionFileModes = (.|.)
intersectFileModes = (.&.)

ownerReadMode, ownerWriteMode, ownerExecuteMode, ownerModes :: FileMode
ownerReadMode = 0o400
ownerWriteMode = 0o200
ownerExecuteMode = 0o100
ownerModes = 0o700

groupReadMode, groupWriteMode, groupExecuteMode, groupModes :: FileMode
groupReadMode = 0o40
groupWriteMode = 0o20
groupExecuteMode = 0o10
groupModes = 0o70

otherReadMode, otherWriteMode, otherExecuteMode, otherModes :: FileMode
otherReadMode = 0o4
otherWriteMode = 0o2
otherExecuteMode = 0o1
otherModes = 0o7

nullFileMode, stdFileMode, accessModes, setUserIDMode, setGroupIDMode :: FileMode
nullFileMode = 0
stdFileMode = 0o666
accessModes = 0o777
setUserIDMode = 0o4000
setGroupIDMode = 0o2000

fileTypeModes, namedPipeMode, characterSpecialMode, directoryMode, blockSpecialMode :: FileMode
fileTypeModes = 0o170000
namedPipeMode = 0o10000
characterSpecialMode = 0o20000
directoryMode = 0o40000
blockSpecialMode = 0o60000

regularFileMode, symbolicLinkMode, socketMode :: FileMode
regularFileMode = 0o100000
symbolicLinkMode = 0o120000
socketMode = 0o140000
