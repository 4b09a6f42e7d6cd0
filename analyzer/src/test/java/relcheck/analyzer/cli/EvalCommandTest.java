package relcheck.analyzer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvalCommandTest {
    private static final String MODULE = "../docs/examples/Coins.curry";

    private record Run(int code, List<String> out, String err) {}

    private static Run eval(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] all =
                Stream.concat(Stream.of("eval", MODULE), Stream.of(arguments)).toArray(String[]::new);
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), all);
        return new Run(code, out.toString().lines().toList(), err.toString().strip());
    }

    @Test
    void stopsAfterAsManyValuesAsAreAskedFor() {
        assertThat(eval("--max", "2", "--search", "iddfs", "let n = \\_ -> Z ? S (n ()) in n ()"))
                .isEqualTo(new Run(0, List.of("Z", "S Z"), ""));
    }

    @Test
    void theExitCodeTellsNoValueFromNoAnswer() {
        assertThat(eval("head []")).isEqualTo(new Run(1, List.of(), "No value."));
        assertThat(eval("getLine")).isEqualTo(new Run(3, List.of(), "The evaluation is incomplete: it needs I/O."));
        assertThat(eval("--residuate", "x + 1 where x free").code).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nothing",
                "--max 0 coin",
                "--partial 0 coin",
                "--partial 2 --trace coin",
                "--search parallel --trace coin",
                "--timeout 0 coin"
            })
    void refusesBadUsage(String arguments) {
        Run run = eval(arguments.split(" "));
        assertThat(run.code).isEqualTo(2);
        assertThat(run.out).isEmpty();
    }

    @Test
    void theManualShowsWhatTheCommandPrints() throws IOException {
        String start = "    $ relcheck eval docs/examples/Coins.curry ";
        List<String> lines = Files.readAllLines(Path.of("../docs/eval.md"));
        int[] examples = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith(start))
                .toArray();
        assertThat(examples).isNotEmpty();
        for (int example : examples) {
            String[] parts = lines.get(example).substring(start.length()).split("'", -1);
            Run run = eval(Stream.concat(
                            Stream.of(parts[0].split(" ")).filter(option -> !option.isEmpty()), Stream.of(parts[1]))
                    .toArray(String[]::new));
            assertThat(Stream.concat(run.out.stream(), run.err.lines()))
                    .containsExactlyElementsOf(lines.stream()
                            .skip(example + 1)
                            .takeWhile(line -> !line.isEmpty() && !line.startsWith(start))
                            .map(line -> line.substring(4))
                            .toList());
        }
    }
}
