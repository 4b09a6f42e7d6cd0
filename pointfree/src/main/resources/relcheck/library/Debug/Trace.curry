-- Tracing performs I/O, so these have types but no values.
module Debug.Trace (trace, traceId, traceShow, traceShowId, traceIO, assert, assertIO) where

trace :: String -> a -> a
trace external

traceId :: String -> String
traceId external

traceShow :: Show a => a -> b -> b
traceShow external

traceShowId :: Show a => a -> a
traceShowId external

traceIO :: String -> IO ()
traceIO external

assert :: Bool -> String -> a -> a
assert external

assertIO :: Bool -> String -> IO ()
assertIO external
