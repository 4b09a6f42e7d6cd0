/**
 * The kernel for laws of relation algebra. {@link relcheck.proofs.kernel.relations.Theorem} is the only way to a
 * theorem, {@link relcheck.proofs.kernel.relations.Goal} has the six rules, and {@link
 * relcheck.proofs.kernel.relations.Semantics} says what each operator means for two points. Nothing here searches.
 */
package relcheck.proofs.kernel.relations;
