package relcheck.analyzer.machine;

import java.util.List;

/** Why the run of a branch ended. */
sealed interface Outcome {
    /** The stack is empty, and the control is a head normal form. */
    record Value(Node value, Branch branch) implements Outcome {}

    record Failure() implements Outcome {}

    record Fork(List<Branch> alternatives) implements Outcome {}

    /** The steps that were allowed are used up. */
    record Paused(Branch branch) implements Outcome {}

    /** The branch cannot be followed further. The marker is a cut, or awaits a hole. */
    record Stuck(Node.Opaque marker) implements Outcome {}

    /** Under residuation: all that is left to do waits for a variable. */
    record Suspended() implements Outcome {}

    /**
     * Within a set function: the branch can go on once the search outside has evaluated a node, or has instantiated it
     * if it is a variable.
     *
     * @param sample a value of the variable's type, or else the variable
     */
    record Needs(Node node, Node sample, Branch branch) implements Outcome {}
}
