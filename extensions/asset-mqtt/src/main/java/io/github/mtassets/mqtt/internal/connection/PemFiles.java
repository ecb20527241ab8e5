package io.github.mtassets.mqtt.internal.connection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.mtassets.model.internal.text.Decoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.Certificate;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;

/** Reads certificates and keys as brokers' tools write them.  */
public final class PemFiles {
    private static final int LARGEST = 4 << 20;
    private static final Pattern BLOCK = Pattern.compile(
            "(-----BEGIN (?:CERTIFICATE|(?:RSA |EC |ENCRYPTED )?PRIVATE KEY)-----)((?:[^-]++|-(?!-))*+)(-----END [A-Z ]++-----)");

    private PemFiles() {}

    public static KeyStore trustStore(Path file) throws IOException, GeneralSecurityException {
        KeyStore store = emptyStore();
        for (Certificate certificate : certificates(file)) {
            store.setCertificateEntry("authority-" + store.size(), certificate);
        }
        return store;
    }

    /** The key's password is empty. */
    public static KeyStore keyStore(Path certificates, Path privateKey) throws IOException, GeneralSecurityException {
        List<Certificate> chain = certificates(certificates);
        KeyStore store = emptyStore();
        store.setKeyEntry(
                "client", key(privateKey, chain.get(0).getPublicKey()), new char[0], chain.toArray(Certificate[]::new));
        return store;
    }

    private static KeyStore emptyStore() throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        return store;
    }

    private static List<Certificate> certificates(Path file) throws IOException, GeneralSecurityException {
        List<Certificate> found = new ArrayList<>();
        for (Object block : blocks(file)) {
            if (block instanceof X509CertificateHolder certificate) {
                found.add(new JcaX509CertificateConverter().getCertificate(certificate));
            }
        }
        if (found.isEmpty()) {
            throw new IOException(file + " has no certificate in PEM, which starts with -----BEGIN CERTIFICATE-----");
        }
        return found;
    }

    private static PrivateKey key(Path file, PublicKey counterpart) throws IOException, GeneralSecurityException {
        for (Object block : blocks(file)) {
            if (block instanceof PKCS8EncryptedPrivateKeyInfo || block instanceof PEMEncryptedKeyPair) {
                throw new IOException(file + " has an encrypted key; decrypt it, as with openssl pkey");
            } else if (block instanceof PrivateKeyInfo key) {
                return key(file, key, counterpart);
            } else if (block instanceof PEMKeyPair older) {
                // OpenSSL's older form need not name its curve, as the certificate does.
                AlgorithmIdentifier algorithm = SubjectPublicKeyInfo.getInstance(counterpart.getEncoded())
                        .getAlgorithm();
                return key(
                        file,
                        new PrivateKeyInfo(algorithm, older.getPrivateKeyInfo().parsePrivateKey()),
                        counterpart);
            }
        }
        throw new IOException(file + " has no private key in PEM, which starts with -----BEGIN PRIVATE KEY-----");
    }

    private static PrivateKey key(Path file, PrivateKeyInfo key, PublicKey counterpart)
            throws IOException, GeneralSecurityException {
        String algorithm = counterpart.getAlgorithm();
        try {
            return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(key.getEncoded()));
        } catch (InvalidKeySpecException e) {
            throw new IOException(
                    "The key in " + file + " is no " + algorithm + " key, as that of the certificate is", e);
        }
    }

    /** The parser wants each marker on a line of its own, which files that were joined or pasted do not have. */
    private static List<Object> blocks(Path file) throws IOException {
        List<Object> blocks = new ArrayList<>();
        Matcher block = BLOCK.matcher(text(file));
        while (block.find()) {
            String tidy = String.join("\n", block.group(1), block.group(2).strip(), block.group(3));
            try (PEMParser parser = new PEMParser(new StringReader(tidy))) {
                blocks.add(parser.readObject());
            } catch (IOException | IllegalArgumentException | IllegalStateException e) {
                throw new IOException("Certificate or key " + (blocks.size() + 1) + " in " + file + " is damaged", e);
            }
        }
        return blocks;
    }

    private static String text(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder, not a PEM file");
        }
        try (InputStream input = Files.newInputStream(file)) {
            byte[] bytes = input.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw new IOException(file + " has more than 4 MiB, which no PEM file needs");
            }
            return Decoding.text(bytes, ISO_8859_1);
        }
    }
}
