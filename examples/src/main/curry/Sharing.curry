-- Rewrites that are sound in Haskell, and what becomes of them under call-time choice.
module Sharing where

import Test.Prop
import Test.Relational

coin :: Bool
coin = True ? False

-- A binding that is used once may be inlined, and one that is used twice may not.
inlineOnce  = (let c = coin in not c) <=> not coin
inlineTwice = expectRefuted $ (let c = coin in (c, c)) <=> (coin, coin)

-- Sharing a call only ever removes results.
shareCall f x = (let y = f x in (y, y)) `approximates` (f x, f x)

-- A choice moves freely across a constructor, but not across a lambda.
choiceUnderJust x y = Just (x ? y) <=> (Just x ? Just y)
choiceUnderLambda   = expectRefuted $ (id ? not) <=> (\x -> (id ? not) x)

-- Fusion keeps the number of calls, so it keeps the results.
fuseMaps f g xs = map f (map g xs) <=> map (f . g) xs
