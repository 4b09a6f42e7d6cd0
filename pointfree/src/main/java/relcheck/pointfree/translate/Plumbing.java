package relcheck.pointfree.translate;

import relcheck.algebra.term.Term;
import relcheck.algebra.term.Term.Constant;

/** Builds terms in a short form. Each shortcut is a law of relation algebra, given beside it. */
final class Plumbing {
    private Plumbing() {}

    /** Nested to the right, and without identities. */
    static Term compose(Term left, Term right) {
        if (left == Constant.I || right == Constant.O) {
            return right;
        } else if (right == Constant.I || left == Constant.O) {
            return left;
        } else if (left instanceof Term.Compose chain) {
            return new Term.Compose(chain.left(), compose(chain.right(), right));
        }
        // P^ ; Q^ = (Q ; P)^ would do as well, but two matches side by side read better as one.
        if (left instanceof Term.Converse first
                && head(right) instanceof Term.Converse second
                && first.operand() instanceof Term.Parallel p
                && second.operand() instanceof Term.Parallel q
                && p.right() == Constant.I
                && q.left() == Constant.I) {
            return compose(new Term.Converse(new Term.Parallel(p.left(), q.right())), tail(right));
        }
        return new Term.Compose(left, right);
    }

    /** {@code R | O = R} */
    static Term union(Term left, Term right) {
        return left == Constant.O ? right : right == Constant.O ? left : new Term.Union(left, right);
    }

    static Term tuple(Term left, Term right) {
        Term first = head(left);
        Term second = head(right);
        if (first == Constant.PI1 && second == Constant.PI2) {
            // [pi1 ; R, pi2 ; S] = R || S
            return parallel(tail(left), tail(right));
        } else if (first.equals(second) && (first == Constant.PI1 || first == Constant.PI2)) {
            // [F ; R, F ; S] = F ; [R, S] for univalent F
            return compose(first, tuple(tail(left), tail(right)));
        }
        return new Term.Tuple(left, right);
    }

    /** {@code I || I = I} */
    static Term parallel(Term left, Term right) {
        return left == Constant.I && right == Constant.I ? left : new Term.Parallel(left, right);
    }

    private static Term head(Term term) {
        return term instanceof Term.Compose chain ? chain.left() : term;
    }

    private static Term tail(Term term) {
        return term instanceof Term.Compose chain ? chain.right() : Constant.I;
    }
}
