package relcheck.analyzer.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import relcheck.analyzer.jobs.Threads;

/** Spreads one round of a search over threads, each with engines of its own. */
final class Crew {
    private static final int SUBTREES_PER_THREAD = 64;

    private final List<Explorer> explorers = new ArrayList<>();

    /** @param first the explorer that has done the earlier rounds */
    Crew(Explorer first, int threads, Supplier<Explorer> more) {
        explorers.add(first);
        Stream.generate(more).limit(threads - 1L).forEach(explorers::add);
    }

    void explore(Explorer.Round round, Coverage coverage) {
        Deque<List<Explorer.Step>> frontier = new ArrayDeque<>(List.of(List.of()));
        while (!frontier.isEmpty() && frontier.size() < SUBTREES_PER_THREAD * explorers.size()) {
            Coverage part = new Coverage();
            frontier.addAll(explorers.get(0).expand(round, frontier.remove(), part));
            coverage.add(part);
        }
        List<List<Explorer.Step>> subtrees = List.copyOf(frontier);
        List<Coverage> parts =
                Stream.generate(Coverage::new).limit(subtrees.size()).toList();
        AtomicInteger next = new AtomicInteger();
        try {
            Threads.runAll(explorers.stream()
                    .<Runnable>map(explorer -> () -> {
                        for (int i = next.getAndIncrement(); i < subtrees.size(); i = next.getAndIncrement()) {
                            explorer.explore(round, subtrees.get(i), parts.get(i));
                        }
                    })
                    .toList());
        } finally {
            parts.forEach(coverage::add);
        }
    }
}
