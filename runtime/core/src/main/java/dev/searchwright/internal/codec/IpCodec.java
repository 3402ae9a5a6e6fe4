package dev.searchwright.internal.codec;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.Range;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.function.Function;
import java.util.regex.Pattern;

/** An IP address. Only literals are taken, so nothing is ever looked up in DNS. */
public final class IpCodec<V> implements FieldCodec<V> {
  public static final FieldCodec<InetAddress> ADDRESS =
      new IpCodec<>(IpCodec::format, IpCodec::parse, false);

  /** For a String property, which keeps its spelling. */
  public static final FieldCodec<String> TEXT = new IpCodec<>(IpCodec::checked, text -> text, true);

  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern V4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
  private static final Pattern V6 = Pattern.compile("[0-9a-fA-F]*:[0-9a-fA-F:.]+");

  private final Function<V, String> format;
  private final Function<String, V> parse;
  private final boolean isText;

  private IpCodec(Function<V, String> format, Function<String, V> parse, boolean isText) {
    this.format = format;
    this.parse = parse;
    this.isText = isText;
  }

  /** The address that a literal spells. */
  public static InetAddress parse(String text) {
    boolean v6 = V6.matcher(text).matches();
    try {
      if (v6 || V4.matcher(text).matches()) {
        // In brackets, a malformed literal is refused rather than taken for a host name.
        return InetAddress.getByName(v6 ? "[" + text + "]" : text);
      }
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException("\"" + text + "\" is not an IP address", e);
    }
    throw new IllegalArgumentException("\"" + text + "\" is not an IP address");
  }

  /** The addresses of a block such as {@code 10.0.0.0/8}. */
  Range<V> subnet(String block) {
    int slash = block.indexOf('/');
    Checks.that(slash > 0, "\"" + block + "\"", "is not a block of addresses");
    byte[] first = parse(block.substring(0, slash)).getAddress();
    byte[] last = first.clone();
    for (int bit = Integer.parseInt(block.substring(slash + 1)); bit < first.length * 8; bit++) {
      first[bit / 8] &= (byte) ~(0x80 >> (bit % 8));
      last[bit / 8] |= (byte) (0x80 >> (bit % 8));
    }
    try {
      return Range.between(
          parse.apply(format(InetAddress.getByAddress(first))),
          parse.apply(format(InetAddress.getByAddress(last))));
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(block, e);
    }
  }

  private static String checked(String text) {
    parse(text);
    return text;
  }

  private static String format(InetAddress address) {
    return address.getHostAddress().replaceFirst("%.*", "");
  }

  @Override
  public Fragment stored(V value) {
    return Fragment.of(format.apply(value));
  }

  @Override
  public V read(JsonIn in) {
    String text = in.text();
    // The engines drop the zone of an address such as fe80::1%eth0.
    int zone = isText ? -1 : text.indexOf('%');
    return parse.apply(zone < 0 ? text : text.substring(0, zone));
  }

  @Override
  public boolean isNativeToJackson() {
    return isText;
  }
}
