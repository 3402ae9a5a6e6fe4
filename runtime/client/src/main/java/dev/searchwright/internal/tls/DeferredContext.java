package dev.searchwright.internal.tls;

import java.security.KeyManagementException;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLContextSpi;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLServerSocketFactory;
import javax.net.ssl.SSLSessionContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;

/**
 * The JVM's default TLS settings, loaded only if they are used. The JDK's HTTP client would load
 * them, with all trusted certificates, even for nodes that speak plain HTTP.
 */
public final class DeferredContext extends SSLContext {
  public DeferredContext() {
    super(new Forwarder(), null, "Default");
  }

  private static final class Forwarder extends SSLContextSpi {
    private static SSLContext standard() {
      try {
        return SSLContext.getDefault();
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("The JVM's default TLS settings cannot be loaded", e);
      }
    }

    @Override
    protected void engineInit(KeyManager[] identity, TrustManager[] trust, SecureRandom random)
        throws KeyManagementException {
      throw new KeyManagementException("The default context sets itself up");
    }

    @Override
    protected SSLSocketFactory engineGetSocketFactory() {
      return standard().getSocketFactory();
    }

    @Override
    protected SSLServerSocketFactory engineGetServerSocketFactory() {
      return standard().getServerSocketFactory();
    }

    @Override
    protected SSLEngine engineCreateSSLEngine() {
      return standard().createSSLEngine();
    }

    @Override
    protected SSLEngine engineCreateSSLEngine(String host, int port) {
      return standard().createSSLEngine(host, port);
    }

    @Override
    protected SSLSessionContext engineGetServerSessionContext() {
      return standard().getServerSessionContext();
    }

    @Override
    protected SSLSessionContext engineGetClientSessionContext() {
      return standard().getClientSessionContext();
    }
  }
}
