package relcheck.proofs.kernel.relations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import relcheck.algebra.term.Law;
import relcheck.algebra.term.Sort;
import relcheck.algebra.term.Term;
import relcheck.algebra.term.Terms;

/**
 * A step, and a proof for each goal that it leaves. A proof is mere data until {@link Theorem#check} accepts it. Steps
 * name facts and clauses by number. What a step adds is numbered from its {@code label} on.
 */
public record Proof(Step step, List<Proof> premises) {
    public Proof {
        premises = List.copyOf(premises);
    }

    public sealed interface Step {}

    public record Clash(int fact, int denial) implements Step {}

    public record Open(int label, int fact) implements Step {}

    public record Witness(int label, int denial, int choice, Optional<Point> middle) implements Step {}

    public record Apply(int label, int clause, List<Point> points) implements Step {
        public Apply {
            points = List.copyOf(points);
        }
    }

    public record Induct(int label, int fact, boolean fromRight, List<Integer> context) implements Step {
        public Induct {
            context = List.copyOf(context);
        }
    }

    public record Cite(int label, Theorem theorem, Map<Sort.Variable, Sort> sorts, Map<String, Term> relations)
            implements Step {
        public Cite {
            sorts = Map.copyOf(sorts);
            relations = Map.copyOf(relations);
        }

        public Law instance() {
            return theorem.law().map(term -> Terms.instantiate(term, sorts, relations));
        }
    }
}
