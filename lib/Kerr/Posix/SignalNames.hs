{-# LANGUAGE CApiFFI #-}

-- | The signals, each by two names.
module Kerr.Posix.SignalNames where

import Foreign.C.Types (CInt (..))

type Signal = CInt

nullSignal :: Signal
nullSignal = 0

foreign import capi "signal.h value SIGHUP" sigHUP :: Signal
foreign import capi "signal.h value SIGHUP" lostConnection :: Signal
foreign import capi "signal.h value SIGINT" sigINT :: Signal
foreign import capi "signal.h value SIGINT" keyboardSignal :: Signal
foreign import capi "signal.h value SIGQUIT" sigQUIT :: Signal
foreign import capi "signal.h value SIGQUIT" keyboardTermination :: Signal
foreign import capi "signal.h value SIGILL" sigILL :: Signal
foreign import capi "signal.h value SIGILL" illegalInstruction :: Signal
foreign import capi "signal.h value SIGTRAP" sigTRAP :: Signal
foreign import capi "signal.h value SIGTRAP" breakpointTrap :: Signal
foreign import capi "signal.h value SIGABRT" sigABRT :: Signal
foreign import capi "signal.h value SIGABRT" internalAbort :: Signal
foreign import capi "signal.h value SIGBUS" sigBUS :: Signal
foreign import capi "signal.h value SIGBUS" busError :: Signal
foreign import capi "signal.h value SIGFPE" sigFPE :: Signal
foreign import capi "signal.h value SIGFPE" floatingPointException :: Signal
foreign import capi "signal.h value SIGKILL" sigKILL :: Signal
foreign import capi "signal.h value SIGKILL" killProcess :: Signal
foreign import capi "signal.h value SIGUSR1" sigUSR1 :: Signal
foreign import capi "signal.h value SIGUSR1" userDefinedSignal1 :: Signal
foreign import capi "signal.h value SIGSEGV" sigSEGV :: Signal
foreign import capi "signal.h value SIGSEGV" segmentationViolation :: Signal
foreign import capi "signal.h value SIGUSR2" sigUSR2 :: Signal
foreign import capi "signal.h value SIGUSR2" userDefinedSignal2 :: Signal
foreign import capi "signal.h value SIGPIPE" sigPIPE :: Signal
foreign import capi "signal.h value SIGPIPE" openEndedPipe :: Signal
foreign import capi "signal.h value SIGALRM" sigALRM :: Signal
foreign import capi "signal.h value SIGALRM" realTimeAlarm :: Signal
foreign import capi "signal.h value SIGTERM" sigTERM :: Signal
foreign import capi "signal.h value SIGTERM" softwareTermination :: Signal
foreign import capi "signal.h value SIGCHLD" sigCHLD :: Signal
foreign import capi "signal.h value SIGCHLD" processStatusChanged :: Signal
foreign import capi "signal.h value SIGCONT" sigCONT :: Signal
foreign import capi "signal.h value SIGCONT" continueProcess :: Signal
foreign import capi "signal.h value SIGSTOP" sigSTOP :: Signal
foreign import capi "signal.h value SIGSTOP" softwareStop :: Signal
foreign import capi "signal.h value SIGTSTP" sigTSTP :: Signal
foreign import capi "signal.h value SIGTSTP" keyboardStop :: Signal
foreign import capi "signal.h value SIGTTIN" sigTTIN :: Signal
foreign import capi "signal.h value SIGTTIN" backgroundRead :: Signal
foreign import capi "signal.h value SIGTTOU" sigTTOU :: Signal
foreign import capi "signal.h value SIGTTOU" backgroundWrite :: Signal
foreign import capi "signal.h value SIGURG" sigURG :: Signal
foreign import capi "signal.h value SIGURG" urgentDataAvailable :: Signal
foreign import capi "signal.h value SIGXCPU" sigXCPU :: Signal
foreign import capi "signal.h value SIGXCPU" cpuTimeLimitExceeded :: Signal
foreign import capi "signal.h value SIGXFSZ" sigXFSZ :: Signal
foreign import capi "signal.h value SIGXFSZ" fileSizeLimitExceeded :: Signal
foreign import capi "signal.h value SIGVTALRM" sigVTALRM :: Signal
foreign import capi "signal.h value SIGVTALRM" virtualTimerExpired :: Signal
foreign import capi "signal.h value SIGPROF" sigPROF :: Signal
foreign import capi "signal.h value SIGPROF" profilingTimerExpired :: Signal
foreign import capi "signal.h value SIGPOLL" sigPOLL :: Signal
foreign import capi "signal.h value SIGPOLL" pollableEvent :: Signal
foreign import capi "signal.h value SIGSYS" sigSYS :: Signal
foreign import capi "signal.h value SIGSYS" badSystemCall :: Signal
