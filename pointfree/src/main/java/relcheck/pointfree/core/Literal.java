package relcheck.pointfree.core;

import java.math.BigInteger;

/** A constant of a built-in type. Strings are lists of characters. */
public sealed interface Literal extends Expr, Pattern {
    record Int(BigInteger value) implements Literal {}

    record Char(int codePoint) implements Literal {}

    /** A {@code Float}. It can be passed around, but no operation computes with it. */
    record Real(double value) implements Literal {}

    static Int of(long value) {
        return new Int(BigInteger.valueOf(value));
    }
}
