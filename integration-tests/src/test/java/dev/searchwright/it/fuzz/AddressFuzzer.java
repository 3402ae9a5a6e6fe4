package dev.searchwright.it.fuzz;

import static dev.searchwright.it.fuzz.SpecimenFields.SPECIMEN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/**
 * Addresses and their blocks, stored and given. Only literals are parsed, so nothing is looked up.
 */
public final class AddressFuzzer {
  private AddressFuzzer() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    Specimen.readAs(input, "address", "addressText", "block");
    Specimen.allowing(IllegalArgumentException.class, () -> SPECIMEN.addressText.eq(text));
    Specimen.allowing(IllegalArgumentException.class, () -> SPECIMEN.addressText.inSubnet(text, 8));
    Specimen.allowing(
        IllegalArgumentException.class, () -> SPECIMEN.address.ipSubnets(List.of(text)));
  }
}
