package relcheck.pointfree.syntax;

import relcheck.algebra.text.Position;

/** A mistake in a Curry program. The loader, which has the text, turns it into a message that quotes the line. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Position position;
    private final String description;

    public Problem(Position position, String description) {
        super(position + ": " + description);
        this.position = position;
        this.description = description;
    }

    public Position position() {
        return position;
    }

    public String description() {
        return description;
    }
}
