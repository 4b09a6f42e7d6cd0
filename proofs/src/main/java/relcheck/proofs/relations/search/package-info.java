/**
 * Finds proofs of laws for the kernel to check. The left side of an inclusion is taken apart into a graph of facts, the
 * hypotheses extend the graph, and the right side is looked for in it. Fixpoint induction and automata go beyond that.
 */
package relcheck.proofs.relations.search;
