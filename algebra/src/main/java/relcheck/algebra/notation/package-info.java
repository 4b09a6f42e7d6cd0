/** The notation of {@code .ra} files: its operators and names, and the printer. */
package relcheck.algebra.notation;
