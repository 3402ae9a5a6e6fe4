package dev.searchwright.search;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.CanonicalJson;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.search.PageOrder;
import dev.searchwright.internal.search.PageStart;
import dev.searchwright.internal.search.SearchSpec;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A place in the order of a search's hits; see {@link Search#after}. Its text can go in a URL as it
 * is. It is neither secret nor signed: it holds the sort values of one hit.
 *
 * <pre>{@code
 * var byPrice = PRODUCT.search().sort(PRODUCT.price.asc());
 * var page = client.search(byPrice.after(Cursor.parse(fromUrl)));
 * Optional<String> next = page.nextCursor().map(Cursor::toString);
 * }</pre>
 */
public final class Cursor {
  /** The place before the first hit. Its text is empty. */
  public static final Cursor START = new Cursor("", 0, List.of(), null);

  private static final byte VERSION = 1;
  private static final int HEADER = 1 + Long.BYTES;

  private final String text;

  /** The fingerprint of the document class and the sort. */
  private final long order;

  /** Each sort value as JSON. */
  private final List<String> values;

  /** The values that a user gave, which only a search's keys can turn into JSON; else null. */
  private final @Nullable List<@Nullable Object> known;

  private Cursor(
      String text, long order, List<String> values, @Nullable List<@Nullable Object> known) {
    this.known = known;
    this.text = text;
    this.order = order;
    this.values = values;
  }

  /**
   * The place just after known values of the sort keys, such as {@code Cursor.at(99.0)} for a sort
   * by price. Give one for each key, in its field's type: null for a missing one, and a {@code
   * Distance} for a distance. The page skips all hits with those values, or, if you add an
   * {@code @Id}, only those up to it. Such a cursor has no text for {@link #parse}.
   */
  public static Cursor at(@Nullable Object... values) {
    List<@Nullable Object> copy = new ArrayList<>();
    // A bare null comes as the array itself.
    for (int i = 0; i < (values == null ? 1 : values.length); i++) {
      copy.add(values == null ? null : values[i]);
    }
    return new Cursor("Cursor.at" + copy, 0, List.of(), copy);
  }

  /** The place of a hit of a search that pages by cursor. */
  static Cursor ofHit(SearchSpec<?> spec, PageOrder keys, List<String> sortValues) {
    return of(fingerprint(spec, keys), "[" + String.join(",", sortValues) + "]");
  }

  /** The members of a search, with those that make it go on from here. */
  Options resume(SearchSpec<?> spec) {
    PageOrder keys = PageOrder.ofCursor(spec);
    Options options = spec.options().with("sort", keys);
    if (text.isEmpty()) {
      return options.without("search_after");
    }
    if (known != null) {
      return options.with("search_after", Fragment.array(keys.after(known)));
    }
    Checks.that(
        order == fingerprint(spec, keys) && values.size() == keys.keys().size(),
        "The cursor is not from a search of",
        spec.target().documentClass().getSimpleName()
            + " sorted by "
            + Json.text(keys, Dialect.ELASTICSEARCH)
            + ". Call sort() before after(), or begin again from Cursor.START");
    return options.with("search_after", PageStart.afterHit(keys, values));
  }

  private static long fingerprint(SearchSpec<?> spec, PageOrder keys) {
    String identity = spec.target().documentClass().getName() + "\n" + CanonicalJson.of(keys);
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      return ByteBuffer.wrap(sha.digest(identity.getBytes(StandardCharsets.UTF_8))).getLong();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  /** The format is in docs/search.md. Change it only with the version. */
  private static Cursor of(long order, String sortValues) {
    List<String> values = Json.read(sortValues).list(Cursor::scalar);
    byte[] json = ("[" + String.join(",", values) + "]").getBytes(StandardCharsets.UTF_8);
    ByteBuffer bytes = ByteBuffer.allocate(HEADER + json.length + Integer.BYTES);
    bytes.put(VERSION).putLong(order).put(json);
    CRC32 checksum = new CRC32();
    checksum.update(bytes.array(), 0, bytes.position());
    bytes.putInt((int) checksum.getValue());
    String text = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array());
    return new Cursor(text, order, values, null);
  }

  private static String scalar(JsonIn in) {
    if (in.isObject() || in.isArray()) {
      throw in.unexpected("a sort value");
    }
    return in.rawValue();
  }

  /**
   * Reads a cursor's text. Null or empty text is {@link #START}, as for a URL without the
   * parameter.
   *
   * @throws IllegalArgumentException if the text is damaged, or is of a later version
   */
  public static Cursor parse(@Nullable String text) {
    if (text == null || text.isEmpty()) {
      return START;
    }
    byte[] bytes;
    try {
      bytes = Base64.getUrlDecoder().decode(text);
    } catch (IllegalArgumentException e) {
      throw damaged(e);
    }
    int length = bytes.length - HEADER - Integer.BYTES;
    if (length < 0) {
      throw damaged(null);
    }
    Checks.that(
        bytes[0] == VERSION,
        "The cursor",
        "is damaged or of format version "
            + bytes[0]
            + ", and only "
            + VERSION
            + " can be read. Begin again from Cursor.START");
    Cursor cursor;
    try {
      cursor =
          of(
              ByteBuffer.wrap(bytes).getLong(1),
              new String(bytes, HEADER, length, StandardCharsets.UTF_8));
    } catch (SearchException e) {
      throw damaged(e);
    }
    // Writing it again has also worked out the checksum again.
    if (!cursor.text.equals(text)) {
      throw damaged(null);
    }
    return cursor;
  }

  private static IllegalArgumentException damaged(@Nullable Exception cause) {
    return new IllegalArgumentException(
        "The cursor is damaged, or is not a cursor. Pass its text unchanged, or begin again from Cursor.START",
        cause);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cursor that
        && text.equals(that.text)
        && Objects.equals(known, that.known);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the text for {@link #parse}: letters, digits, {@code -} and {@code _}. */
  @Override
  public String toString() {
    return text;
  }
}
