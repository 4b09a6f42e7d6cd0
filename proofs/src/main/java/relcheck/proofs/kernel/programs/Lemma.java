package relcheck.proofs.kernel.programs;

import java.util.List;

/** A statement that steps may refer to. It is known by its identity, since one statement may have two proofs. */
public final class Lemma {
    private final Sequent statement;
    private final List<Head.Variable> variables;

    public Lemma(Sequent statement) {
        this.statement = statement;
        this.variables = statement.variables();
    }

    public Sequent statement() {
        return statement;
    }

    public List<Head.Variable> variables() {
        return variables;
    }

    /**
     * Whether a counterexample stays one when this variable is cut down to a finite value, so that its size can measure
     * an induction. That is so if each fact that mentions it only says that a term yields a fixed finite value.
     */
    public boolean isInductive(Head.Variable variable) {
        return variable.range() == Head.Range.TOTAL
                || statement.facts().stream()
                        .allMatch(fact -> isFixed(fact.left())
                                || (fact.isEquation() && isFixed(fact.right()))
                                || !(fact.left().contains(variable.term())
                                        || fact.right().contains(variable.term())));
    }

    private static boolean isFixed(Term value) {
        return !value.anyMatch(part -> part.head() instanceof Head.Variable variable
                ? variable.range() != Head.Range.TOTAL
                : !part.head().isData() && !part.equals(Term.UNDEFINED));
    }
}
