package dev.searchwright.it.ranking;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.SparseVector;
import java.util.Map;

@Document(index = "chunks")
record Chunk(@Id String id, @SparseVector Map<String, Float> tokens) {}
