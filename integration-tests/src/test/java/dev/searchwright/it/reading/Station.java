package dev.searchwright.it.reading;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Dynamic;
import dev.searchwright.annotation.Id;
import dev.searchwright.value.GeoPoint;
import org.jspecify.annotations.Nullable;

/** A class for an index whose documents have no id in them, and members that it does not know. */
@Document(index = "stations", dynamic = Dynamic.FALSE)
public record Station(
    @Id(inSource = false) String id,
    Event.@Nullable Log log,
    @JsonProperty("host.name") @Nullable String host,
    @Nullable GeoPoint place) {}
