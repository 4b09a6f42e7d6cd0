package relcheck.algebra.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The text of a user's file, with the name under which it is reported. */
public record Source(String name, String text) {
    /** Reads a file, or throws an {@link InputException} that says why it cannot be read. */
    public static Source read(Path file) {
        try {
            return new Source(file.toString(), Files.readString(file));
        } catch (IOException e) {
            throw new InputException(file + ": cannot read the file");
        }
    }

    /** An error that quotes the line and points at the column. */
    public InputException error(Position position, String problem) {
        String line = text.lines().skip(position.line() - 1L).findFirst().orElse("");
        return new InputException(
                position, problem + "\n    " + line + "\n    " + " ".repeat(position.column() - 1) + "^");
    }
}
