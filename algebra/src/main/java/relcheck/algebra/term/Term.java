package relcheck.algebra.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A term of relation algebra. Composition reads from left to right. */
public sealed interface Term {
    /** The constants, under the names that they have in the notation. */
    enum Constant implements Term {
        /** The identity. */
        I,
        /** The empty relation. */
        O,
        /** The universal relation. */
        L,
        /** Relates everything to the undefined value. */
        U,
        /** Relates everything to the unit. */
        N,
        /** Relates a value to each of its approximations. */
        D,
        /** The identity on values without an undefined part. */
        NF,
        PI1,
        PI2
    }

    /** A relation variable, bound by a law's quantifier or by {@link Mu}. */
    record Variable(String name) implements Term {}

    /** A relation that is defined elsewhere, such as a program's function. The qualifier may be empty. */
    record Defined(String qualifier, String name) implements Term {}

    /** The injection of a constructor, from the product of its arguments. The qualifier may be empty. */
    record Injection(String qualifier, String name) implements Term {}

    /** {@code left ; right} */
    record Compose(Term left, Term right) implements Term {}

    /** {@code left | right} */
    record Union(Term left, Term right) implements Term {}

    /** {@code left & right} */
    record Meet(Term left, Term right) implements Term {}

    /** {@code [left, right]} */
    record Tuple(Term left, Term right) implements Term {}

    /** {@code left || right} */
    record Parallel(Term left, Term right) implements Term {}

    /** {@code left \ right}, the greatest X with {@code left ; X <= right}. */
    record Under(Term left, Term right) implements Term {}

    /** {@code left / right}, the greatest X with {@code X ; right <= left}. */
    record Over(Term left, Term right) implements Term {}

    /** {@code operand^} */
    record Converse(Term operand) implements Term {}

    /** {@code -operand} */
    record Complement(Term operand) implements Term {}

    /** {@code operand+} */
    record Plus(Term operand) implements Term {}

    /** {@code operand*} */
    record Star(Term operand) implements Term {}

    /** {@code mu variable. body}, the least fixpoint. */
    record Mu(String variable, Term body) implements Term {}

    /** The operand at the given sorts, where they do not follow from its context. */
    record Sorted(Term operand, Sort source, Sort target) implements Term {}

    /** This term with each direct subterm replaced by its image. */
    default Term map(UnaryOperator<Term> f) {
        if (this instanceof Compose t) {
            return new Compose(f.apply(t.left), f.apply(t.right));
        } else if (this instanceof Union t) {
            return new Union(f.apply(t.left), f.apply(t.right));
        } else if (this instanceof Meet t) {
            return new Meet(f.apply(t.left), f.apply(t.right));
        } else if (this instanceof Tuple t) {
            return new Tuple(f.apply(t.left), f.apply(t.right));
        } else if (this instanceof Parallel t) {
            return new Parallel(f.apply(t.left), f.apply(t.right));
        } else if (this instanceof Under t) {
            return new Under(f.apply(t.left), f.apply(t.right));
        } else if (this instanceof Over t) {
            return new Over(f.apply(t.left), f.apply(t.right));
        } else if (this instanceof Converse t) {
            return new Converse(f.apply(t.operand));
        } else if (this instanceof Complement t) {
            return new Complement(f.apply(t.operand));
        } else if (this instanceof Plus t) {
            return new Plus(f.apply(t.operand));
        } else if (this instanceof Star t) {
            return new Star(f.apply(t.operand));
        } else if (this instanceof Mu t) {
            return new Mu(t.variable, f.apply(t.body));
        } else if (this instanceof Sorted t) {
            return new Sorted(f.apply(t.operand), t.source, t.target);
        }
        return this;
    }

    /** The direct subterms, from left to right. */
    default List<Term> children() {
        List<Term> children = new ArrayList<>(2);
        map(child -> {
            children.add(child);
            return child;
        });
        return children;
    }
}
