/** Finite relations, and the value of a term in a finite model. */
package relcheck.algebra.finite;
