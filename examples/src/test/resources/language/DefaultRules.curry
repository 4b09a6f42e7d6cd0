{-# OPTIONS_FRONTEND -F --pgmF=currypp --optF=defaultrules #-}
-- Default rules and deterministic operations.
module DefaultRules where

import Test.Prop

entry :: (Data k, Data v) => k -> [(k, v)] -> Maybe v
entry k (_ ++ (k, v) : _) = Just v
entry'default _ _         = Nothing

sign :: Int -> Int
sign n | n > 0 = 1
sign n | n < 0 = -1
sign'default _ = 0

occurs :: Data a => a -> [a] ->DET Bool
occurs x (_ ++ x : _) = True
occurs'default _ _    = False

eachRuleStillApplies = entry 'a' [('a', True), ('a', False)] <~> (Just True ? Just False)
defaultWhereNoneDoes = entry 'b' [('a', True)] -=- Nothing
choicesStayOutside   = sign (5 ? 0) <~~> (1 ? 0)
oneValueOnly         = (occurs 'a' "aa", occurs 'b' "aa") -=- (True, False)
