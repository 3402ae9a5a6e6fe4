package app

import app.ShowFields.SHOW
import app.TourFields.TOUR
import com.fasterxml.jackson.module.kotlin.jacksonObjectMapper
import dev.searchwright.client.SearchClient
import dev.searchwright.search.DocumentMapper
import java.net.URI
import java.time.LocalDate

/** Takes an engine's address and the start of its indexes' names. */
fun main(args: Array<String>) {
  val mapper = DocumentMapper.of(jacksonObjectMapper())
  SearchClient.builder(URI.create(args[0])).mapper(mapper).build().use { client ->
    shows(client, args[1] + "-shows")
    tours(client, args[1] + "-tours")
    venues(client, args[1] + "-venues")
    beans(client, URI.create(args[0]), args[1])
    val posters = PosterFields.POSTER.index(args[1] + "-posters")
    println(runCatching { client.bulk(posters, listOf(Poster(Loud("a")))) })
  }
}

/** The test has stored "bare", with no optional property, and "broken", with a null title. */
private fun shows(client: SearchClient, name: String) {
  val shows = SHOW.index(name)
  val show = Show(Code("s1"), "Red fox", isLive = true, seats = 7)
  client.bulk(shows, listOf(show))
  client.refresh(shows)
  val live = client.search(shows.search().where(SHOW.isLive.eq(true).and(SHOW.code.eq("s1"))))
  println("show: " + (live.documents() == listOf(show) && client.get(shows, "s1").get() == show))
  println("bare: " + client.get(shows, "bare").get())
  println("broken: " + runCatching { client.get(shows, "broken") }.exceptionOrNull()?.message)
}

private fun tours(client: SearchClient, name: String) {
  val tours = TOUR.index(name)
  val day = LocalDate.of(2024, 3, 5)
  val acts = listOf(Act("Fox", "fox@example.org", isBooked = true))
  val tour =
      Tour(
          number = Count(4),
          codes = listOf(Code("a")),
          isOn = Flag(true),
          isOver = null,
          start = Day(day),
          days = listOf(Day(day)),
          end = Day(day),
          seen = Stamp(1700000000),
          sold = Stamp(1700000001),
          lead = Code("b"),
          acts = acts,
      )
  client.createIndex(tours)
  client.bulk(tours, listOf(tour))
  client.refresh(tours)
  val search =
      tours
          .search()
          .where(TOUR.number.eq(4).and(TOUR.codes.eq("a")).and(TOUR.lead.eq("b")))
          .where(TOUR.isOn.eq(true).and(TOUR.start.eq(day)).and(TOUR.days.eq(day)))
          .where(TOUR.end.eq(day).and(TOUR.seen.eq(1700000000)).and(TOUR.sold.eq(1700000001)))
          .where(TOUR.acts.any { it.isBooked.eq(true).and(it.eMail.exists()).and(it.name.eq("Fox")) })
  println("tour: " + (client.search(search).documents() == listOf(tour) && client.get(tours, "4").get() == tour))
  val row = client.search(search.select(TOUR.number, TOUR.codes, TOUR.start, TOUR.days)).rows().single()
  println("row: " + listOf(row.get(TOUR.number), row.getAll(TOUR.codes), row.get(TOUR.start), row.getAll(TOUR.days)))
}
