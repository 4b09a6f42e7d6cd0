-- The other name under which CurryCheck's properties are imported.
module Test.EasyCheck (module Test.Prop) where

import Test.Prop
