package relcheck.algebra.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** A statement about relations. */
public sealed interface Formula {
    /** {@code left <= right} */
    record Inclusion(Term left, Term right) implements Formula {}

    /** {@code left = right} */
    record Equation(Term left, Term right) implements Formula {}

    /** {@code total operand}, and the like. */
    record Has(Quality quality, Term operand) implements Formula {}

    enum Quality {
        TOTAL,
        UNIVALENT,
        INJECTIVE,
        SURJECTIVE;

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** This formula with each of its terms replaced by its image. */
    default Formula map(UnaryOperator<Term> f) {
        if (this instanceof Inclusion formula) {
            return new Inclusion(f.apply(formula.left), f.apply(formula.right));
        } else if (this instanceof Equation formula) {
            return new Equation(f.apply(formula.left), f.apply(formula.right));
        }
        Has has = (Has) this;
        return new Has(has.quality, f.apply(has.operand));
    }

    /** The terms of this formula, from left to right. */
    default List<Term> terms() {
        List<Term> terms = new ArrayList<>(2);
        map(term -> {
            terms.add(term);
            return term;
        });
        return terms;
    }
}
