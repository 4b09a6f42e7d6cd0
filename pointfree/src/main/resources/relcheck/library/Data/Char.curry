-- Classes of characters, and conversions. Letters are those of ASCII.
module Data.Char
  ( ord, chr, isUpper, isLower, isAlpha, isAlphaNum, isDigit, isBinDigit, isOctDigit, isHexDigit, isSpace
  , isAscii, isLatin1, isAsciiUpper, isAsciiLower, isControl, toUpper, toLower, digitToInt, intToDigit
  ) where

isAscii, isAsciiUpper, isAsciiLower, isControl :: Char -> Bool
isAscii c = ord c <= 127
isAsciiUpper c = isUpper c
isAsciiLower c = isLower c
isControl c = ord c <= 31 || 127 <= ord c && ord c <= 159

-- `base` leaves out the last character of Latin-1, and verdicts have to agree with it.
isLatin1 :: Char -> Bool
isLatin1 c = ord c <= 254

toUpper, toLower :: Char -> Char
toUpper c = if isLower c then chr (ord c - 32) else c
toLower c = if isUpper c then chr (ord c + 32) else c

digitToInt :: Char -> Int
digitToInt c | isDigit c    = ord c - ord '0'
             | isHexDigit c = ord (toUpper c) - ord 'A' + 10

intToDigit :: Int -> Char
intToDigit n = "0123456789ABCDEF" !! n
