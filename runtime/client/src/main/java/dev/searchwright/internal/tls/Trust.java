package dev.searchwright.internal.tls;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.List;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;

/** The certificate authorities in one file. */
public final class Trust {
  private Trust() {}

  public static TrustManager[] in(Path path) {
    KeyFile file = new KeyFile("The CA file", path);
    String advice =
        file.has(KeyFile.Kind.PKCS12) || file.has(KeyFile.Kind.JKS)
            ? "Export the CA's certificate with keytool -exportcert -rfc, or load the store into an SSLContext for sslContext()"
            : "Give trust() the CA's certificate, such as the cluster's http_ca.crt";
    List<Certificate> authorities = file.certificates(advice);
    try {
      KeyStore store = Tls.emptyStore();
      for (Certificate authority : authorities) {
        store.setCertificateEntry("ca" + store.size(), authority);
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store);
      return trust.getTrustManagers();
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalArgumentException(file.name + " cannot be used: " + e, e);
    }
  }
}
