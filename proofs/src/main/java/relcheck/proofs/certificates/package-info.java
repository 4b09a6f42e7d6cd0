/**
 * Proofs as files and as prose. A {@link relcheck.proofs.certificates.Certificate} is the envelope that all kinds of
 * proof share; {@link relcheck.proofs.certificates.ProgramCertificates} writes and re-checks those about programs, and
 * {@link relcheck.proofs.certificates.Explanation} tells them to a person. Nothing here depends on the search.
 */
package relcheck.proofs.certificates;
