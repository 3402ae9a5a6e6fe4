package dev.searchwright.it.percolation;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Percolator;
import dev.searchwright.query.Query;
import shop.Product;

@Document(index = "alerts")
record Alert(@Id String id, String owner, @Percolator Query<Product> query) {}
