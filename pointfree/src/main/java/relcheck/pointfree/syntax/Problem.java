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

    /** A number with its noun, such as "1 argument" or "2 arguments". */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
