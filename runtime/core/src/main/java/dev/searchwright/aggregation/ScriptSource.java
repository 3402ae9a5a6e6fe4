package dev.searchwright.aggregation;

import dev.searchwright.internal.codec.Codecs;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.DescriptorBase;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Storage;
import dev.searchwright.value.Script;
import java.util.List;

/** A script's values, aggregated as a field's are. Strings are handed out as ValueAggregations. */
final class ScriptSource<S, V> extends DescriptorBase<V> implements NumberAggregations<S, V> {
  ScriptSource(Script script, MappingType type, Class<V> javaType) {
    super(
        FieldModel.root(Script.class, Options.NONE)
            .add(
                "script",
                type,
                Options.NONE
                    .with("script", script)
                    .with("value_type", type == MappingType.KEYWORD ? "string" : type.toString()),
                storage(javaType),
                false));
  }

  @SuppressWarnings("unchecked") // The codec of that class.
  private static <V> Storage<V> storage(Class<V> type) {
    return new Storage<>(type, (FieldCodec<V>) Codecs.of(type, List.of()), List.of(), false);
  }
}
