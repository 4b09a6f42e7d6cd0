package relcheck.analyzer.values;

import relcheck.pointfree.core.Literal;
import relcheck.pointfree.core.Name;

/** What stands at the root of a value. */
public sealed interface Symbol {
    /** {@code u}: failure, an error, or divergence. */
    record Undefined() implements Symbol {}

    /** Not computed within the limits. It is {@code u} in a lower bound, and anything in an upper bound. */
    record Cut() implements Symbol {}

    /** A part of the input that has not been chosen yet. What holds of a hole holds of all that can fill it. */
    record Hole(int number) implements Symbol {}

    /** A cut whose cause is that the computation needs to look into a hole. */
    record Awaiting(int hole) implements Symbol {}

    record Constructor(Name name) implements Symbol {}

    record Constant(Literal literal) implements Symbol {}

    /** A function value; its children are the arguments that it already has. */
    record Closure(Name head, boolean isConstructor, int missing) implements Symbol {}
}
