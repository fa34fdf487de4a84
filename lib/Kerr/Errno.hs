{-# LANGUAGE CApiFFI #-}

-- | The values of errno.
module Kerr.Errno where

import Foreign.C.Types (CInt (..))

newtype Errno = Errno CInt

instance Eq Errno where
  Errno a == Errno b = a == b && isValidErrno (Errno a)

-- | False for the errors that this system lacks.
isValidErrno :: Errno -> Bool
isValidErrno (Errno number) = number /= -1

eOK :: Errno
eOK = Errno 0

eBADRPC, eDIRTY, eFTYPE, ePROCLIM, ePROCUNAVAIL, ePROGMISMATCH, ePROGUNAVAIL,
  eRPCMISMATCH, eRREMOTE :: Errno
eBADRPC = Errno (-1)
eDIRTY = Errno (-1)
eFTYPE = Errno (-1)
ePROCLIM = Errno (-1)
ePROCUNAVAIL = Errno (-1)
ePROGMISMATCH = Errno (-1)
ePROGUNAVAIL = Errno (-1)
eRPCMISMATCH = Errno (-1)
eRREMOTE = Errno (-1)

foreign import capi "errno.h value E2BIG" e2BIG :: Errno
foreign import capi "errno.h value EACCES" eACCES :: Errno
foreign import capi "errno.h value EADDRINUSE" eADDRINUSE :: Errno
foreign import capi "errno.h value EADDRNOTAVAIL" eADDRNOTAVAIL :: Errno
foreign import capi "errno.h value EADV" eADV :: Errno
foreign import capi "errno.h value EAFNOSUPPORT" eAFNOSUPPORT :: Errno
foreign import capi "errno.h value EAGAIN" eAGAIN :: Errno
foreign import capi "errno.h value EALREADY" eALREADY :: Errno
foreign import capi "errno.h value EBADF" eBADF :: Errno
foreign import capi "errno.h value EBADMSG" eBADMSG :: Errno
foreign import capi "errno.h value EBUSY" eBUSY :: Errno
foreign import capi "errno.h value ECHILD" eCHILD :: Errno
foreign import capi "errno.h value ECOMM" eCOMM :: Errno
foreign import capi "errno.h value ECONNABORTED" eCONNABORTED :: Errno
foreign import capi "errno.h value ECONNREFUSED" eCONNREFUSED :: Errno
foreign import capi "errno.h value ECONNRESET" eCONNRESET :: Errno
foreign import capi "errno.h value EDEADLK" eDEADLK :: Errno
foreign import capi "errno.h value EDESTADDRREQ" eDESTADDRREQ :: Errno
foreign import capi "errno.h value EDOM" eDOM :: Errno
foreign import capi "errno.h value EDQUOT" eDQUOT :: Errno
foreign import capi "errno.h value EEXIST" eEXIST :: Errno
foreign import capi "errno.h value EFAULT" eFAULT :: Errno
foreign import capi "errno.h value EFBIG" eFBIG :: Errno
foreign import capi "errno.h value EHOSTDOWN" eHOSTDOWN :: Errno
foreign import capi "errno.h value EHOSTUNREACH" eHOSTUNREACH :: Errno
foreign import capi "errno.h value EIDRM" eIDRM :: Errno
foreign import capi "errno.h value EILSEQ" eILSEQ :: Errno
foreign import capi "errno.h value EINPROGRESS" eINPROGRESS :: Errno
foreign import capi "errno.h value EINTR" eINTR :: Errno
foreign import capi "errno.h value EINVAL" eINVAL :: Errno
foreign import capi "errno.h value EIO" eIO :: Errno
foreign import capi "errno.h value EISCONN" eISCONN :: Errno
foreign import capi "errno.h value EISDIR" eISDIR :: Errno
foreign import capi "errno.h value ELOOP" eLOOP :: Errno
foreign import capi "errno.h value EMFILE" eMFILE :: Errno
foreign import capi "errno.h value EMLINK" eMLINK :: Errno
foreign import capi "errno.h value EMSGSIZE" eMSGSIZE :: Errno
foreign import capi "errno.h value EMULTIHOP" eMULTIHOP :: Errno
foreign import capi "errno.h value ENAMETOOLONG" eNAMETOOLONG :: Errno
foreign import capi "errno.h value ENETDOWN" eNETDOWN :: Errno
foreign import capi "errno.h value ENETRESET" eNETRESET :: Errno
foreign import capi "errno.h value ENETUNREACH" eNETUNREACH :: Errno
foreign import capi "errno.h value ENFILE" eNFILE :: Errno
foreign import capi "errno.h value ENOBUFS" eNOBUFS :: Errno
foreign import capi "errno.h value ENODATA" eNODATA :: Errno
foreign import capi "errno.h value ENODEV" eNODEV :: Errno
foreign import capi "errno.h value ENOENT" eNOENT :: Errno
foreign import capi "errno.h value ENOEXEC" eNOEXEC :: Errno
foreign import capi "errno.h value ENOLCK" eNOLCK :: Errno
foreign import capi "errno.h value ENOLINK" eNOLINK :: Errno
foreign import capi "errno.h value ENOMEM" eNOMEM :: Errno
foreign import capi "errno.h value ENOMSG" eNOMSG :: Errno
foreign import capi "errno.h value ENONET" eNONET :: Errno
foreign import capi "errno.h value ENOPROTOOPT" eNOPROTOOPT :: Errno
foreign import capi "errno.h value ENOSPC" eNOSPC :: Errno
foreign import capi "errno.h value ENOSR" eNOSR :: Errno
foreign import capi "errno.h value ENOSTR" eNOSTR :: Errno
foreign import capi "errno.h value ENOSYS" eNOSYS :: Errno
foreign import capi "errno.h value ENOTBLK" eNOTBLK :: Errno
foreign import capi "errno.h value ENOTCONN" eNOTCONN :: Errno
foreign import capi "errno.h value ENOTDIR" eNOTDIR :: Errno
foreign import capi "errno.h value ENOTEMPTY" eNOTEMPTY :: Errno
foreign import capi "errno.h value ENOTSOCK" eNOTSOCK :: Errno
foreign import capi "errno.h value ENOTSUP" eNOTSUP :: Errno
foreign import capi "errno.h value ENOTTY" eNOTTY :: Errno
foreign import capi "errno.h value ENXIO" eNXIO :: Errno
foreign import capi "errno.h value EOPNOTSUPP" eOPNOTSUPP :: Errno
foreign import capi "errno.h value EPERM" ePERM :: Errno
foreign import capi "errno.h value EPFNOSUPPORT" ePFNOSUPPORT :: Errno
foreign import capi "errno.h value EPIPE" ePIPE :: Errno
foreign import capi "errno.h value EPROTO" ePROTO :: Errno
foreign import capi "errno.h value EPROTONOSUPPORT" ePROTONOSUPPORT :: Errno
foreign import capi "errno.h value EPROTOTYPE" ePROTOTYPE :: Errno
foreign import capi "errno.h value ERANGE" eRANGE :: Errno
foreign import capi "errno.h value EREMCHG" eREMCHG :: Errno
foreign import capi "errno.h value EREMOTE" eREMOTE :: Errno
foreign import capi "errno.h value EROFS" eROFS :: Errno
foreign import capi "errno.h value ESHUTDOWN" eSHUTDOWN :: Errno
foreign import capi "errno.h value ESOCKTNOSUPPORT" eSOCKTNOSUPPORT :: Errno
foreign import capi "errno.h value ESPIPE" eSPIPE :: Errno
foreign import capi "errno.h value ESRCH" eSRCH :: Errno
foreign import capi "errno.h value ESRMNT" eSRMNT :: Errno
foreign import capi "errno.h value ESTALE" eSTALE :: Errno
foreign import capi "errno.h value ETIME" eTIME :: Errno
foreign import capi "errno.h value ETIMEDOUT" eTIMEDOUT :: Errno
foreign import capi "errno.h value ETOOMANYREFS" eTOOMANYREFS :: Errno
foreign import capi "errno.h value ETXTBSY" eTXTBSY :: Errno
foreign import capi "errno.h value EUSERS" eUSERS :: Errno
foreign import capi "errno.h value EWOULDBLOCK" eWOULDBLOCK :: Errno
foreign import capi "errno.h value EXDEV" eXDEV :: Errno
