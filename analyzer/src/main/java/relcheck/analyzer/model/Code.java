package relcheck.analyzer.model;

/** A compiled term. It reads its input from registers, and emits each of its results to the {@link Rows}. */
@FunctionalInterface
interface Code {
    void run(int[] registers);
}
