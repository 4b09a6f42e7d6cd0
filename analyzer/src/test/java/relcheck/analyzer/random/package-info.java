/**
 * Seeded, well-typed random Curry programs as source text. They test whatever should agree on all programs: the model
 * and the machine, a program and its transformation, the prover and the search for counterexamples.
 */
package relcheck.analyzer.random;
