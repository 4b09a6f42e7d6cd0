package relcheck.pointfree.claims;

/** A claim that cannot be read as a property. The message is the reason for the verdict {@code unknown}. */
public final class UnsupportedClaim extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnsupportedClaim(String reason) {
        super(reason);
    }
}
