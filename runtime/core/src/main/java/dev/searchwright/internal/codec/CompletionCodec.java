package dev.searchwright.internal.codec;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.value.CompletionInput;
import dev.searchwright.value.GeoPoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A completion's inputs, weight and contexts. */
final class CompletionCodec implements FieldCodec<CompletionInput> {
  private static final GeoPointCodec POINTS = new GeoPointCodec();

  /** The contexts in which a string is a place rather than a category. */
  private final Set<String> placeContexts;

  private CompletionCodec(Set<String> placeContexts) {
    this.placeContexts = placeContexts;
  }

  /** For a field with these mapping parameters. */
  static CompletionCodec of(Options parameters) {
    Set<String> places = new HashSet<>();
    Fragment contexts = parameters.get("contexts");
    if (contexts != null) {
      for (Map<String, String> context : Json.read(contexts).list(JsonObjects::of)) {
        if (JsonObjects.text(context, "type").equals("geo")) {
          places.add(JsonObjects.text(context, "name"));
        }
      }
    }
    return new CompletionCodec(places);
  }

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
    if (in.isArray()) {
      return joined(in.list(this::read));
    }
    List<String> inputs = new ArrayList<>();
    int weight = 1;
    Map<String, List<String>> categories = new HashMap<>();
    Map<String, List<GeoPoint>> places = new HashMap<>();
    if (!in.isObject()) {
      return CompletionInput.of(in.text());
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

  /** Several completions are one if they differ only in their inputs. */
  private static CompletionInput joined(List<CompletionInput> all) {
    List<String> inputs = all.stream().flatMap(each -> each.inputs().stream()).toList();
    List<CompletionInput> kinds =
        all.stream()
            .map(
                each ->
                    new CompletionInput(inputs, each.weight(), each.categories(), each.places()))
            .distinct()
            .toList();
    Checks.that(
        kinds.size() == 1,
        "the stored completions",
        "differ in weight or contexts; declare a List<CompletionInput>");
    return kinds.get(0);
  }

  private void readContexts(
      JsonIn in, Map<String, List<String>> categories, Map<String, List<GeoPoint>> places) {
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      String context = name;
      String json = in.rawValue();
      if (placeContexts.contains(context) && json.matches("\\[[-\\d].*")) {
        places.put(context, List.of(POINTS.read(Json.read(json))));
        continue;
      }
      oneOrMany(
          Json.read(json),
          value -> {
            if (placeContexts.contains(context) || value.isObject() || value.isArray()) {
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
