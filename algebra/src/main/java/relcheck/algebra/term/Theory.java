package relcheck.algebra.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The data sorts, injections and defined relations that terms may speak of. The carrier of a data sort holds {@code u}
 * and the finite terms over its injections. The defined relations are the least solution of their equations.
 */
public interface Theory {
    /** No names at all: the theory of arbitrary relations. */
    Theory EMPTY = new Theory() {};

    /** The injection or defined relation that a user's name stands for. It may be qualified, as in {@code M.f}. */
    default Optional<Term> relation(String name) {
        return Optional.empty();
    }

    /** The data sort that a user's name stands for, applied to as many variables as it takes. */
    default Optional<Sort.Data> sort(String name) {
        return Optional.empty();
    }

    /** The most general ends of an injection or a defined relation. */
    default Optional<Arrow> arrow(Term name) {
        return Optional.empty();
    }

    /**
     * The right side of a defined relation's equation: a sorted term without free variables, monotone in all defined
     * relations, over the sort variables of {@link #arrow} alone. Empty if nothing is known of the relation.
     */
    default Optional<Term> definition(Term.Defined name) {
        return Optional.empty();
    }

    /** All injections into a data sort. Empty if they cannot be listed. */
    default Optional<List<Term.Injection>> constructors(Sort.Data sort) {
        return Optional.empty();
    }

    /** Whether all injections into this sort are constants, even if they cannot be listed. */
    default boolean isFlat(Sort.Data sort) {
        return false;
    }

    /** The sort of the argument of an injection into the given sort, unless it leads elsewhere. */
    default Optional<Sort> argument(Term.Injection injection, Sort target) {
        Map<Sort.Variable, Sort> sorts = new HashMap<>();
        return arrow(injection)
                .filter(arrow -> Sorts.match(arrow.target(), target, sorts))
                .filter(arrow -> Sorts.parts(arrow.source()).stream()
                        .allMatch(part -> !(part instanceof Sort.Variable) || sorts.containsKey(part)))
                .map(arrow -> Sorts.substitute(arrow.source(), sorts));
    }
}
