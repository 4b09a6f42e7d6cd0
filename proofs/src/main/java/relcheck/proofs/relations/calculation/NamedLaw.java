package relcheck.proofs.relations.calculation;

import java.util.Optional;
import java.util.function.Supplier;
import relcheck.algebra.term.Law;
import relcheck.proofs.kernel.relations.Theorem;

/** A law that a proof may cite. Its theorem, which is sought only when it is needed, has the law as its statement. */
public record NamedLaw(String name, Law law, Supplier<Optional<Theorem>> theorem) {}
