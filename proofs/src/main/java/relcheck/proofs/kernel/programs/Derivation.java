package relcheck.proofs.kernel.programs;

import java.util.ArrayList;
import java.util.List;

/** Steps, each but the last with one premise, and a derivation for each premise of the last. */
public record Derivation(List<Step> steps, List<Derivation> branches) {
    public Derivation {
        steps = List.copyOf(steps);
        branches = List.copyOf(branches);
    }

    public static Derivation of(Step step, Derivation... branches) {
        return new Derivation(List.of(step), List.of(branches));
    }

    /** The lemmas that this derivation uses, from left to right. */
    public List<Lemma> uses() {
        return steps.get(steps.size() - 1) instanceof Step.Use use
                ? List.of(use.lemma())
                : branches.stream().flatMap(branch -> branch.uses().stream()).toList();
    }

    /** This derivation after more steps with one premise. */
    public Derivation after(List<Step> earlier) {
        List<Step> all = new ArrayList<>(earlier);
        all.addAll(steps);
        return new Derivation(all, branches);
    }
}
