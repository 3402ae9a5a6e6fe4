package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.CompletionInput;
import dev.searchwright.value.GeoPoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A completion's inputs, weight and contexts. */
final class CompletionCodec implements FieldCodec<CompletionInput> {
  private static final GeoPointCodec POINTS = new GeoPointCodec();

  @Override
  public Fragment stored(CompletionInput value) {
    return out -> {
      out.begin()
          .put("input", Fragment.array(value.inputs(), Fragment::of))
          .put("weight", value.weight());
      if (!value.categories().isEmpty() || !value.places().isEmpty()) {
        out.begin("contexts");
        value
            .categories()
            .forEach((name, categories) -> out.put(name, Fragment.array(categories, Fragment::of)));
        value
            .places()
            .forEach((name, points) -> out.put(name, Fragment.array(points, POINTS::stored)));
        out.end();
      }
      out.end();
    };
  }

  @Override
  public CompletionInput read(JsonIn in) {
    List<String> inputs = new ArrayList<>();
    int weight = 1;
    Map<String, List<String>> categories = new HashMap<>();
    Map<String, List<GeoPoint>> places = new HashMap<>();
    if (!in.isObject()) {
      oneOrMany(in, input -> inputs.add(input.text()));
      return new CompletionInput(inputs, weight, categories, places);
    }
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "input" -> oneOrMany(in, input -> inputs.add(input.text()));
        case "weight" -> weight = Integer.parseInt(in.text());
        case "contexts" -> readContexts(in, categories, places);
        default -> in.skip();
      }
    }
    return new CompletionInput(inputs, weight, categories, places);
  }

  private static void readContexts(
      JsonIn in, Map<String, List<String>> categories, Map<String, List<GeoPoint>> places) {
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      String context = name;
      oneOrMany(
          in,
          value -> {
            if (value.isObject() || value.isArray()) {
              places.computeIfAbsent(context, key -> new ArrayList<>()).add(POINTS.read(value));
            } else {
              categories.computeIfAbsent(context, key -> new ArrayList<>()).add(value.text());
            }
          });
    }
  }

  private static void oneOrMany(JsonIn in, Consumer<JsonIn> element) {
    if (in.isArray()) {
      in.forEach(element);
    } else {
      element.accept(in);
    }
  }
}
