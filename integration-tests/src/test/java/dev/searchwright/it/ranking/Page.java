package dev.searchwright.it.ranking;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.RankFeature;
import dev.searchwright.annotation.RankFeatures;
import dev.searchwright.annotation.Text;
import java.util.Map;

@Document(index = "pages")
record Page(
    @Id String url,
    @Text String title,
    @RankFeature Float popularity,
    @RankFeature(positiveScoreImpact = false) Integer loadMillis,
    @RankFeatures Map<String, Float> topics) {}
