package relcheck.pointfree.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A type of the core language. Synonyms are expanded, and class constraints have become dictionary parameters. The
 * variables of a definition's type are universally quantified, and are in scope in its body.
 */
public sealed interface Type {

    record Variable(int id) implements Type {}

    /** A type constructor, the arrow included, with all or some of its arguments. */
    record Named(Name name, List<Type> arguments) implements Type {
        public Named {
            arguments = List.copyOf(arguments);
        }
    }

    /** An application whose head is a variable. Build one with {@link #applyTo}. */
    record Applied(Type head, Type argument) implements Type {}

    static Type of(Name name, Type... arguments) {
        return new Named(name, List.of(arguments));
    }

    static Type arrow(Type parameter, Type result) {
        return of(Name.ARROW, parameter, result);
    }

    static Type arrows(List<Type> parameters, Type result) {
        Type type = result;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            type = arrow(parameters.get(i), type);
        }
        return type;
    }

    default Type applyTo(Type argument) {
        return this instanceof Named named
                ? new Named(
                        named.name,
                        Stream.concat(named.arguments.stream(), Stream.of(argument))
                                .toList())
                : new Applied(this, argument);
    }

    /** This type with each direct part replaced by its image. */
    default Type map(UnaryOperator<Type> f) {
        if (this instanceof Named named) {
            return new Named(named.name, named.arguments.stream().map(f).toList());
        }
        return this instanceof Applied applied ? f.apply(applied.head).applyTo(f.apply(applied.argument)) : this;
    }

    /** The direct parts, from left to right. */
    default List<Type> children() {
        if (this instanceof Applied applied) {
            return List.of(applied.head, applied.argument);
        }
        return this instanceof Named named ? named.arguments : List.of();
    }

    /** This type and all its parts, outermost first. */
    default Stream<Type> parts() {
        return Stream.concat(Stream.of(this), children().stream().flatMap(Type::parts));
    }

    default Type substitute(Map<Variable, Type> types) {
        return this instanceof Variable variable
                ? types.getOrDefault(variable, this)
                : map(part -> part.substitute(types));
    }

    /** New variables for those of this type, numbered in the order of their first occurrences. */
    default Map<Variable, Type> numbering() {
        Map<Variable, Type> numbers = new HashMap<>();
        parts().filter(Variable.class::isInstance)
                .forEach(variable -> numbers.putIfAbsent((Variable) variable, new Variable(numbers.size())));
        return numbers;
    }

    /** The same for all types that differ only in the names of their variables. */
    default Type numbered() {
        return substitute(numbering());
    }

    default boolean isArrow() {
        return this instanceof Named named && named.name.equals(Name.ARROW) && named.arguments.size() == 2;
    }

    /** The types to the left of all top-level arrows. */
    default List<Type> parameters() {
        List<Type> parameters = new ArrayList<>();
        for (Type rest = this; rest.isArrow(); rest = rest.after(1)) {
            parameters.add(rest.children().get(0));
        }
        return parameters;
    }

    /** The type that remains after that many arguments. */
    default Type after(int arguments) {
        return arguments == 0 ? this : children().get(1).after(arguments - 1);
    }

    /** The type that remains after all arguments. */
    default Type result() {
        return isArrow() ? after(1).result() : this;
    }
}
