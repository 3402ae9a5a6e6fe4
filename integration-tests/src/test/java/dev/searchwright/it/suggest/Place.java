package dev.searchwright.it.suggest;

import dev.searchwright.annotation.CategoryContext;
import dev.searchwright.annotation.Completion;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.GeoContext;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.SubField;
import dev.searchwright.annotation.Text;
import dev.searchwright.value.CompletionInput;
import dev.searchwright.value.GeoPoint;
import java.util.List;

@Document(index = "places")
record Place(
    @Id String id,
    @Text(fields = @SubField(name = "whole", analyzer = "keyword")) String review,
    Kind kind,
    GeoPoint location,
    @Completion CompletionInput name,
    @Completion(
            categories = @CategoryContext(name = "place_type"),
            places = @GeoContext(name = "area", precision = 4))
        CompletionInput given,
    @Completion(
            categories = @CategoryContext(name = "kind", from = "kind"),
            places = @GeoContext(name = "near", precision = 4, from = "location"))
        List<String> derived) {
  enum Kind {
    CAFE,
    RESTAURANT
  }
}
