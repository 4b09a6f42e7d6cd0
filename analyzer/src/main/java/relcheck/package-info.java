/** The entry point for Java callers. What it takes and gives is in {@code relcheck.api}. */
package relcheck;
