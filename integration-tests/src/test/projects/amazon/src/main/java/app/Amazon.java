package app;

import dev.searchwright.Dialect;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.http.ContentStreamProvider;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;
import software.amazon.awssdk.http.auth.spi.signer.SignedRequest;

/** The service is "es" for a managed domain, and "aoss" for a serverless collection. */
record Amazon(AwsCredentialsProvider credentials, String region, String service) {
  private static final AwsV4HttpSigner SIGNER = AwsV4HttpSigner.create();

  SearchClient connect(URI endpoint) {
    return SearchClient.builder(endpoint).dialect(Dialect.OPENSEARCH).signer(this::sign).build();
  }

  private Map<String, String> sign(Transport.Request request) {
    SdkHttpRequest.Builder unsigned =
        SdkHttpRequest.builder()
            .method(SdkHttpMethod.fromValue(request.method()))
            .uri(request.uri());
    request.headers().forEach(unsigned::putHeader);
    SignedRequest signed =
        SIGNER.sign(
            signing ->
                signing
                    .identity(credentials.resolveCredentials())
                    .request(unsigned.build())
                    .payload(ContentStreamProvider.fromByteArray(request.body()))
                    .putProperty(AwsV4HttpSigner.REGION_NAME, region)
                    .putProperty(AwsV4HttpSigner.SERVICE_SIGNING_NAME, service));
    Map<String, String> headers = new HashMap<>();
    signed.request().forEachHeader((name, values) -> headers.put(name, String.join(",", values)));
    return headers;
  }
}
