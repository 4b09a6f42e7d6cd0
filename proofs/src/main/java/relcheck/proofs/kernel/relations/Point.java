package relcheck.proofs.kernel.relations;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import relcheck.algebra.term.Sort;
import relcheck.algebra.term.Term;

/** An element of a carrier. One of a product sort is always a {@link Pair}, and one of the unit sort is {@link Unit}. */
public sealed interface Point {

    record Variable(int id, Sort sort) implements Point {}

    record Unit() implements Point {}

    record Pair(Point first, Point second) implements Point {}

    record Undefined() implements Point {}

    record Constructed(Term.Injection constructor, Point argument) implements Point {}

    /** The point of a sort whose components, below all products, are chosen by the function. */
    static Point of(Sort sort, Function<Sort, Point> component) {
        if (sort instanceof Sort.Product product) {
            return new Pair(of(product.first(), component), of(product.second(), component));
        }
        return sort instanceof Sort.Unit ? new Unit() : component.apply(sort);
    }

    static Point undefined(Sort sort) {
        return of(sort, component -> new Undefined());
    }

    default Point substitute(Function<Variable, Point> f) {
        if (this instanceof Pair pair) {
            return new Pair(pair.first.substitute(f), pair.second.substitute(f));
        } else if (this instanceof Constructed built) {
            return new Constructed(built.constructor, built.argument.substitute(f));
        }
        return this instanceof Variable variable ? f.apply(variable) : this;
    }

    /** The variables from left to right, each once. */
    default List<Variable> variables() {
        Set<Variable> variables = new LinkedHashSet<>();
        substitute(variable -> {
            variables.add(variable);
            return variable;
        });
        return List.copyOf(variables);
    }

    /** The most general substitution that makes two points of one sort equal, if there is one. */
    static Optional<UnaryOperator<Point>> unify(Point left, Point right) {
        if (left.equals(right)) {
            return Optional.of(point -> point);
        } else if (right instanceof Variable gone && !(left instanceof Variable other && other.id > gone.id)) {
            return left.variables().contains(gone)
                    ? Optional.empty()
                    : Optional.of(point -> point.substitute(variable -> variable.equals(gone) ? left : variable));
        } else if (left instanceof Variable) {
            return unify(right, left);
        } else if (left instanceof Pair a && right instanceof Pair b) {
            return unify(a.first, b.first)
                    .flatMap(f ->
                            unify(f.apply(a.second), f.apply(b.second)).map(g -> point -> g.apply(f.apply(point))));
        }
        return left instanceof Constructed a && right instanceof Constructed b && a.constructor.equals(b.constructor)
                ? unify(a.argument, b.argument)
                : Optional.empty();
    }
}
