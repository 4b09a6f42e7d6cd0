/** The notation of {@code .ra} files: printing and reading of terms, laws and written proofs. */
package relcheck.algebra.notation;
