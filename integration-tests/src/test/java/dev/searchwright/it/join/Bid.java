package dev.searchwright.it.join;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Join;

@Document(index = "market")
@Join(parent = Offer.class, parentId = "offerId", routing = "shopId")
record Bid(@Id String id, String offerId, long shopId, int amount) {}
