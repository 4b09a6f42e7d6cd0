/**
 * Calculation with terms: rewriting up to associativity and commutativity, the library of named laws, and the check of
 * written proofs. Each step that is accepted becomes a part of a kernel proof.
 */
package relcheck.proofs.relations.calculation;
