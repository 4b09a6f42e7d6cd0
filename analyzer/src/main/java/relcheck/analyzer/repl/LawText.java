package relcheck.analyzer.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import relcheck.algebra.notation.Printer;
import relcheck.algebra.reader.Chain;
import relcheck.algebra.term.Law;
import relcheck.algebra.term.Term;
import relcheck.proofs.relations.calculation.Calculator;

/** Writes laws and calculations as a {@code .ra} file has them. */
final class LawText {
    private LawText() {}

    /** What follows {@code law name:}. */
    static String of(Law law, List<Chain> proof, Printer printer) {
        return printer.print(law)
                + (proof.isEmpty()
                        ? ""
                        : proof.stream()
                                .map(chain ->
                                        String.join("\n", Columns.of(rows(chain.start(), chain.steps(), printer))))
                                .collect(Collectors.joining("\n\n", "\nproof\n", "\nqed")));
    }

    static List<List<String>> rows(Term start, List<Chain.Step> steps, Printer printer) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("     " + printer.print(start), "")));
        steps.forEach(step -> rows.add(row(step, printer)));
        return rows;
    }

    static List<String> row(Chain.Step step, Printer printer) {
        String reasons = step.reasons().stream().map(Chain.Reason::text).collect(Collectors.joining(", "));
        return List.of(
                (step.isEquality() ? "  =  " : "  <= ") + printer.print(step.term()),
                reasons.isEmpty() ? "" : "by " + reasons);
    }

    static Chain.Step step(Calculator.Move move) {
        return new Chain.Step(Verdicts.PROMPT, move.isEquality(), move.term(), List.of(move.reason()), List.of());
    }
}
