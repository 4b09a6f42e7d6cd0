package relcheck.algebra.term;

import java.util.List;
import java.util.Map;

/** The sorts at the two ends of a relation. */
public record Arrow(Sort source, Sort target) {
    /** The ends of a well-sorted term in which each leaf is {@link Term.Sorted}. */
    public static Arrow of(Term term) {
        return new Arrow(end(term, true), end(term, false));
    }

    /** One end is found without the other, so that a chain of compositions is not walked in full. */
    private static Sort end(Term term, boolean source) {
        if (term instanceof Term.Sorted t) {
            return source ? t.source() : t.target();
        } else if (term instanceof Term.Compose t) {
            return end(source ? t.left() : t.right(), source);
        } else if (term instanceof Term.Converse t) {
            return end(t.operand(), !source);
        } else if (term instanceof Term.Under t) {
            return end(source ? t.left() : t.right(), false);
        } else if (term instanceof Term.Over t) {
            return end(source ? t.left() : t.right(), true);
        } else if (term instanceof Term.Parallel || (term instanceof Term.Tuple && !source)) {
            List<Term> parts = term.children();
            return new Sort.Product(end(parts.get(0), source), end(parts.get(1), source));
        }
        return end(term.children().get(0), source);
    }

    /** The leaf at these sorts. */
    public Term at(Term leaf) {
        return new Term.Sorted(leaf, source, target);
    }

    /** The pairs of sorts that must agree for this operator to be applied to operands with these ends. */
    public static List<Arrow> agreements(Term operator, List<Arrow> operands) {
        Arrow left = operands.get(0);
        Arrow right = operands.get(operands.size() - 1);
        Arrow sources = new Arrow(left.source, right.source);
        Arrow targets = new Arrow(left.target, right.target);
        if (operator instanceof Term.Compose || operator instanceof Term.Star || operator instanceof Term.Plus) {
            return List.of(new Arrow(right.source, left.target));
        } else if (operator instanceof Term.Union || operator instanceof Term.Meet) {
            return List.of(sources, targets);
        } else if (operator instanceof Term.Tuple || operator instanceof Term.Under) {
            return List.of(sources);
        }
        return operator instanceof Term.Over ? List.of(targets) : List.of();
    }

    /** The most general ends of a constant, over the sort variables 0 and 1. */
    public static Arrow general(Term.Constant constant) {
        Sort a = new Sort.Variable(0);
        Sort b = new Sort.Variable(1);
        return switch (constant) {
            case I, D, NF -> new Arrow(a, a);
            case O, L, U -> new Arrow(a, b);
            case N -> new Arrow(a, Sort.UNIT);
            case PI1 -> new Arrow(new Sort.Product(a, b), a);
            case PI2 -> new Arrow(new Sort.Product(a, b), b);
        };
    }

    /** Extends the substitution so that it turns these ends into the given ones, if that can be done. */
    public boolean match(Arrow instance, Map<Sort.Variable, Sort> substitution) {
        return Sorts.match(source, instance.source, substitution) && Sorts.match(target, instance.target, substitution);
    }

    public Arrow substitute(Map<Sort.Variable, Sort> substitution) {
        return new Arrow(Sorts.substitute(source, substitution), Sorts.substitute(target, substitution));
    }
}
