package shop;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Percolator;
import dev.searchwright.annotation.RankFeature;
import dev.searchwright.annotation.RankFeatures;
import dev.searchwright.annotation.SparseVector;
import dev.searchwright.query.Query;
import java.util.Map;

/** Ranking signals, and a stored query. */
@Document(index = "banners")
public record Banner(
    @RankFeature Float clicks,
    @RankFeatures Map<String, Float> topics,
    @SparseVector Map<String, Float> tokens,
    @Percolator Query<Product> shownWith) {}
