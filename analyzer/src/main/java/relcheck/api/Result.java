package relcheck.api;

import java.util.List;

/**
 * The verdict on one claim.
 *
 * @param notes further lines for people, such as an explained proof; their wording may change
 */
public record Result(String file, int line, int column, String name, Verdict verdict, List<String> notes, long millis) {
    public Result {
        notes = List.copyOf(notes);
    }
}
