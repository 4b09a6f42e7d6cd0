package relcheck.proofs.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import relcheck.pointfree.core.Type;
import relcheck.proofs.kernel.programs.Derivation;
import relcheck.proofs.kernel.programs.Formula;
import relcheck.proofs.kernel.programs.Head;
import relcheck.proofs.kernel.programs.Lemma;
import relcheck.proofs.kernel.programs.Reduction;
import relcheck.proofs.kernel.programs.Rejection;
import relcheck.proofs.kernel.programs.Sequent;
import relcheck.proofs.kernel.programs.Step;
import relcheck.proofs.kernel.programs.Term;
import relcheck.proofs.kernel.programs.Theory;
import relcheck.proofs.kernel.programs.Trace;
import relcheck.proofs.search.Goal.Ancestor;
import relcheck.proofs.search.Instances.Rewriting;
import relcheck.proofs.search.Paths.Part;

/**
 * The search for the derivation of one statement, by iterative deepening. Each move costs some of the depth, and the less
 * promising ones cost more. A method that returns null has found nothing, and has left no link behind.
 */
final class Search {
    @FunctionalInterface
    private interface Attempt {
        @Nullable
        Derivation run();
    }

    private static final int DEEPEST = 24;
    private static final int LONGEST = 120;
    private static final int COST_OF_A_GUESS = 2;

    private final Context context;
    private final Library library;
    private final long allowance;
    private final Cycles cycles;
    private final Map<List<Object>, Derivation> solved = new HashMap<>();
    private boolean wantsDepth;

    Search(Context context, Library library, long allowance) {
        this.context = context;
        this.library = library;
        this.allowance = allowance;
        this.cycles = new Cycles(context.theory().budget());
    }

    Optional<Derivation> run(Sequent statement) {
        wantsDepth = true;
        for (int depth = 1; wantsDepth && depth <= DEEPEST; depth++) {
            wantsDepth = false;
            Derivation derivation = solve(Goal.of(statement), depth);
            if (derivation != null) {
                return Optional.of(derivation);
            }
        }
        return Optional.empty();
    }

    /** Derives the simplified form of a lemma from the lemma. */
    Optional<Derivation> conclude(Sequent simplified, Lemma lemma) {
        return Optional.ofNullable(attempt(() -> simplified.variables().containsAll(lemma.variables())
                ? assume(
                        Goal.of(simplified),
                        new Step.Use(lemma, Trace.from(lemma).patterns()),
                        List.of(),
                        0)
                : null));
    }

    private @Nullable Derivation attempt(Attempt attempt) {
        int mark = cycles.size();
        Derivation derivation;
        try {
            derivation = attempt.run();
        } catch (Rejection notApplicable) {
            derivation = null;
        }
        if (derivation == null) {
            cycles.truncate(mark);
        }
        return derivation;
    }

    private @Nullable Derivation first(Attempt... attempts) {
        return any(List.of(attempts), Attempt::run);
    }

    private <T> @Nullable Derivation any(Collection<T> options, Function<T, @Nullable Derivation> attempt) {
        for (T option : options) {
            Derivation derivation = attempt(() -> attempt.apply(option));
            if (derivation != null) {
                return derivation;
            }
        }
        return null;
    }

    private boolean affords(int depth, int cost) {
        wantsDepth |= depth < cost;
        return depth >= cost;
    }

    private @Nullable Derivation solve(Goal start, int depth) {
        context.theory().budget().spend(30);
        List<Object> key = List.of(start.sequent(), start.names());
        if (solved.containsKey(key)) {
            return solved.get(key);
        }
        int mark = cycles.size();
        Derivation derivation = attempt(() -> {
            Simplifier.Result simplified = context.simplify(start.sequent());
            if (simplified.rest() == null) {
                return new Derivation(simplified.steps(), List.of());
            }
            Goal goal = start.with(simplified.rest());

            Derivation rest = first(() -> close(goal), () -> goal.length() < LONGEST ? expand(goal, depth) : null);
            return rest == null ? null : rest.after(simplified.steps());
        });
        if (derivation != null && cycles.size() == mark) {
            solved.put(key, derivation);
        }
        return derivation;
    }

    /** Takes steps, all but the last with one premise, and solves what remains. */
    private @Nullable Derivation take(Goal start, List<? extends Step> steps, int depth) {
        List<Goal> goals = List.of(start);
        for (Step step : steps) {
            context.theory().budget().spend(20L + 5L * start.ancestors().size());
            goals = goals.get(0).after(step, context.rules());
        }
        List<Derivation> branches = new ArrayList<>();
        for (Goal goal : goals) {
            Derivation branch = solve(goal, depth);
            if (branch == null) {
                return null;
            }
            branches.add(branch);
        }
        return goals.size() == 1
                ? branches.get(0).after(List.copyOf(steps))
                : new Derivation(List.copyOf(steps), branches);
    }

    private @Nullable Derivation take(Goal goal, Step step, int depth) {
        return take(goal, List.of(step), depth);
    }

    /** Runs an attempt in which the goal may serve as an induction hypothesis. */
    private @Nullable Derivation byInduction(Goal goal, Function<Goal, @Nullable Derivation> attempt) {
        Lemma lemma = new Lemma(goal.sequent());
        Derivation derivation = attempt.apply(goal.as(lemma));
        if (derivation == null || !cycles.isUsed(lemma)) {
            return derivation;
        }
        library.define(lemma, derivation);
        return Derivation.of(new Step.Use(lemma, Trace.from(lemma).patterns()));
    }

    private @Nullable Derivation expand(Goal goal, int depth) {
        Cases cases = new Cases(context, goal);
        Optional<List<Step>> forced = forced(goal, cases);
        if (forced.isPresent()) {
            return take(goal, forced.get(), depth);
        } else if (!goal.formula().isEquation()
                && goal.sequent().sides().stream().limit(2).allMatch(context.theory()::isTotal)) {
            return asEquation(goal, depth);
        } else if (!affords(depth, 1)) {
            return null;
        }
        return first(
                () -> choose(goal, depth),
                () -> rewriteByHypothesis(goal, depth),
                () -> decompose(goal, depth),
                () -> cases.awaitsCondition() ? null : generalise(goal, depth),
                () -> rewriteByClaim(goal, depth),
                () -> byInduction(goal, hypothesis -> analyse(hypothesis, cases.moves(), depth)),
                () -> affords(depth, COST_OF_A_GUESS + 1) ? speculate(goal, depth - COST_OF_A_GUESS) : null,
                () -> approximate(goal, depth));
    }

    /** An inclusion between total terms is an equation, which makes a stronger hypothesis. */
    private @Nullable Derivation asEquation(Goal goal, int depth) {
        Step have = new Step.Have(
                Formula.equal(goal.formula().left(), goal.formula().right()));
        Derivation proof = solve(goal.after(have, context.rules()).get(0), depth);
        return proof == null ? null : Derivation.of(have, proof, Derivation.of(new Step.Close()));
    }

    /** The steps that lose nothing, and that the goal's form calls for. */
    private Optional<List<Step>> forced(Goal goal, Cases cases) {
        Formula formula = goal.formula();
        Head left = formula.left().head();
        for (int i = 0; i < goal.sequent().facts().size(); i++) {
            Formula fact = goal.sequent().fact(i);
            if (!fact.isEquation() && fact.right().head() == Head.Form.CHOICE && Demand.isValue(fact.left())) {
                return Optional.of(List.of(new Step.Inspect(i)));
            }
        }
        if (!formula.isEquation()
                && formula.right().head() instanceof Head.Free free
                && context.theory().isFirstOrder(free.type())) {
            return Optional.of(List.of(new Step.Close()));
        } else if (left instanceof Head.Constructor
                && left.equals(formula.right().head())) {
            return Optional.of(List.of(new Step.Decompose()));
        } else if (left == Head.Form.CHOICE && !formula.isEquation()) {
            return Optional.of(List.of(new Step.Both()));
        }
        for (int side = 0; side < (formula.isEquation() ? 2 : 1); side++) {
            Part part = Paths.side(goal.sequent(), side);
            Optional<Step.Draw> draw =
                    part.term().head() == Head.Form.LET ? cases.draw(part.argument(0)) : Optional.empty();
            if (draw.isPresent()) {
                return Optional.of(List.of(draw.get()));
            }
        }
        return cases.ofConnective();
    }

    private @Nullable Derivation analyse(Goal goal, List<Cases.Move> moves, int depth) {
        boolean isGround = goal.sequent().variables().isEmpty()
                && goal.sequent().sides().stream().allMatch(context.tester()::ends);
        return any(moves, move -> {
            int cost = isGround && move.cost() == 1 ? 0 : move.cost();
            return affords(depth, cost) ? take(goal, move.steps(), depth - cost) : null;
        });
    }

    /** Closes the goal as an instance of an ancestor or a lemma. */
    private @Nullable Derivation close(Goal goal) {
        return first(
                () -> any(
                        goal.ancestors(),
                        ancestor -> any(
                                instances(ancestor, goal).closing(),
                                use -> cycles.descends(ancestor, use) ? use(goal, use) : null)),
                () -> any(library.proved(), lemma -> closeBy(goal, lemma)),
                () -> any(
                        library.offers(),
                        offer -> any(
                                new Instances(context, offer.simplified(), goal.sequent()).closing(),
                                use -> library.accept(offer) ? use(goal, use) : null)));
    }

    private Instances instances(Ancestor ancestor, Goal goal) {
        return new Instances(context, ancestor.lemma(), ancestor.trace().patterns(), goal.sequent());
    }

    private @Nullable Derivation closeBy(Goal goal, Lemma lemma) {
        return any(new Instances(context, lemma, goal.sequent()).closing(), use -> use(goal, use));
    }

    /** Derives a goal that an instance gives, once its conditions follow from the facts. */
    private @Nullable Derivation use(Goal goal, Step.Use use) {
        for (Formula condition : context.rules().instance(use).facts()) {
            if (!goal.sequent().knows(condition)) {
                Step have = new Step.Have(condition);
                List<Goal> goals = goal.after(have, context.rules());
                Derivation proof = establish(goals.get(0).sequent());
                Derivation rest = proof == null ? null : use(goals.get(1), use);
                return proof == null || rest == null ? null : Derivation.of(have, proof, rest);
            }
        }
        return cycles.add(goal, use) ? Derivation.of(use) : null;
    }

    /** Proves a side condition: by evaluation, or as a lemma of its own. */
    private @Nullable Derivation establish(Sequent condition) {
        Simplifier.Result simplified = context.simplify(condition);
        Sequent rest = simplified.rest();
        if (rest == null) {
            return new Derivation(simplified.steps(), List.of());
        } else if (!context.tester().passes(rest)) {
            return null;
        }
        Derivation derivation = library.establish(library.conjectures().generalise(rest), allowance / 2)
                .flatMap(lemma -> new Instances(context, lemma, rest)
                        .closing().stream()
                                .filter(use -> context.rules().instance(use).facts().stream()
                                        .allMatch(rest::knows))
                                .findFirst())
                .map(Derivation::of)
                .orElse(null);
        return derivation == null ? null : derivation.after(simplified.steps());
    }

    /** Adds an instance as the last fact, takes more steps, and solves what remains. */
    private @Nullable Derivation assume(Goal goal, Step.Use use, List<Step> then, int depth) {
        Formula formula = context.rules().instance(use).goal();
        Step have = new Step.Have(formula);
        List<Goal> goals = goal.using(formula).after(have, context.rules());
        Derivation proof = use(goals.get(0), use);
        Derivation rest = proof == null ? null : take(goals.get(1), then, depth);
        return proof == null || rest == null ? null : Derivation.of(have, proof, rest);
    }

    private @Nullable Derivation rewrite(Goal goal, Rewriting rewriting, int depth) {
        if (goal.used().contains(rewriting.formula())) {
            return null;
        }
        int fact = goal.sequent().facts().size();
        List<Step> steps = new ArrayList<>();
        Sequent result = goal.sequent();
        for (List<Integer> path : Paths.of(rewriting.from(), Paths.side(goal.sequent(), rewriting.side()))) {
            steps.add(new Step.Rewrite(fact, path));
            result = result.with(path, rewriting.to());
        }
        steps.add(new Step.Forget(fact));
        boolean mayFail = !rewriting.formula().isEquation() || Demand.isValue(rewriting.from());
        return mayFail && !context.isPlausible(result) ? null : assume(goal, rewriting.use(), steps, depth);
    }

    private @Nullable Derivation rewriteByHypothesis(Goal goal, int depth) {
        List<Part> parts = Paths.inGoal(goal.sequent());
        Map<List<Object>, Rewriting> rewritings = new LinkedHashMap<>();
        List<Step.Use> unmatched = new ArrayList<>();
        for (Ancestor ancestor : goal.ancestors()) {
            Ancestor below = new Ancestor(
                    new Trace(ancestor.lemma(), ancestor.trace().patterns(), Trace.Result.UNRELATED), ancestor.outer());
            int before = rewritings.size();
            for (Rewriting rewriting : instances(ancestor, goal)
                    .rewritings(parts, (from, to) -> !from.head().isData() || from.arity() > 0)) {
                if (cycles.descends(below, rewriting.use())) {
                    rewritings.putIfAbsent(List.of(rewriting.from(), rewriting.to(), rewriting.side()), rewriting);
                }
            }
            if (before == rewritings.size() && ancestor.outer().isEmpty()) {
                unmatched.addAll(Hypotheses.of(ancestor, goal));
            }
        }
        List<Rewriting> ordered = new ArrayList<>(rewritings.values());
        ordered.sort(Comparator.comparingInt(rewriting -> Demand.isValue(rewriting.from()) ? 1 : 0));
        return first(
                () -> any(ordered, rewriting -> {
                    int cost = Demand.isValue(rewriting.from()) ? 2 : 1;
                    return affords(depth, cost) ? rewrite(goal, rewriting, depth - cost) : null;
                }),
                () -> any(unmatched, use -> {
                    Formula hypothesis = Instances.substitute(use).goal();
                    int cost = Demand.isValue(hypothesis.left()) || Demand.isValue(hypothesis.right()) ? 1 : 2;
                    return affords(depth, cost) && !goal.used().contains(hypothesis)
                            ? assume(goal, use, List.of(), depth - cost)
                            : null;
                }));
    }

    /** Rewrites by an earlier claim, in a direction that shrinks the goal or that matches more than a single call. */
    private @Nullable Derivation rewriteByClaim(Goal goal, int depth) {
        List<Part> parts = library.offers().isEmpty() ? List.of() : Paths.inGoal(goal.sequent());
        BiPredicate<Term, Term> direction = (from, to) -> !Demand.isValue(from)
                && from.variables().containsAll(to.variables())
                && from.arguments().stream().anyMatch(argument -> !(argument.head() instanceof Head.Variable));
        return any(
                library.offers(),
                offer -> any(
                        new Instances(context, offer.simplified(), goal.sequent()).rewritings(parts, direction),
                        rewriting -> {
                            int cost = rewriting.to().size() < rewriting.from().size() ? 1 : 2;
                            return affords(depth, cost) && library.accept(offer)
                                    ? rewrite(goal, rewriting, depth - cost)
                                    : null;
                        }));
    }

    /** Strips a common head, if the tests agree that the arguments match. */
    private @Nullable Derivation decompose(Goal goal, int depth) {
        Step step = new Step.Decompose();
        return goal.formula().left().head().equals(goal.formula().right().head())
                        && context.rules().premises(goal.sequent(), step).stream()
                                .allMatch(context::isPlausible)
                ? take(goal, step, depth - 1)
                : null;
    }

    /** Settles the choices of the larger side of an inclusion: by a value that the smaller side drew, or by an alternative. */
    private @Nullable Derivation choose(Goal goal, int depth) {
        Sequent sequent = goal.sequent();
        if (goal.formula().isEquation()) {
            return null;
        }
        List<Step> steps = new ArrayList<>();
        Part right = Paths.side(sequent, 1);
        for (int i = 0; i < sequent.facts().size(); i++) {
            if (!sequent.fact(i).isEquation()) {
                for (List<Integer> path : Paths.of(sequent.fact(i).right(), right)) {
                    steps.add(new Step.Rewrite(i, path));
                }
            }
        }
        Paths.parts(right).stream()
                .filter(part -> part.term().head() == Head.Form.CHOICE)
                .limit(1)
                .forEach(part -> {
                    steps.add(new Step.Choose(0, part.path()));
                    steps.add(new Step.Choose(1, part.path()));
                });
        List<Step> plausible = steps.stream()
                .filter(step -> context.tester()
                        .passes(context.rules().premises(sequent, step).get(0)))
                .toList();
        return first(
                () -> any(plausible, step -> take(goal, step, plausible.size() > 1 ? depth - 1 : depth)),
                () -> any(
                        Paths.parts(Paths.side(sequent, 0)).stream()
                                .filter(Search::holdsChoice)
                                .limit(1)
                                .toList(),
                        part -> take(goal, new Step.Reduce(Reduction.LIFT, part.path()), depth)));
    }

    private static boolean holdsChoice(Part part) {
        return part.term().head() != Head.Form.CHOICE
                && part.term().arguments().stream().anyMatch(argument -> argument.head() == Head.Form.CHOICE);
    }

    /** Proves a more general goal as a lemma of its own, or that the facts contradict each other. */
    private @Nullable Derivation generalise(Goal goal, int depth) {
        Sequent sequent = goal.sequent();
        if (context.tester().test(sequent) == Tester.Outcome.VACUOUS
                && !goal.formula().equals(Conjectures.FALSEHOOD)) {
            Derivation absurd = establish(sequent.withGoal(Conjectures.FALSEHOOD));
            if (absurd != null) {
                return Derivation.of(
                        new Step.Have(Conjectures.FALSEHOOD),
                        absurd,
                        Derivation.of(new Step.Inspect(sequent.facts().size())));
            }
        }
        Sequent general = library.conjectures().generalise(sequent);
        boolean isPromising = !goal.used().isEmpty() || Conjectures.sharesLess(general, sequent);
        return (general.equals(sequent) && !isPromising) || !affords(depth, isPromising ? 1 : 4)
                ? null
                : library.establish(general, allowance)
                        .map(lemma -> closeBy(goal, lemma))
                        .orElse(null);
    }

    /** Guesses a lemma that simplifies a part of the goal, or that generalises an accumulator, and rewrites by it. */
    private @Nullable Derivation speculate(Goal goal, int depth) {
        List<Part> parts = Paths.inGoal(goal.sequent());
        List<Term> calls = parts.stream()
                .map(Part::term)
                .filter(term -> term.head() instanceof Head.Call)
                .distinct()
                .sorted(Comparator.comparingInt(Term::size))
                .toList();
        Function<Sequent, @Nullable Derivation> apply = conjecture -> library.establish(conjecture, allowance)
                .map(lemma -> first(
                        () -> closeBy(goal, lemma),
                        () -> any(
                                new Instances(context, lemma, goal.sequent())
                                        .rewritings(
                                                parts,
                                                (from, to) -> !Demand.isValue(from)
                                                        && from.variables().containsAll(to.variables())),
                                rewriting -> rewrite(goal, rewriting, depth))))
                .orElse(null);
        return first(
                () -> any(calls, call -> any(library.conjectures().simplifications(call), apply)),
                () -> goal.ancestors().size() > 1
                        ? null
                        : any(library.conjectures().accumulators(goal.sequent()), apply));
    }

    /** Proves an equation as two inclusions, and an inclusion by induction on the depth of a recursion. */
    private @Nullable Derivation approximate(Goal goal, int depth) {
        Formula formula = goal.formula();
        Theory theory = context.theory();
        if (formula.isEquation()) {
            boolean chooses = !theory.isDeterministic(formula.left()) || !theory.isDeterministic(formula.right());
            boolean isApparent = Stream.of(formula.left(), formula.right())
                    .anyMatch(side ->
                            side.anyMatch(part -> part.head() == Head.Form.CHOICE || part.head() == Head.Form.LET));
            boolean fails =
                    formula.left().equals(Term.UNDEFINED) || formula.right().equals(Term.UNDEFINED);
            int cost = isApparent || fails ? 1 : 3;
            boolean mayLoop = (goal.ancestors().isEmpty() || fails)
                    && !(recursions(goal, 0).isEmpty() && recursions(goal, 1).isEmpty());
            return (chooses || mayLoop) && affords(depth, cost) ? take(goal, new Step.Both(), depth - cost) : null;
        }
        List<Part> fuelled = Paths.parts(Paths.side(goal.sequent(), 0)).stream()
                .filter(part -> part.term().head() instanceof Head.Fuelled)
                .toList();
        if (!fuelled.isEmpty()) {
            return affords(depth, 2) ? any(fuelled, part -> take(goal, new Step.Unfuel(part.path()), depth - 2)) : null;
        }
        String name = Names.fresh(Type.of(Theory.FUEL), goal.names());
        return any(recursions(goal, 0), part -> take(goal, new Step.Fuel(name, part.path()), depth - 1));
    }

    /** The calls on one side whose recursion may not end even on finite arguments. */
    private List<Part> recursions(Goal goal, int side) {
        return Paths.parts(Paths.side(goal.sequent(), side)).stream()
                .filter(part -> part.term().head() instanceof Head.Call call
                        && context.demand().mayLoop(call.function())
                        && !context.theory().isTotal(part.term()))
                .toList();
    }
}
