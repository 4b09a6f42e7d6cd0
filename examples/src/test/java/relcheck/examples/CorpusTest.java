package relcheck.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import relcheck.Relcheck;
import relcheck.api.Options;
import relcheck.api.Report;
import relcheck.api.Verdict;

/** Checks the corpus against its known answers. */
class CorpusTest {
    private static final Path CORPUS = Path.of("src/test/resources/corpus");

    private record Answer(String file, String claim, String expected, List<String> sides, int size) {}

    private static List<Answer> answers() throws IOException {
        return Files.readAllLines(CORPUS.resolve("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(row -> new Answer(
                        row[0],
                        row[1],
                        row[2],
                        row[3].equals("-") ? List.of() : List.of(row[3].split(",")),
                        row[4].equals("-") ? 0 : Integer.parseInt(row[4])))
                .toList();
    }

    /** A file, or two versions with a space between them. */
    static List<String> files() throws IOException {
        return answers().stream().map(Answer::file).distinct().toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachAnswerIsRight(String file) throws IOException {
        List<Path> paths = Stream.of(file.split(" ")).map(CORPUS::resolve).toList();
        Report report = paths.size() == 1
                ? Relcheck.check(paths.get(0))
                : Relcheck.diff(paths.get(0), paths.get(1), Options.defaults().effort(0.2));
        assertThat(report.internalErrors()).isEmpty();
        for (Answer answer : answers()) {
            if (answer.file().equals(file)) {
                check(answer, report);
            }
        }
    }

    private static void check(Answer answer, Report report) {
        if (answer.expected().equals("rejected")) {
            assertThat(report.errors())
                    .singleElement()
                    .asString()
                    .containsPattern(":" + answer.claim().substring("line ".length()) + ":\\d+: ");
            return;
        }
        Verdict verdict = report.results().stream()
                .filter(result -> result.name().equals(answer.claim()))
                .findFirst()
                .orElseThrow()
                .verdict();
        if (answer.expected().equals("refuted")) {
            assertThat(verdict)
                    .as(answer.claim())
                    .isInstanceOfSatisfying(
                            Verdict.Refuted.class,
                            refuted -> assertThat(refuted.witnesses().stream()
                                            .map(witness -> witness.side().word()))
                                    .as(answer.claim())
                                    .containsAll(answer.sides()));
        } else {
            assertThat(verdict)
                    .as(answer.claim())
                    .matches(v -> v instanceof Verdict.Proved
                            || (v instanceof Verdict.Bounded bounded && bounded.size() >= answer.size()));
        }
    }
}
