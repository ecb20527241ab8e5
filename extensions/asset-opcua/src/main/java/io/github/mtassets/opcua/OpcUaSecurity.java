package io.github.mtassets.opcua;

import io.github.mtassets.model.internal.text.Text;
import io.github.mtassets.opcua.internal.Credentials;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;

/**
 * What one side of a signed and encrypted connection needs: its own key and certificate, and a trust list of the other
 * side's certificates or their issuers. Immutable.
 *
 * <p>OPC UA wants an RSA key of 2048 to 4096 bits, and a certificate with the application's URI among its subject
 * alternative names. A server's certificate also lists the host names and addresses that clients use. Both sides check
 * the period of validity. The policies are {@code Basic256Sha256} and {@code Aes128_Sha256_RsaOaep}, and also
 * {@code Aes256_Sha256_RsaPss} if the application has registered Bouncy Castle as a security provider.
 */
public final class OpcUaSecurity {
    private static final int FEWEST_BITS = 2048;
    private static final int MOST_BITS = 4096;

    private final Credentials credentials;

    private OpcUaSecurity(PrivateKey key, List<X509Certificate> chain, List<X509Certificate> trusted) {
        X509Certificate certificate = chain.get(0);
        String subject = "The certificate of "
                + Text.quote(certificate.getSubjectX500Principal().getName());
        if (!(certificate.getPublicKey() instanceof RSAKey rsa)
                || rsa.getModulus().bitLength() < FEWEST_BITS
                || rsa.getModulus().bitLength() > MOST_BITS) {
            throw new IllegalArgumentException(
                    subject + " needs an RSA key of " + FEWEST_BITS + " to " + MOST_BITS + " bits");
        }
        if (key instanceof RSAKey own
                ? !own.getModulus().equals(rsa.getModulus())
                : !key.getAlgorithm().equals("RSA")) {
            throw new IllegalArgumentException(subject + " does not belong to the private key");
        }
        String uri = CertificateUtil.getSanUri(certificate)
                .filter(found -> !found.isEmpty())
                .orElseThrow(() -> new IllegalArgumentException(subject
                        + " needs an application URI, such as urn:example:presetter, as a subject alternative name"));
        if (trusted.isEmpty()) {
            throw new IllegalArgumentException("The trust list is empty, so no connection could be made");
        }
        this.credentials = new Credentials(key, chain, trusted, uri);
    }

    /**
     * Returns the security of an application with this key and certificate.
     *
     * @param trusted the certificates of the other side, or of authorities that issue them
     * @throws IllegalArgumentException if key and certificate do not suit OPC UA or each other, or nothing is trusted
     */
    public static OpcUaSecurity of(
            PrivateKey key, X509Certificate certificate, Collection<? extends X509Certificate> trusted) {
        return new OpcUaSecurity(key, List.of(certificate), List.copyOf(trusted));
    }

    /**
     * Returns the security in a loaded key store. Its one private key is the application's, and its trusted
     * certificates are the trust list.
     *
     * @throws GeneralSecurityException if the store cannot be read, or the key's password is wrong
     * @throws IllegalArgumentException if it has no key or several, or for the reasons of the other {@code of}
     */
    public static OpcUaSecurity of(KeyStore store, char[] keyPassword) throws GeneralSecurityException {
        List<String> keys = new ArrayList<>();
        List<X509Certificate> trusted = new ArrayList<>();
        for (String alias : Collections.list(store.aliases())) {
            if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
                keys.add(alias);
            } else if (store.getCertificate(alias) instanceof X509Certificate certificate) {
                trusted.add(certificate);
            }
        }
        if (keys.size() != 1) {
            throw new IllegalArgumentException("The key store must have one private key, but has " + keys.size());
        }
        List<X509Certificate> chain = Arrays.stream(store.getCertificateChain(keys.get(0)))
                .map(X509Certificate.class::cast)
                .toList();
        return new OpcUaSecurity((PrivateKey) store.getKey(keys.get(0), keyPassword), chain, List.copyOf(trusted));
    }

    Credentials credentials() {
        return credentials;
    }
}
