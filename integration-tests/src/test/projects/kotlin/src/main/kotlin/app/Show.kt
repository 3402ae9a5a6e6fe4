package app

import com.fasterxml.jackson.annotation.JsonIgnore
import com.fasterxml.jackson.annotation.JsonProperty
import com.fasterxml.jackson.annotation.JsonValue
import dev.searchwright.annotation.DateTime
import dev.searchwright.annotation.Document
import dev.searchwright.annotation.Id
import dev.searchwright.annotation.Nested
import dev.searchwright.annotation.Text
import java.time.LocalDate

@JvmInline value class Code(val value: String)

@Document(index = "shows")
data class Show(
    @Id val code: Code,
    @Text val title: String,
    val isLive: Boolean,
    val venue: String? = null,
    val seats: Int = 100,
)

@JvmInline value class Count(val value: Int)

@JvmInline value class Flag(val value: Boolean)

@JvmInline value class Day(val value: LocalDate)

@JvmInline value class Stamp(val value: Long)

@Document(index = "tours")
data class Tour(
    @Id val number: Count?,
    val codes: List<Code>,
    val isOn: Flag,
    val isOver: Boolean?,
    @DateTime(format = "dd/MM/yyyy") val start: Day,
    @DateTime(format = "yyyy.MM.dd") val days: List<Day>,
    val end: Day?,
    @DateTime(format = "epoch_second") val seen: Stamp,
    @DateTime(format = "epoch_second") val sold: Stamp?,
    @JsonProperty("main") val lead: Code,
    @Nested val acts: List<Act>,
    @JsonIgnore val draft: Code = Code("draft"),
    private val secret: String = "kept",
)

data class Act(
    @param:JsonProperty("stage_name") val name: String,
    val eMail: String,
    var isBooked: Boolean = false,
    val isFrom: String = "here",
) {
  val isNamed: Boolean
    get() = name.isNotEmpty()

  fun issue(): String = "none"
}

@JvmInline
value class Loud(val value: String) {
  @JsonValue fun shouted() = value.uppercase()
}

@Document(index = "posters") data class Poster(val slogan: Loud)
