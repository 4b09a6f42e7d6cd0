package relcheck.proofs.relations.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import relcheck.algebra.term.Arrow;
import relcheck.algebra.term.Term;
import relcheck.algebra.term.Terms;
import relcheck.algebra.work.Budget;
import relcheck.proofs.kernel.relations.Axiom;
import relcheck.proofs.kernel.relations.Clause;
import relcheck.proofs.kernel.relations.Fact;
import relcheck.proofs.kernel.relations.Goal;
import relcheck.proofs.kernel.relations.Point;
import relcheck.proofs.kernel.relations.Proof;
import relcheck.proofs.kernel.relations.Theorem;
import relcheck.proofs.relations.search.Branch.Consequence;
import relcheck.proofs.relations.search.Branch.Entry;

/**
 * One attempt to refute a goal, within a limit on the cost of each fact. A step whose results the rest of the proof
 * does not use is dropped, and its other cases are never tried.
 */
final class Tableau {
    // What it costs to unfold an atom. The search prefers those whose points already select a case.
    private static final int OF_A_VALUE = 1;
    private static final int AT_A_VALUE = 2;
    private static final int BLINDLY = 4;
    private static final int ORDER_BLINDLY = 5;

    /** A proof, and the numbers of the facts and clauses that it uses. */
    record Found(Proof proof, BitSet used) {}

    private interface Continuation {
        @Nullable
        Found from(Branch branch);
    }

    private final Equations equations;
    private final boolean undefinedMatters;
    private final int limit;
    private final Budget budget;

    /** The cost of the fact that brought each point, by its number. A branch overwrites those of the branches before. */
    private final Map<Integer, Integer> costs = new HashMap<>();

    Tableau(Equations equations, boolean undefinedMatters, int limit, Budget budget) {
        this.equations = equations;
        this.undefinedMatters = undefinedMatters;
        this.limit = limit;
        this.budget = budget;
    }

    /** Refutes the branch with up to that many nested inductions. */
    @Nullable
    Found refute(Branch branch, int inductions) {
        Optional<Entry> pending = branch.pending();
        if (pending.isPresent()) {
            return open(branch, pending.get(), 0, rest -> refute(rest, inductions));
        }
        if (inductions == 0) {
            return saturate(branch);
        }
        Found found = withHalf(() -> saturate(branch));
        if (found != null) {
            return found;
        }
        List<Entry> atoms =
                branch.atoms().stream().filter(atom -> !atom.isSpent()).toList();
        for (Entry atom : atoms) {
            budget.spend(Equations.weight(atom.fact().relation()));
            if (equations.isRecursive(atom.fact().relation())) {
                found = withHalf(() -> induct(branch, atom, false, inductions));
                if (found == null && atom.fact().relation() instanceof Term.Star) {
                    found = withHalf(() -> induct(branch, atom, true, inductions));
                }
                if (found != null) {
                    return found;
                }
            }
        }

        found = afterHypothesis(branch, inductions);
        if (found != null) {
            return found;
        }
        // A function that is not recursive may hide one that is.
        for (Entry atom : atoms) {
            Term term = atom.fact().relation();
            if (Equations.isFunction(term)
                    && atom.cost() < limit
                    && !equations.isRecursive(term)
                    && equations.callsRecursion(term)) {
                return open(branch, atom, OF_A_VALUE, rest -> refute(rest, inductions));
            }
        }
        for (Point.Variable point : branch.deniedPoints()) {
            if (branch.atoms().isEmpty()
                    && equations.isRecursive(new Term.Sorted(Term.Constant.D, point.sort(), point.sort()))) {
                found = withOrder(branch, point, 0, (rest, order) -> induct(rest, order, false, inductions));
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    /** One alternative must not starve the others. */
    private @Nullable Found withHalf(Supplier<@Nullable Found> alternative) {
        return budget.attempt(budget.remaining() / 2, () -> Optional.ofNullable(alternative.get()))
                .flatMap(found -> found)
                .orElse(null);
    }

    /** What an induction hypothesis yields may need an induction of its own, without the fact that it was used on. */
    private @Nullable Found afterHypothesis(Branch branch, int inductions) {
        Branch.Rule hypothesis = branch.hypothesis();
        if (hypothesis == null) {
            return null;
        }
        Term smaller = hypothesis.clause().facts().get(0).relation();
        Branch alone = new Branch(branch.entries(), List.of(hypothesis), null, branch.next(), List.of());
        List<Entry> kept = branch.entries().stream()
                .filter(entry -> !entry.fact().relation().equals(smaller))
                .toList();
        return new Graph(alone, costs, equations, undefinedMatters, budget)
                .violations(limit).stream()
                        .findFirst()
                        .map(consequence -> draw(
                                new Branch(kept, branch.rules(), null, branch.next(), List.of()),
                                consequence,
                                rest -> refute(rest, inductions)))
                        .orElse(null);
    }

    private @Nullable Found saturate(Branch branch) {
        Optional<Entry> pending = branch.pending();
        if (pending.isPresent()) {
            return open(branch, pending.get(), 0, this::saturate);
        } else if (!branch.queue().isEmpty()) {
            return draw(
                    branch.queueing(branch.queue().subList(1, branch.queue().size())),
                    branch.queue().get(0),
                    this::saturate);
        }
        Graph graph = new Graph(branch, costs, equations, undefinedMatters, budget);
        Optional<Consequence> contradiction = graph.contradiction(1 + limit / 2);
        if (contradiction.isPresent()) {
            return draw(branch, contradiction.get(), this::saturate);
        }
        List<Consequence> violations = graph.violations(limit);
        if (!violations.isEmpty()) {
            return saturate(branch.queueing(violations));
        }
        Optional<Entry> cheapest = branch.atoms().stream()
                .filter(atom -> !atom.isSpent() && atom.cost() + price(atom.fact()) <= limit)
                .min(Comparator.comparingInt(atom -> atom.cost() + 2 * price(atom.fact())));
        if (cheapest.isPresent()) {
            return open(branch, cheapest.get(), price(cheapest.get().fact()), this::saturate);
        }
        Map.Entry<Point.Variable, Integer> point = graph.cheapestToSplit().orElse(null);
        return point == null || point.getValue() + BLINDLY > limit
                ? null
                : withOrder(
                        branch,
                        point.getKey(),
                        point.getValue(),
                        (rest, order) -> open(rest, order, BLINDLY, this::saturate));
    }

    private int price(Fact atom) {
        Term term = atom.relation();
        budget.spend(Equations.weight(term));
        boolean saysNothing = atom.to() instanceof Point.Undefined
                ? Terms.bare(term) == Term.Constant.D || equations.isLazy(term)
                : Terms.bare(term) == Term.Constant.D && atom.from().equals(atom.to());
        if (saysNothing || equations.body(term).isEmpty()) {
            return limit + 1;
        } else if (Equations.isStructural(term)) {
            boolean hasOneCase = Terms.bare(term) == Term.Constant.NF
                    ? hasValue(atom.ends())
                    : hasValue(atom.to()) || atom.from() instanceof Point.Undefined;
            return hasOneCase ? 0 : hasValue(atom.from()) ? OF_A_VALUE : ORDER_BLINDLY;
        } else if (Equations.isFunction(term) && !equations.isRecursive(term)) {
            return hasValue(atom.ends()) || atom.from() instanceof Point.Unit ? OF_A_VALUE : AT_A_VALUE;
        }
        return Equations.isFunction(term) && hasValue(atom.ends()) ? AT_A_VALUE : BLINDLY;
    }

    private static boolean hasValue(Point point) {
        return point instanceof Point.Pair pair
                ? hasValue(pair.first()) || hasValue(pair.second())
                : point instanceof Point.Constructed || point instanceof Point.Undefined;
    }

    private @Nullable Found open(Branch branch, Entry entry, int price, Continuation rest) {
        budget.spend(2L + branch.entries().size() / 4);
        if (Terms.bare(entry.fact().relation()) == Term.Constant.I) {
            return identify(branch.spending(entry), entry, rest);
        }
        int label = branch.next();
        int[] next = {label};
        List<List<Fact>> cases =
                equations.cases(entry.fact(), sort -> Point.of(sort, part -> new Point.Variable(next[0]++, part)));
        Found[] premises = new Found[cases.size()];
        // If some case fails, it is most likely one that recurs, and then the work on the others would be lost.
        boolean isReversed = cases.size() == 2 && recursions(cases.get(1)) > recursions(cases.get(0));
        for (int index :
                isReversed ? new int[] {1, 0} : IntStream.range(0, cases.size()).toArray()) {
            List<Fact> parts = cases.get(index);
            IntStream.range(label, next[0]).forEach(point -> costs.put(point, entry.cost() + price));
            List<Entry> added = IntStream.range(0, parts.size())
                    .mapToObj(i -> new Entry(label + i, parts.get(i), entry.cost() + price))
                    .toList();
            Found found = rest.from(branch.spending(entry).plus(added, Math.max(next[0], label + parts.size())));
            if (found == null || found.used.nextSetBit(label) < 0) {
                return found;
            }
            premises[index] = found;
        }
        return step(new Proof.Open(label, entry.label()), label, List.of(premises), entry.label());
    }

    private static long recursions(List<Fact> facts) {
        return facts.stream()
                .flatMap(fact -> Terms.parts(fact.relation()).stream())
                .filter(Equations::isAtom)
                .count();
    }

    private @Nullable Found identify(Branch branch, Entry equality, Continuation rest) {
        Proof.Step step = new Proof.Open(branch.next(), equality.label());
        UnaryOperator<Point> unifier =
                Point.unify(equality.fact().from(), equality.fact().to()).orElse(null);
        if (unifier == null) {
            return step(step, branch.next(), List.of(), equality.label());
        }
        BitSet changed = new BitSet();
        Map<Fact, Entry> entries = new LinkedHashMap<>();
        budget.spend(branch.entries().size());
        for (Entry entry : branch.entries()) {
            Fact fact = entry.fact().map(unifier);
            changed.set(entry.label(), !fact.ends().equals(entry.fact().ends()));
            entries.merge(fact, entry.saying(fact), Entry::or);
        }
        Branch unified = branch.with(List.copyOf(entries.values()), branch.next());
        Found found = rest.from(changed.isEmpty() ? unified : unified.queueing(List.of()));
        return found == null || !found.used.intersects(changed)
                ? found
                : step(step, branch.next(), List.of(found), equality.label());
    }

    private @Nullable Found induct(Branch branch, Entry atom, boolean fromRight, int inductions) {
        int label = branch.next();
        List<Entry> context = Stream.concat(branch.atoms().stream(), branch.denials().stream())
                .filter(entry -> !entry.equals(atom)
                        && (!entry.isSpent() || !entry.fact().holds()))
                .toList();
        Map<Integer, Fact> facts = new HashMap<>(Map.of(atom.label(), atom.fact()));
        context.forEach(entry -> facts.put(entry.label(), entry.fact()));
        Map<Integer, Clause> clauses = new HashMap<>();
        branch.rules().forEach(rule -> clauses.put(rule.label(), rule.clause()));
        Proof.Induct step = new Proof.Induct(
                label,
                atom.label(),
                fromRight,
                context.stream().map(Entry::label).toList());
        Goal premise = new Goal(equations.theory(), facts, clauses).after(step).get(0);
        budget.spend(20L + 4L * facts.size());
        List<Branch.Rule> rules = new ArrayList<>(branch.rules());
        rules.add(new Branch.Rule(
                label + 1, Objects.requireNonNull(premise.clauses().get(label + 1)), false));
        rules.add(new Branch.Rule(
                label + 2,
                Objects.requireNonNull(premise.clauses().get(label + 2)),
                atom.fact().relation() instanceof Term.Star));
        Entry unfolded = new Entry(label, Objects.requireNonNull(premise.facts().get(label)), atom.cost());
        Found found = refute(
                new Branch(context, rules, rules.get(rules.size() - 2), label, List.of())
                        .plus(List.of(unfolded), label + 3),
                inductions - 1);
        if (found == null) {
            return null;
        }
        context.forEach(entry -> found.used.set(entry.label()));
        return step(step, label, List.of(found), atom.label());
    }

    /** A case split or an induction on a point is one on the fact that the point approximates itself. */
    private @Nullable Found withOrder(
            Branch branch, Point.Variable point, int cost, BiFunction<Branch, Entry, @Nullable Found> rest) {
        int label = branch.next() + 1;
        Fact reflexive = new Fact(true, point, new Term.Sorted(Term.Constant.D, point.sort(), point.sort()), point);
        Entry entry = new Entry(label, reflexive, cost);
        List<Entry> entries =
                Stream.concat(branch.entries().stream(), Stream.of(entry)).toList();
        Found found = rest.apply(branch.with(entries, label + 1), entry);
        if (found == null || !found.used.get(label)) {
            return found;
        }
        Found trivial = step(new Proof.Witness(label + 1, label, 0, Optional.empty()), label, List.of());
        return byAxiom(Axiom.REFLEXIVE, reflexive, branch.next(), trivial, found);
    }

    /** Turns a violation into steps, and goes on from each fact that it assumed to be false. */
    private @Nullable Found draw(Branch branch, Consequence consequence, Continuation rest) {
        Drawing drawing = new Drawing(branch, consequence, rest);
        List<Point> points = consequence.points();
        Found found = points == null
                ? drawing.contradict(consequence.evidence().get(0), consequence.label(), branch.next())
                : drawing.all(
                        new Proof.Apply(branch.next(), consequence.label(), points),
                        consequence.label(),
                        consequence.evidence(),
                        branch.next());
        return drawing.shortcut != null ? drawing.shortcut : found;
    }

    private final class Drawing {
        private final Branch branch;
        private final Consequence consequence;
        private final Continuation rest;

        /** A proof that turned out not to need the consequence at all. */
        private @Nullable Found shortcut;

        Drawing(Branch branch, Consequence consequence, Continuation rest) {
            this.rest = rest;
            this.branch = branch;
            this.consequence = consequence;
        }

        /** Refutes the opposite of the evidence's fact, which has the given number. */
        @Nullable
        Found contradict(Query.Evidence evidence, int opposite, int next) {
            budget.spend(1);
            if (evidence.way() instanceof Query.Given given) {
                return step(new Proof.Clash(given.label(), opposite), next, List.of(), given.label(), opposite);
            } else if (evidence.way() instanceof Query.ByCase way) {
                return all(
                        new Proof.Witness(next, opposite, way.choice(), way.middle()),
                        opposite,
                        evidence.parts(),
                        next);
            } else if (evidence.way() instanceof Query.ByAxiom way) {
                Found smaller =
                        Objects.requireNonNull(contradict(evidence.parts().get(0), next + 1, next + 2));
                Found clash = step(new Proof.Clash(next + 1, opposite), next, List.of(), opposite);
                return byAxiom(way.axiom(), evidence.fact(), next, smaller, clash);
            }
            Fact fact = evidence.fact().negate();
            boolean isSpent = consequence.isLemma() && Equations.isAtom(fact.relation());
            Found found = rest.from(branch.plus(
                    List.of(new Entry(
                            opposite,
                            fact,
                            consequence.cost(),
                            isSpent ? Branch.Origin.LEMMA : Branch.Origin.VIOLATION,
                            isSpent)),
                    next));
            if (found != null && !found.used.get(opposite)) {
                shortcut = found;
                return null;
            }
            return found;
        }

        @Nullable
        Found all(Proof.Step step, int source, List<Query.Evidence> parts, int label) {
            List<Found> premises = new ArrayList<>();
            for (Query.Evidence part : parts) {
                Found found = contradict(part, label, label + 1);
                if (found == null) {
                    return null;
                }
                premises.add(found);
            }
            return step(step, label, premises, source);
        }
    }

    /** Cites an axiom {@code R <= D}, and applies it to the points of a fact about {@code D}. */
    private static Found byAxiom(Axiom axiom, Fact fact, int label, Found notSmaller, Found isBelow) {
        Proof.Step apply = new Proof.Apply(label + 1, label, List.of(fact.from(), fact.to()));
        Proof.Step cite = new Proof.Cite(
                label,
                Theorem.of(axiom),
                Map.of(Axiom.SORT, Arrow.of(fact.relation()).source()),
                Map.of());
        return step(cite, label, List.of(step(apply, label, List.of(notSmaller, isBelow))));
    }

    /** A step uses what it names, and what its premises use of all that is older than its label. */
    private static Found step(Proof.Step step, int label, List<Found> premises, int... named) {
        BitSet used = new BitSet();
        premises.forEach(premise -> used.or(premise.used.get(0, label)));
        Arrays.stream(named).forEach(used::set);
        return new Found(new Proof(step, premises.stream().map(Found::proof).toList()), used);
    }
}
