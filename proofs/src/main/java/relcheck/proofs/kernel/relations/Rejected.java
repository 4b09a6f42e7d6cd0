package relcheck.proofs.kernel.relations;

/** The kernel does not accept a statement or a step. */
public final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Rejected(String reason) {
        super(reason);
    }

    static void unless(boolean condition, String reason) {
        if (!condition) {
            throw new Rejected(reason);
        }
    }
}
