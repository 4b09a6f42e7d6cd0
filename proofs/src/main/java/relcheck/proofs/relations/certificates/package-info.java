/** The proofs of laws as text: certificates that the kernel can check again, and explanations for people. */
package relcheck.proofs.relations.certificates;
