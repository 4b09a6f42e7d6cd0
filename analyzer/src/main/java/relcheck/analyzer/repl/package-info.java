/**
 * The interactive shell. {@code Shell} carries out one entry at a time against a {@code Workspace}, and {@code Commands}
 * lists what it understands. The verdicts come from the same library code as those of the batch commands. Only {@code
 * LineEditor} and its two helpers know JLine.
 */
package relcheck.analyzer.repl;
