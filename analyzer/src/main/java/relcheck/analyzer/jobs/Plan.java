package relcheck.analyzer.jobs;

import java.util.List;

/** What a run has to do, and a message for each file that it could not read. */
public record Plan(List<Job> jobs, List<String> errors) {
    public Plan {
        jobs = List.copyOf(jobs);
        errors = List.copyOf(errors);
    }
}
