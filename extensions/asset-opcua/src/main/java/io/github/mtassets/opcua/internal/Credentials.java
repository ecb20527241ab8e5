package io.github.mtassets.opcua.internal;

import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.Security;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.security.TrustListManager;

/** An application's key and certificates, and the certificates that it trusts, in the forms that Milo takes. */
public record Credentials(
        PrivateKey key, List<X509Certificate> chain, List<X509Certificate> trusted, String applicationUri) {
    /**
     * The policies that are not deprecated, weakest first. Milo asks for the signature of the strongest by a name that
     * only Bouncy Castle knows, and to register a provider is up to the application.
     */
    public static List<SecurityPolicy> policies() {
        List<SecurityPolicy> policies =
                new ArrayList<>(List.of(SecurityPolicy.Aes128_Sha256_RsaOaep, SecurityPolicy.Basic256Sha256));
        String signature = SecurityPolicy.Aes256_Sha256_RsaPss.getAsymmetricSignatureAlgorithm()
                .getTransformation();
        if (Security.getProviders("Signature." + signature) != null) {
            policies.add(SecurityPolicy.Aes256_Sha256_RsaPss);
        }
        return policies;
    }

    public X509Certificate certificate() {
        return chain.get(0);
    }

    public KeyPair keyPair() {
        return new KeyPair(certificate().getPublicKey(), key);
    }

    public TrustListManager trustList() {
        MemoryTrustListManager list = new MemoryTrustListManager();
        list.setTrustedCertificates(trusted);
        return list;
    }

    /** Leaves the key out. */
    @Override
    public String toString() {
        return applicationUri;
    }
}
