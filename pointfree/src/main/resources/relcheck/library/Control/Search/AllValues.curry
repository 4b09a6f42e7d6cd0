-- Search as an I/O action, so these have types but no values.
module Control.Search.AllValues (getAllValues, getOneValue, getAllFailures) where

getAllValues :: a -> IO [a]
getAllValues external

getOneValue :: a -> IO (Maybe a)
getOneValue external

getAllFailures :: a -> (a -> Bool) -> IO [a]
getAllFailures external
