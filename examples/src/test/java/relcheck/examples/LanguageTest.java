package relcheck.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import relcheck.Relcheck;
import relcheck.api.Options;
import relcheck.api.Report;
import relcheck.api.Verdict;

/** What Curry's constructs mean, stated as claims. */
class LanguageTest {
    private static void assertHolds(Report report) {
        assertThat(report.errors()).isEmpty();
        assertThat(report.results())
                .isNotEmpty()
                .allSatisfy(result -> assertThat(result.verdict())
                        .as(result.name())
                        .isInstanceOfAny(Verdict.Proved.class, Verdict.Bounded.class));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Matching", "Sharing", "Classes", "Notation", "DefaultRules"})
    void everyClaimHolds(String module) {
        assertHolds(Relcheck.check(Path.of("src/test/resources/language", module + ".curry")));
    }

    /** The compiler merges alternatives into one decision graph, which may be lazier than trying each on its own. */
    @Property(tries = 40, seed = "1")
    void severalAlternativesMeanWhatEachDoesInTurn(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringJoiner alternatives = new StringJoiner("; ", "{ ", " }");
        StringJoiner rules = new StringJoiner("\n");
        StringJoiner choices = new StringJoiner(" ? ");
        StringBuilder inTurn = new StringBuilder();
        int count = 2 + random.nextInt(4);
        for (int i = 0; i < count; i++) {
            String pattern = pattern(random);
            String guard = List.of("otherwise", "otherwise", "b", "not b").get(random.nextInt(4));
            String result = "Just [" + i + ", 0, 0, 0 :: Int]";
            alternatives.add(pattern + " | " + guard + " -> " + result);
            rules.add("rules b " + pattern + " | " + guard + " = " + result);
            choices.add("(\\" + pattern + " -> if " + guard + " then " + result + " else failed) x");
            inTurn.append("if (case x of { " + pattern + " -> " + guard + "; _ -> False }) then " + result + " else ");
        }
        Path file = Files.createTempFile("Alternatives", ".curry");
        try {
            Files.writeString(
                    file,
                    String.join(
                            "\n",
                            "import Test.Prop",
                            "import Test.Relational",
                            "type Subject = ((Ordering, Bool), (Bool, Ordering))",
                            rules.toString(),
                            "merged, inTurn :: Bool -> Subject -> Maybe [Int]",
                            "merged b x = case x of " + alternatives,
                            "inTurn b x = " + inTurn + "failed",
                            "noStricter b x = inTurn b x `approximates` merged b x",
                            "sameOnTotalInputs b x = inTurn b x <~> merged b x",
                            "eachMatch :: Bool -> Subject -> Prop",
                            "eachMatch b x = rules b x <=> (" + choices + ")"));
            assertHolds(Relcheck.check(List.of(file), Options.defaults().prove(false)));
        } finally {
            Files.delete(file);
        }
    }

    private static String pattern(Random random) {
        String[] orderings = {"LT", "EQ", "GT", "_", "_", "~LT"};
        String[] booleans = {"True", "False", "_", "_"};
        return "(" + pair(random, orderings, booleans) + ", " + pair(random, booleans, orderings) + ")";
    }

    private static String pair(Random random, String[] first, String[] second) {
        return random.nextInt(4) == 0
                ? "_"
                : "(" + first[random.nextInt(first.length)] + ", " + second[random.nextInt(second.length)] + ")";
    }
}
