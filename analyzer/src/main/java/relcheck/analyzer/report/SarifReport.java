package relcheck.analyzer.report;

import static relcheck.analyzer.report.Json.object;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import relcheck.api.Report;
import relcheck.api.Result;
import relcheck.api.Verdict;

/** SARIF 2.1.0, for code scanning: a finding for each claim that does not hold, at its place in the source. */
public final class SarifReport {
    private static final List<Map<String, Object>> RULES = List.of(
            rule("refuted", "The claim has a counterexample."),
            rule("rejected", "A written proof has a wrong step, or an exported name was removed or retyped."),
            rule("unknown", "The claim could not be decided."));

    private SarifReport() {}

    public static String of(Report report, String version) {
        List<String> errors = Stream.concat(report.errors().stream(), report.internalErrors().stream())
                .toList();
        return Json.text(object(
                "version",
                "2.1.0",
                "runs",
                List.of(object(
                        "tool", object("driver", object("name", "relcheck", "version", version, "rules", RULES)),
                        "columnKind", "unicodeCodePoints",
                        "invocations",
                                List.of(object(
                                        "executionSuccessful", errors.isEmpty(),
                                        "exitCode", report.exitCode(),
                                        "toolExecutionNotifications",
                                                errors.stream()
                                                        .map(error ->
                                                                object("level", "error", "message", message(error)))
                                                        .toList())),
                        "results",
                                report.results().stream()
                                        .filter(result -> !result.verdict().holds())
                                        .map(SarifReport::finding)
                                        .toList()))));
    }

    private static Map<String, Object> rule(String id, String description) {
        return object("id", id, "shortDescription", object("text", description));
    }

    private static Map<String, Object> finding(Result result) {
        return object(
                "ruleId", result.verdict().word(),
                "level", result.verdict() instanceof Verdict.Unknown ? "warning" : "error",
                "message", message(result.name() + "  " + TextReport.verdict(result)),
                "locations",
                        List.of(object(
                                "physicalLocation",
                                object(
                                        "artifactLocation", object("uri", uri(result.file())),
                                        "region",
                                                object("startLine", result.line(), "startColumn", result.column())))));
    }

    /** In a SARIF message, braces mark placeholders and square brackets mark links. */
    private static Map<String, Object> message(String text) {
        return object("text", text.replace("{", "{{").replace("}", "}}").replace("](", "] ("));
    }

    /** Relative to the working directory where the file lies within it, as code scanning expects. */
    private static String uri(String file) {
        URI absolute = Path.of(file).toAbsolutePath().normalize().toUri();
        return Path.of("")
                .toAbsolutePath()
                .toUri()
                .relativize(absolute)
                .toASCIIString()
                .replaceFirst("^(?!file:/)([^/]*:)", "./$1");
    }
}
