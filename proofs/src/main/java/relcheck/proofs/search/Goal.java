package relcheck.proofs.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import relcheck.proofs.kernel.programs.Formula;
import relcheck.proofs.kernel.programs.Lemma;
import relcheck.proofs.kernel.programs.Rules;
import relcheck.proofs.kernel.programs.Sequent;
import relcheck.proofs.kernel.programs.Step;
import relcheck.proofs.kernel.programs.Trace;

/**
 * An open sequent, with what the search knows about the way to it.
 *
 * @param ancestors the earlier goals that may serve as induction hypotheses, outermost first
 * @param names the names of the variables in scope
 * @param used the instances of lemmas that were applied on the way
 * @param length the number of steps on the way, not counting those of the simplifier
 */
record Goal(Sequent sequent, List<Ancestor> ancestors, Set<String> names, Set<Formula> used, int length) {
    /** An earlier goal: how it has been split since, and the traces that led to it. */
    record Ancestor(Trace trace, List<Ancestor> outer) {
        Lemma lemma() {
            return trace.lemma();
        }

        Step.Use entry() {
            return Step.Use.of(lemma());
        }
    }

    static Goal of(Sequent sequent) {
        return new Goal(sequent, List.of(), Names.of(sequent), Set.of(), 0);
    }

    Formula formula() {
        return sequent.goal();
    }

    Goal with(Sequent other) {
        return new Goal(other, ancestors, names, used, length);
    }

    Goal using(Formula instance) {
        Set<Formula> more = new HashSet<>(used);
        more.add(instance);
        return new Goal(sequent, ancestors, names, more, length);
    }

    /** This goal, which later ones may refer to as the lemma. */
    Goal as(Lemma lemma) {
        return new Goal(
                sequent, Paths.append(ancestors, new Ancestor(Trace.from(lemma), ancestors)), names, used, length);
    }

    List<Goal> after(Step step, Rules rules) {
        List<Sequent> premises = rules.premises(sequent, step);
        Set<String> scope = new HashSet<>(names);
        if (step instanceof Step.Split split) {
            scope.addAll(split.names());
        } else if (step instanceof Step.Draw draw) {
            scope.add(draw.variable().name());
        } else if (step instanceof Step.Fuel fuel) {
            scope.add(fuel.name());
        }
        List<Goal> goals = new ArrayList<>();
        for (int i = 0; i < premises.size(); i++) {
            List<Ancestor> traced = new ArrayList<>();
            for (Ancestor ancestor : ancestors) {
                traced.add(new Ancestor(ancestor.trace.after(sequent, step, i, rules), ancestor.outer));
            }
            goals.add(new Goal(premises.get(i), traced, scope, used, length + 1));
        }
        return goals;
    }
}
