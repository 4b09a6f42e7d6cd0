import Test.Prop

mapFusion f g xs  = map f (map g xs) <=> map (f . g) xs
reverseTwice xs   = reverse (reverse xs) <=> xs
shareCall f x     = (f x, f x) <=> (let y = f x in (y, y))
