-- | Users and groups.
module System.Posix.User
  ( getRealUserID, getRealGroupID, getEffectiveUserID, getEffectiveGroupID, getGroups
  , getLoginName, getEffectiveUserName
  , GroupEntry (..), getGroupEntryForID, getGroupEntryForName
  , UserEntry (..), getUserEntryForID, getUserEntryForName
  , setUserID, setGroupID, setEffectiveUserID, setEffectiveGroupID, setGroups
  ) where

import Foreign.C.Error
import Foreign.C.String (CString, peekCString)
import Foreign.C.Types
import Foreign.Marshal.Alloc (alloca, allocaBytes)
import Foreign.Marshal.Array (allocaArray, peekArray, peekArray0, withArrayLen)
import Foreign.Ptr (Ptr, nullPtr)
import Foreign.Storable (peek, peekByteOff)
import Kerr.Posix
import System.IO.Error (doesNotExistErrorType)
import System.Posix.Types

foreign import ccall unsafe "getuid" getRealUserID :: IO UserID
foreign import ccall unsafe "getgid" getRealGroupID :: IO GroupID
foreign import ccall unsafe "geteuid" getEffectiveUserID :: IO UserID
foreign import ccall unsafe "getegid" getEffectiveGroupID :: IO GroupID
foreign import ccall unsafe "getgroups" cGetgroups :: CInt -> Ptr GroupID -> IO CInt
foreign import ccall "getlogin" cGetlogin :: IO CString
foreign import ccall "setuid" cSetuid :: UserID -> IO CInt
foreign import ccall "setgid" cSetgid :: GroupID -> IO CInt
foreign import ccall "seteuid" cSeteuid :: UserID -> IO CInt
foreign import ccall "setegid" cSetegid :: GroupID -> IO CInt
foreign import ccall "setgroups" cSetgroups :: Int -> Ptr GroupID -> IO CInt

getGroups :: IO [GroupID]
getGroups = do
  most <- call "getGroups" (cGetgroups 0 nullPtr)
  allocaArray (fromIntegral most) $ \groups -> do
    count <- call "getGroups" (cGetgroups most groups)
    peekArray (fromIntegral (min most count)) groups

getLoginName, getEffectiveUserName :: IO String
getLoginName = throwErrnoIfNull "getLoginName" cGetlogin >>= peekCString
getEffectiveUserName = userName <$> (getEffectiveUserID >>= getUserEntryForID)

setUserID, setEffectiveUserID :: UserID -> IO ()
setUserID = call_ "setUserID" . cSetuid
setEffectiveUserID = call_ "setEffectiveUserID" . cSeteuid

setGroupID, setEffectiveGroupID :: GroupID -> IO ()
setGroupID = call_ "setGroupID" . cSetgid
setEffectiveGroupID = call_ "setEffectiveGroupID" . cSetegid

setGroups :: [GroupID] -> IO ()
setGroups groups = withArrayLen groups (\count -> call_ "setGroups" . cSetgroups count)

-- Entries. The offsets are those of struct passwd and struct group on 64-bit Linux.

data GroupEntry = GroupEntry
  {groupName, groupPassword :: String, groupID :: GroupID, groupMembers :: [String]}
  deriving (Eq, Read, Show)

data UserEntry = UserEntry
  { userName, userPassword :: String
  , userID :: UserID
  , userGroupID :: GroupID
  , userGecos, homeDirectory, userShell :: String
  }
  deriving (Eq, Read, Show)

type Lookup = Ptr () -> CString -> Int -> Ptr (Ptr ()) -> IO CInt

foreign import ccall "getpwuid_r" userByID :: UserID -> Lookup
foreign import ccall "getpwnam_r" userByName :: CString -> Lookup
foreign import ccall "getgrgid_r" groupByID :: GroupID -> Lookup
foreign import ccall "getgrnam_r" groupByName :: CString -> Lookup

getUserEntryForID :: UserID -> IO UserEntry
getUserEntryForID = findEntry "getUserEntryForID" "user" peekUser . userByID

getUserEntryForName :: String -> IO UserEntry
getUserEntryForName name =
  withText "getUserEntryForName" name (findEntry "getUserEntryForName" "user" peekUser . userByName)

getGroupEntryForID :: GroupID -> IO GroupEntry
getGroupEntryForID = findEntry "getGroupEntryForID" "group" peekGroup . groupByID

getGroupEntryForName :: String -> IO GroupEntry
getGroupEntryForName name =
  withText "getGroupEntryForName" name $
    findEntry "getGroupEntryForName" "group" peekGroup . groupByName

findEntry :: String -> String -> (Ptr () -> IO a) -> Lookup -> IO a
findEntry location kind unpack search = withRoom 1024
  where
    withRoom room = allocaBytes 48 $ \entry -> allocaBytes room $ \texts -> alloca $ \result -> do
      errno <- Errno <$> search entry texts room result
      found <- peek result
      if | found /= nullPtr -> unpack entry
         | errno == eRANGE -> withRoom (room * 4)
         | errno == eOK -> failure location doesNotExistErrorType ("no such " ++ kind) Nothing
         | otherwise -> ioError (errnoToIOError location errno Nothing Nothing)

textAt :: Ptr () -> Int -> IO String
textAt entry offset =
  peekByteOff entry offset >>= \text -> if text == nullPtr then return "" else peekCString text

peekUser :: Ptr () -> IO UserEntry
peekUser entry = UserEntry <$> textAt entry 0 <*> textAt entry 8 <*> peekByteOff entry 16
  <*> peekByteOff entry 20 <*> textAt entry 24 <*> textAt entry 32 <*> textAt entry 40

peekGroup :: Ptr () -> IO GroupEntry
peekGroup entry = GroupEntry <$> textAt entry 0 <*> textAt entry 8 <*> peekByteOff entry 16
  <*> (peekByteOff entry 24 >>= peekArray0 nullPtr >>= mapM peekCString)
