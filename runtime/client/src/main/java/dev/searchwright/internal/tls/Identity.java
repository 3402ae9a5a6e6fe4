package dev.searchwright.internal.tls;

import dev.searchwright.internal.base.Checks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;

/** The certificate that a client shows, with its private key. */
public final class Identity {
  private static final Map<String, String> SIGNATURES =
      Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

  private Identity() {}

  /** From a PKCS#12 or Java key store. */
  public static KeyManager[] inStore(Path path, String password) {
    char[] secret = Checks.present(password, "The password").toCharArray();
    KeyFile file = new KeyFile("The key store", path);
    if (!file.has(KeyFile.Kind.PKCS12) && !file.has(KeyFile.Kind.JKS)) {
      throw file.lacks("PKCS#12 data", "For PEM files, call clientCertificate(certificate, key)");
    }
    try {
      KeyStore store = KeyStore.getInstance(file.has(KeyFile.Kind.JKS) ? "JKS" : "PKCS12");
      store.load(new ByteArrayInputStream(file.bytes), secret);
      boolean hasKey = false;
      for (String alias : Collections.list(store.aliases())) {
        hasKey |= store.isKeyEntry(alias);
      }
      Checks.that(hasKey, file.name, "holds no private key, which a client certificate needs");
      return managers(store, secret);
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalArgumentException(
          file.name + " cannot be opened. Check its password: " + e.getMessage(), e);
    }
  }

  /** From a certificate, which its issuers may follow, and a key that is not encrypted. */
  public static KeyManager[] inFiles(Path certificate, Path key) {
    KeyFile chainFile = new KeyFile("The certificate file", certificate);
    KeyFile keyFile = new KeyFile("The key file", key);
    String forStores = "A key store goes to clientCertificate(file, password)";
    List<Certificate> chain =
        chainFile.certificates("The certificate comes first, and the key second. " + forStores);
    if (!keyFile.has(KeyFile.Kind.PRIVATE_KEY)) {
      throw keyFile.lacks(
          "usable private key",
          keyFile.has(KeyFile.Kind.ENCRYPTED_KEY)
              ? "Put it in a key store with openssl pkcs12 -export. " + forStores
              : forStores);
    }
    try {
      PublicKey publicKey = chain.get(0).getPublicKey();
      PrivateKey privateKey = privateKey(keyFile.all(KeyFile.Kind.PRIVATE_KEY).get(0), publicKey);
      Checks.that(arePair(privateKey, publicKey), keyFile.name, "is not the key of " + certificate);
      // The store never leaves memory, but PKCS#12 wants a password.
      char[] password = "unused".toCharArray();
      KeyStore store = Tls.emptyStore();
      store.setKeyEntry("client", privateKey, password, chain.toArray(Certificate[]::new));
      return managers(store, password);
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalArgumentException(
          keyFile.name + " is not the key of " + certificate + ", or one of them is damaged: " + e,
          e);
    }
  }

  private static PrivateKey privateKey(KeyFile.Block key, PublicKey publicKey)
      throws GeneralSecurityException {
    byte[] pkcs8 = key.traditional() ? Der.pkcs8(key.der(), publicKey) : key.der();
    return KeyFactory.getInstance(publicKey.getAlgorithm())
        .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
  }

  /** Otherwise a wrong key would show only as a connection that the server closes. */
  private static boolean arePair(PrivateKey privateKey, PublicKey publicKey)
      throws GeneralSecurityException {
    String algorithm = SIGNATURES.get(publicKey.getAlgorithm());
    if (algorithm == null) {
      return true;
    }
    Signature signature = Signature.getInstance(algorithm);
    signature.initSign(privateKey);
    signature.update((byte) 1);
    byte[] signed = signature.sign();
    signature.initVerify(publicKey);
    signature.update((byte) 1);
    return signature.verify(signed);
  }

  private static KeyManager[] managers(KeyStore store, char[] password)
      throws GeneralSecurityException {
    KeyManagerFactory factory =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    factory.init(store, password);
    return factory.getKeyManagers();
  }
}
