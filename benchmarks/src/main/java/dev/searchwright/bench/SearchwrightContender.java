package dev.searchwright.bench;

import static dev.searchwright.bench.ItemFields.ITEM;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.search.Search;
import java.io.ByteArrayInputStream;

/** Searchwright, through its descriptors. */
final class SearchwrightContender implements Contender {
  private final DocumentMapper mapper;

  SearchwrightContender() {
    this(DocumentMapper.defaults());
  }

  SearchwrightContender(DocumentMapper mapper) {
    this.mapper = mapper;
  }

  static Search<Item> request(Input input) {
    return ITEM.search()
        .where(ITEM.name.match(input.text()))
        .where(ITEM.tags.in(input.tags()))
        .where(ITEM.price.between(input.from(), input.to()))
        .sort(ITEM.price.desc())
        .size(input.size())
        .aggregate(ITEM.brand.terms().size(10).with(ITEM.price.avg()));
  }

  @Override
  public byte[] write(Input input) {
    // The call that SearchClient makes. toJson() is the same, ending in a String.
    return Json.bytes(Searches.spec(request(input)), Dialect.OPENSEARCH);
  }

  @Override
  public void readHits(byte[] reply, Sink sink) {
    for (var hit : ITEM.search().read(new ByteArrayInputStream(reply), mapper).hits()) {
      sink.hit(hit.id(), hit.score().orElseThrow(), hit.document());
    }
  }

  @Override
  public void readBuckets(byte[] reply, Sink sink) {
    var average = ITEM.price.avg();
    var byTag = ITEM.tags.terms().with(average);
    var byBrand = ITEM.brand.terms().size(100).with(byTag);
    for (var brand :
        ITEM.search()
            .aggregate(byBrand)
            .read(new ByteArrayInputStream(reply))
            .get(byBrand)
            .buckets()) {
      for (var tag : brand.get(byTag).buckets()) {
        sink.bucket(brand.key(), tag.key(), tag.count(), tag.get(average).orElseThrow());
      }
    }
  }
}
