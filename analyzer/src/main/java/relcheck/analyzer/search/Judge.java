package relcheck.analyzer.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import relcheck.algebra.work.Budget;
import relcheck.analyzer.inputs.Input;
import relcheck.analyzer.values.Values;
import relcheck.pointfree.claims.Property;

/**
 * Decides single inputs. It starts with the model and small limits, raises the limits while an engine stays within an
 * allowance of steps, turns to the next engine, and then raises the allowance. What decided one input is tried first
 * on the next.
 */
final class Judge {
    /** Results that go on for ever must agree at least to this depth. */
    static final int LEAST_DEPTH = 4;

    private static final int FIRST_LIMIT = 4;
    private static final int LAST_LIMIT = 1 << 14;
    private static final long FIRST_ALLOWANCE = 20_000;
    private static final long LEAST_PATIENCE = 3_000;

    /** In ints. Under a work budget it does not depend on the heap, so neither do the steps that a search takes. */
    private static final long USUAL_FOOTPRINT = 12_000_000;
    /** An int, with room for its array to double, for the copy, and for the collector. */
    private static final int BYTES_PER_INT = 20;

    private record Attempt(int engine, int limit, long allowance) {}

    private final Subject subject;
    private final Budget budget;
    private Session session;
    private @Nullable Attempt favourite;
    // The steps that the first engine has spent in vain. It gets another turn once the second has done twice as many.
    private long debt;
    private int unending;
    private long largestFootprint = USUAL_FOOTPRINT;

    Judge(Subject subject, Budget budget) {
        this.subject = subject;
        this.budget = budget;
        this.session = new Session(subject, budget);
    }

    /** Lets the tables take one of so many shares of the heap. */
    Judge withShareOfHeap(int shares) {
        largestFootprint = Math.min(Integer.MAX_VALUE / 4, Runtime.getRuntime().maxMemory() / shares / BYTES_PER_INT);
        return this;
    }

    /** The store of the values in the latest finding. */
    Values values() {
        return session.values;
    }

    Optional<String> obstacle() {
        return session.obstacle();
    }

    /** @param most about how many steps this input is worth */
    Finding decide(Property property, Function<Values, int[]> input, long most) {
        if (session.footprint() > largestFootprint) {
            session = new Session(subject, budget);
        }
        if (favourite != null && (favourite.engine == 0 || debt > 0)) {
            Finding finding = attempt(property, input, favourite).orElse(Inclusion.UNDECIDED);
            if (isFinal(finding)) {
                return finding;
            }
        }
        return climb(property, input, most);
    }

    /** The residue of the input that has just been found to depend on a hole. */
    int residue(Property property, Input input) {
        Attempt attempt = favourite;
        if (attempt == null) {
            return Residue.NONE;
        }
        int[] arguments = input.in(session.values);
        Session.Backend backend = session.backends.get(attempt.engine);
        return guarded(attempt, () -> backend.residue(property, arguments, attempt.limit))
                .orElse(Residue.NONE);
    }

    private Finding climb(Property property, Function<Values, int[]> input, long most) {
        long start = budget.spent();
        // The first results that do not end are followed far, and later ones less so.
        long patience = Math.max(LEAST_PATIENCE, (long) (most / 2.0 / Math.pow(1 + unending, 3)));
        int depth = 0;
        int[] limits = new int[session.backends.size()];
        Arrays.fill(limits, FIRST_LIMIT);
        favourite = null;
        for (long allowance = FIRST_ALLOWANCE;
                budget.spent() - start < most && IntStream.of(limits).anyMatch(limit -> limit <= LAST_LIMIT);
                allowance *= 4) {
            for (int engine = 0; engine < limits.length; engine++) {
                for (; limits[engine] <= LAST_LIMIT; limits[engine] *= 2) {
                    if (depth >= LEAST_DEPTH && (budget.spent() - start > patience || depth >= LAST_LIMIT / 16)) {
                        unending++;
                        return new Finding.Holds(depth);
                    }
                    Attempt attempt = new Attempt(engine, limits[engine], allowance);
                    long left = Math.max(
                            FIRST_ALLOWANCE, (depth >= LEAST_DEPTH ? patience : most) - (budget.spent() - start));
                    Optional<Finding> finding =
                            attempt(property, input, new Attempt(engine, limits[engine], Math.min(allowance, left)));
                    if (finding.isEmpty()) {
                        break;
                    } else if (isFinal(finding.get())) {
                        debt = engine == 0 ? 0 : debt;
                        favourite = attempt;
                        return finding.get();
                    }
                    depth = Math.max(depth, ((Finding.Holds) finding.get()).depth());
                }
            }
        }
        return depth >= LEAST_DEPTH ? new Finding.Holds(depth) : Inclusion.UNDECIDED;
    }

    private static boolean isFinal(Finding finding) {
        return !(finding instanceof Finding.Holds holds) || holds.depth() == Finding.EXACT;
    }

    private Optional<Finding> attempt(Property property, Function<Values, int[]> input, Attempt attempt) {
        Evaluator.Test test = session.backends.get(attempt.engine).test(property);
        int[] arguments = input.apply(session.values);
        long before = budget.spent();
        Optional<Finding> finding = guarded(attempt, () -> test.on(arguments, attempt.limit));
        if (attempt.engine > 0) {
            debt = Math.max(0, debt - (budget.spent() - before) / 2);
        } else if (finding.filter(Judge::isFinal).isEmpty()) {
            debt += budget.spent() - before;
        }
        return finding;
    }

    private <T> Optional<T> guarded(Attempt attempt, Supplier<T> work) {
        budget.spend(4);
        try {
            return budget.attempt(attempt.allowance, work);
        } catch (StackOverflowError | OutOfMemoryError e) {
            // The tables may be half written, and a second try would end the same way.
            session = new Session(subject, budget);
            budget.spend(attempt.allowance);
            return Optional.empty();
        }
    }
}
