package relcheck.api;

import java.util.List;

/**
 * An input on which a claim fails.
 *
 * @param side the side that has the value
 * @param arguments Curry expressions, one for each parameter; for a law, its relations
 * @param value a Curry pattern; {@code failed} if the claim fails for want of a value
 * @param description the same for people, as lines of text
 */
public record Witness(Side side, List<String> arguments, String value, List<String> description) {
    public enum Side {
        LEFT,
        RIGHT;

        public Side other() {
            return this == LEFT ? RIGHT : LEFT;
        }

        /** The name in reports. */
        public String word() {
            return this == LEFT ? "left" : "right";
        }
    }

    public Witness {
        arguments = List.copyOf(arguments);
        description = List.copyOf(description);
    }
}
