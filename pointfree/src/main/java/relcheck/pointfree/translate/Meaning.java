package relcheck.pointfree.translate;

import relcheck.pointfree.core.Definition;
import relcheck.pointfree.core.Literal;
import relcheck.pointfree.core.Name;
import relcheck.pointfree.core.Operation;

/** What a named relation in a translated term stands for. */
public sealed interface Meaning {
    /** A function of the program. */
    record Function(Definition definition) implements Meaning {}

    record Constructor(Name name, int arity) implements Meaning {}

    record Constant(Literal literal) implements Meaning {}

    /** The constructor of the function values that hold that many arguments of {@code head}. */
    record Closure(Name head, boolean isConstructor, int held, int missing) implements Meaning {}

    /** Applies a function value: it adds the argument to a closure, or calls the function with its last one. */
    record Application() implements Meaning {}

    /** Arithmetic, {@code seq} or {@code &}. Like a function, it includes {@code U}. */
    record Builtin(Operation operation) implements Meaning {}

    /** Something that has no relation, because it is not monotone or not supported. */
    record Outside(String feature) implements Meaning {}
}
