package relcheck.analyzer.claims;

import java.util.List;
import java.util.Optional;
import relcheck.analyzer.jobs.Job;
import relcheck.api.Options;
import relcheck.pointfree.claims.ClaimSite;
import relcheck.pointfree.claims.Claims;
import relcheck.pointfree.core.Name;
import relcheck.pointfree.load.Loaded;
import relcheck.pointfree.print.Notation;
import relcheck.pointfree.syntax.Fixity;

/** The claims of a loaded module, as jobs. */
public final class ModuleClaims {
    private ModuleClaims() {}

    public static Claims reader(Loaded module, Options options) {
        return new Claims(module.program(), module::dictionary, options.deterministicFunctions());
    }

    public static List<Job> jobs(Loaded module, Options options) {
        return jobs(reader(module, options).in(module.module()), notation(module));
    }

    /** A job for each site. A claim may rest on those before it. */
    public static List<Job> jobs(List<ClaimSite> sites, Notation notation) {
        return sites.stream()
                .map(site -> new Job(
                        site.name(),
                        site.position(),
                        (options, budget) ->
                                Checker.check(site, notation, (claim, whole) -> Optional.empty(), options, budget)))
                .toList();
    }

    /** Names as they are written within the module. */
    public static Notation notation(Loaded module) {
        return new Notation() {
            @Override
            public String value(Name name) {
                return module.spell(name);
            }

            @Override
            public String type(Name name) {
                return name.text();
            }

            @Override
            public Fixity fixity(Name operator) {
                return module.fixity(operator);
            }
        };
    }
}
