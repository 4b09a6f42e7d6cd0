package relcheck.proofs.kernel.relations;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import relcheck.algebra.term.Arrow;
import relcheck.algebra.term.Formula;
import relcheck.algebra.term.Law;
import relcheck.algebra.term.Sort;
import relcheck.algebra.term.Term;
import relcheck.algebra.term.Term.Constant;
import relcheck.algebra.term.Terms;

/** What is true of {@code D} and {@code NF} on every carrier. Each axiom is stated at the sort variable 0. */
public enum Axiom {
    REFLEXIVE,
    TRANSITIVE,
    ANTISYMMETRIC,
    UNDEFINED_IS_LEAST,
    NORMAL_IS_IDENTITY,
    NORMAL_IS_MAXIMAL;

    public static final Sort.Variable SORT = new Sort.Variable(0);

    Formula formula() {
        Arrow ends = new Arrow(SORT, SORT);
        Term identity = ends.at(Constant.I);
        Term below = ends.at(Constant.D);
        return switch (this) {
            case REFLEXIVE -> new Formula.Inclusion(identity, below);
            case TRANSITIVE -> new Formula.Inclusion(new Term.Compose(below, below), below);
            case ANTISYMMETRIC -> new Formula.Inclusion(new Term.Meet(below, new Term.Converse(below)), identity);
            case UNDEFINED_IS_LEAST -> new Formula.Inclusion(ends.at(Constant.U), below);
            case NORMAL_IS_IDENTITY -> new Formula.Inclusion(ends.at(Constant.NF), identity);
            case NORMAL_IS_MAXIMAL -> new Formula.Inclusion(new Term.Compose(below, ends.at(Constant.NF)), identity);
        };
    }

    /**
     * What a user's law says. Its sort variables stand for carriers whose {@code u} is no normal form. That is false of
     * the unit sort, at which a theorem may be cited too, so it is a hypothesis and not an axiom.
     */
    public static Law statement(Law law) {
        Set<Term> parts = Terms.parts(law);
        List<Formula> hypotheses = new ArrayList<>(law.hypotheses());
        for (Sort sort : Terms.sorts(
                parts.stream().filter(part -> Terms.bare(part) == Constant.NF).toList())) {
            if (sort instanceof Sort.Variable) {
                Arrow ends = new Arrow(sort, sort);
                hypotheses.add(new Formula.Inclusion(
                        new Term.Meet(ends.at(Constant.NF), ends.at(Constant.U)), ends.at(Constant.O)));
            }
        }
        return new Law(law.variables(), hypotheses, law.conclusion());
    }
}
