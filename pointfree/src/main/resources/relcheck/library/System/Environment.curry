-- The surroundings of a process. These have types but no values: a claim that needs one is left undecided.
module System.Environment (getArgs, getProgName, getHostname, getEnv, setEnv, unsetEnv, isPosix, isWindows) where

getArgs :: IO [String]
getArgs external

getProgName, getHostname :: IO String
getProgName, getHostname external

getEnv :: String -> IO String
getEnv external

setEnv :: String -> String -> IO ()
setEnv external

unsetEnv :: String -> IO ()
unsetEnv external

isPosix, isWindows :: Bool
isPosix, isWindows external
