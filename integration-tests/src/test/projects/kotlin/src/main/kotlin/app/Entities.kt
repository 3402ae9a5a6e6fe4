package app

import app.VenueFields.VENUE
import dev.searchwright.client.SearchClient
import org.springframework.data.annotation.Id
import org.springframework.data.elasticsearch.annotations.Document

@Document(indexName = "venues")
data class Venue(
    @Id val code: Code,
    val isOpen: Boolean = true,
    val halls: List<Hall> = emptyList(),
)

data class Hall(val name: String, val seats: Int = 100) {
  constructor(seats: Int) : this("main", seats)
}

/** Spring stores each of these codes as an object, so it gets no descriptors. */
@Document(indexName = "chains") data class Chain(val codes: List<Code>)

/** The test has stored "bare", without the properties that have a default. */
fun venues(client: SearchClient, name: String) {
  val venues = VENUE.index(name)
  val venue = Venue(Code("v1"), isOpen = false, halls = listOf(Hall(0)))
  client.index(venues, venue)
  println("venue: " + (client.get(venues, "v1").get() == venue))
  println("bare: " + client.get(venues, "bare").get())
}
