package relcheck.proofs.kernel.relations;

import java.util.List;
import java.util.function.Function;
import relcheck.algebra.term.Arrow;
import relcheck.algebra.term.Formula;
import relcheck.algebra.term.Sort;

/** Says that these facts are never all true, whatever their points' variables stand for. */
public record Clause(List<Fact> facts) {
    /** No pair is in the left side and outside the right one. */
    public static Clause of(Formula.Inclusion inclusion) {
        Arrow ends = Arrow.of(inclusion.left());
        Function<Sort, Point> fresh = Semantics.variablesFrom(1);
        Point from = Point.of(ends.source(), fresh);
        Point to = Point.of(ends.target(), fresh);
        return new Clause(
                List.of(new Fact(true, from, inclusion.left(), to), new Fact(false, from, inclusion.right(), to)));
    }

    public List<Point.Variable> variables() {
        return facts.stream()
                .flatMap(fact -> fact.ends().variables().stream())
                .distinct()
                .toList();
    }
}
