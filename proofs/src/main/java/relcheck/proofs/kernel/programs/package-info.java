/**
 * The trusted checker for claims about programs. {@link relcheck.proofs.kernel.programs.Theorem#check} is the only way
 * to a theorem: it replays a cyclic proof, step by step, and checks that each cycle makes progress. Nothing here
 * searches. The rules and their soundness are in {@code docs/kernel-programs.md}.
 */
package relcheck.proofs.kernel.programs;
