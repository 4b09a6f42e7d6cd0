package relcheck.pointfree.claims;

import java.util.Optional;
import relcheck.pointfree.core.Name;

/**
 * A claim as the user made it, with the variants that deciding it takes. None of them is specialised yet.
 *
 * @param claim the claim, with sides of a function type applied once
 * @param inContext where one application may not tell the sides apart: the claim that no context, which is its last
 *     parameter, does
 * @param general a claim whose proof proves the conjecture. It is missing where a stand-in was put for a type with
 *     class constraints, and nothing can be said of all instances.
 * @param usesStandIn whether such a stand-in was chosen for {@code claim} and {@code inContext}
 * @param generator a CurryCheck generator that was meant to narrow the inputs, and may exclude a counterexample
 * @param onLists a polymorphic conjecture at a second stand-in, whose values have parts and are more than three
 */
public record Conjecture(
        Claim claim,
        Optional<Claim> inContext,
        Optional<Claim> general,
        boolean usesStandIn,
        boolean expectRefuted,
        Optional<Name> generator,
        Optional<Conjecture> onLists) {
    /** Whether some parameter is a context, and so no input of the user's. */
    public boolean usesContext() {
        return inContext.isPresent() || claim.parameters().stream().anyMatch(Claim.Parameter::isContext);
    }
}
