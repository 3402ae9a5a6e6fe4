package dev.searchwright.maven;

import dev.searchwright.client.SearchClient;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.apache.maven.settings.crypto.SettingsDecryptionResult;
import org.jspecify.annotations.Nullable;

/** Writes a document class from a live index or from a file that holds a mapping. */
@Mojo(name = "scaffold", requiresProject = false, aggregator = true, threadSafe = true)
public final class ScaffoldMojo extends AbstractMojo {
  private static final String STANDARD_SERVER = "searchwright";

  /** The class to write, such as {@code app.Flight}. */
  @Parameter(property = "searchwright.class")
  private @Nullable String className;

  /**
   * The cluster's address, such as {@code http://localhost:9200}. The property {@code
   * searchwright.url} sets it too.
   */
  @Parameter private @Nullable String url;

  /**
   * An index, alias, pattern or data stream. With a mapping file, the index that the class names.
   */
  @Parameter(property = "searchwright.index")
  private @Nullable String index;

  /** A file to read instead of a cluster: a mapping, a create-index body or a template. */
  @Parameter(property = "searchwright.mapping")
  private @Nullable File mapping;

  /** The fields to declare, such as {@code host.*,message}; by default all. */
  @Parameter(property = "searchwright.fields")
  private @Nullable String fields;

  /** Fields that are lists, whatever the sampled documents show. */
  @Parameter(property = "searchwright.lists")
  private @Nullable String lists;

  /** How many documents to sample; 0 for none. */
  @Parameter(property = "searchwright.samples", defaultValue = "10000")
  private int samples;

  /** Whether to replace files that exist. */
  @Parameter(property = "searchwright.overwrite", defaultValue = "false")
  private boolean overwrite;

  /** The id of the server in settings.xml that has the credentials; by default searchwright. */
  @Parameter(property = "searchwright.server")
  private @Nullable String server;

  /** A PEM or DER file with the cluster's certificate authority. */
  @Parameter(property = "searchwright.ca")
  private @Nullable File ca;

  @Parameter(defaultValue = "${basedir}", readonly = true)
  private @Nullable File folder;

  @Parameter(defaultValue = "${project.build.sourceEncoding}", readonly = true)
  private @Nullable String encoding;

  @Parameter(defaultValue = "${session}", readonly = true)
  private @Nullable MavenSession session;

  private final SettingsDecrypter decrypter;

  /** For Maven, which passes what decrypts the passwords in its settings. */
  @Inject
  public ScaffoldMojo(SettingsDecrypter decrypter) {
    this.decrypter = decrypter;
  }

  @Override
  public void execute() throws MojoFailureException {
    try {
      Request request =
          new Request(
              required(className, "class=app.Flight"),
              new PathPatterns("fields", given(fields)),
              new PathPatterns("lists", given(lists)),
              samples);
      Scaffold scaffold = scaffold(request);
      scaffold.notes().inferred().forEach(getLog()::info);
      scaffold.notes().warnings().forEach(getLog()::warn);
      Output.write(files(request, scaffold), overwrite).forEach(getLog()::info);
    } catch (IllegalArgumentException e) {
      // Without its cause, which -e would print, and which may quote what a server sent.
      throw new MojoFailureException(e.getMessage());
    } catch (IOException e) {
      throw new MojoFailureException("Cannot write the class: " + e, e);
    }
  }

  private Scaffold scaffold(Request request) {
    if (mapping != null) {
      if (address() != null) {
        getLog().warn("searchwright.url is not used, as searchwright.mapping is given");
      }
      return Scaffold.ofFile(mapping.toPath(), given(index), request);
    }
    String address =
        required(
            address(),
            "url=http://localhost:9200 and -Dsearchwright.index=flights, or -Dsearchwright.mapping=file.json");
    String name = required(index, "index=flights");
    try (SearchClient client =
        new Login(address, account(), System.getenv(), ca == null ? null : ca.toPath()).connect()) {
      return Scaffold.ofIndex(client, name, request);
    }
  }

  /** Maven's debug output shows each parameter, so a URL that may hold a password is none. */
  private @Nullable String address() {
    MavenSession maven = Objects.requireNonNull(session);
    return Stream.of(
            maven.getUserProperties(),
            maven.getSystemProperties(),
            maven.getCurrentProject().getProperties())
        .map(properties -> properties.getProperty("searchwright.url"))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(url);
  }

  private Login.@Nullable Account account() {
    Server entry =
        Objects.requireNonNull(session)
            .getSettings()
            .getServer(server == null ? STANDARD_SERVER : server);
    if (entry == null) {
      if (server != null) {
        throw new IllegalArgumentException("settings.xml has no server with the id " + server);
      }
      return null;
    }
    SettingsDecryptionResult result =
        decrypter.decrypt(new DefaultSettingsDecryptionRequest(entry));
    if (!result.getProblems().isEmpty()) {
      throw new IllegalArgumentException(
          "The password of the server "
              + entry.getId()
              + " cannot be decrypted. Check the master password in settings-security.xml");
    }
    if (given(result.getServer().getPassword()).isEmpty()) {
      throw new IllegalArgumentException(
          "The server " + entry.getId() + " in settings.xml has no password");
    }
    return new Login.Account(given(entry.getUsername()), result.getServer().getPassword());
  }

  private Map<Path, String> files(Request request, Scaffold scaffold) {
    Path main = (folder == null ? Path.of("") : folder.toPath()).resolve("src/main");
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(
        main.resolve("java").resolve(request.className().replace('.', '/') + ".java"),
        "UTF-8".equalsIgnoreCase(encoding) ? scaffold.source() : scaffold.asciiSource());
    if (!scaffold.settings().isEmpty()) {
      files.put(main.resolve("resources").resolve(request.settingsResource()), scaffold.settings());
    }
    return files;
  }

  private static String required(@Nullable String value, String example) {
    if (given(value).isEmpty()) {
      throw new IllegalArgumentException("Add -Dsearchwright." + example);
    }
    return given(value);
  }

  private static String given(@Nullable String value) {
    return value == null ? "" : value.strip();
  }
}
