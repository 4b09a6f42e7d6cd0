package relcheck.proofs.kernel.relations;

import java.util.function.UnaryOperator;
import relcheck.algebra.term.Term;

/** Says that a sorted term relates two points, or that it does not. */
public record Fact(boolean holds, Point from, Term relation, Point to) {
    public Fact negate() {
        return new Fact(!holds, from, relation, to);
    }

    public Fact map(UnaryOperator<Point> f) {
        return new Fact(holds, f.apply(from), relation, f.apply(to));
    }

    public Point ends() {
        return new Point.Pair(from, to);
    }
}
