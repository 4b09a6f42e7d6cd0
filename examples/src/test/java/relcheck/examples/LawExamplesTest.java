package relcheck.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import relcheck.Relcheck;
import relcheck.api.Options;
import relcheck.api.Report;
import relcheck.api.Result;
import relcheck.api.Verdict;

/** Runs the {@code .ra} examples, and follows their proofs into certificates. */
class LawExamplesTest {
    private static final Path EXAMPLES = Path.of("src/main/ra");

    @TempDir
    Path folder;

    private static void assertAll(Report report, String verdict) {
        assertThat(report.errors()).isEmpty();
        assertThat(report.results())
                .isNotEmpty()
                .allSatisfy(result -> assertThat(result.verdict().word())
                        .as("%s: %s", result.name(), result.verdict())
                        .isEqualTo(verdict));
    }

    private Report check(String laws, Options options) throws IOException {
        return Relcheck.check(List.of(Files.writeString(folder.resolve("Laws.ra"), laws)), options);
    }

    private Report verify() {
        return Relcheck.verify(List.of(folder), Options.defaults());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Paper.ra", "Confluence.ra", "Textbook.ra", "Lists.ra"})
    void eachLawIsProvedAndItsCertificateAccepted(String file) {
        Report report = Relcheck.check(
                List.of(EXAMPLES.resolve(file)),
                Options.defaults().certificates(folder).explain(true));
        assertAll(report, "proved");
        Report verified = verify();
        assertAll(verified, "proved");
        assertThat(verified.results()).hasSameSizeAs(report.results());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fallacies.ra", "ListFallacies.ra"})
    void eachFallacyIsRefuted(String file) {
        assertAll(Relcheck.check(EXAMPLES.resolve(file)), "refuted");
    }

    /** These were written by the first release, and are never to be made anew. */
    @Test
    void storedCertificatesStayValid() {
        assertAll(Relcheck.verify(List.of(Path.of("src/test/resources/stored-laws")), Options.defaults()), "proved");
    }

    @Test
    void aCertificateFallsWithWhatItSpeaksOf() throws IOException {
        String program = "data T = A | B\nflop A = B\nflop B = A\nother = A\n";
        Path source = Files.writeString(folder.resolve("Flop.curry"), program);
        assertAll(
                check(
                        "use \"Flop.curry\" law twice: flop ; flop <= D",
                        Options.defaults().certificates(folder)),
                "proved");
        Files.writeString(source, program.replace("other = A", "other = B"));
        assertAll(verify(), "proved");
        for (String changed : List.of(program.replace("flop B = A\n", ""), program.replace("A | B", "A | B | C"))) {
            Files.writeString(source, changed);
            assertAll(verify(), "rejected");
        }
    }

    @Test
    void aWrongStepComesWithItsLineAndACounterexample() throws IOException {
        Report report = check("""
                law wrong: forall R S. R ; S = S ; R
                proof
                     R ; S
                  =  S ; R  by converseCompose
                qed
                law later: forall R. R ; R^ = R^ ; R
                proof R ; R^ = R^ ; R by wrong qed
                law circular: I = O proof I = O by circular qed
                """, Options.defaults());
        assertAll(report, "rejected");
        assertThat(report.exitCode()).isOne();
        assertThat(report.results())
                .extracting(result -> ((Verdict.Rejected) result.verdict()).reason())
                .satisfiesExactly(
                        reason -> assertThat(reason)
                                .endsWith("Laws.ra:4:3: this step does not follow by converseCompose"),
                        reason -> assertThat(reason).endsWith("the law wrong is not proved"),
                        reason -> assertThat(reason).contains("no law circular"));
        assertThat(report.results().get(0).notes()).startsWith("It is false:");
    }

    @Test
    void withoutTheProverATrueLawIsBounded() throws IOException {
        assertThat(check(
                                "law l: forall R. R^^ = R",
                                Options.defaults().prove(false).size(3))
                        .results())
                .extracting(Result::verdict)
                .containsExactly(new Verdict.Bounded(3, OptionalInt.empty(), Optional.empty()));
    }

    @Test
    void aLawOfFlatCarriersAloneIsNotProved() throws IOException {
        Result result =
                check("law flat: D = I | U", Options.defaults()).results().get(0);
        assertThat(result.verdict()).isInstanceOf(Verdict.Bounded.class);
        assertThat(result.notes()).anyMatch(note -> note.contains("false of values that have parts"));
    }

    @Test
    void aMissingProgramIsReportedAtItsUseLine() throws IOException {
        assertThat(check("\nuse \"Absent.curry\"", Options.defaults()).errors())
                .singleElement()
                .asString()
                .contains("Laws.ra:2:5: there is no file");
    }
}
