package app

import com.fasterxml.jackson.annotation.JsonProperty
import dev.searchwright.annotation.Document
import dev.searchwright.annotation.Id
import dev.searchwright.client.SearchClient
import dev.searchwright.search.Index
import java.net.URI

/** Works with the default mapper, as `live`. */
@Document(index = "beans")
data class PlainBean(@Id var id: String = "", var isLive: Boolean = false)

/** Works with either mapper. */
@Document(index = "beans")
data class NamedBean(@Id var id: String = "", @get:JsonProperty("isLive") var isLive: Boolean = false)

fun beans(kotlinClient: SearchClient, address: URI, prefix: String) {
  val plain = PlainBeanFields.PLAIN_BEAN
  val named = NamedBeanFields.NAMED_BEAN
  SearchClient.connect(address).use { client ->
    println("plain: ${plain.isLive.path()} " + readBack(client, plain.index("$prefix-plain"), PlainBean("a", true)))
    println("named: ${named.isLive.path()} " + readBack(client, named.index("$prefix-named"), NamedBean("a", true)))
  }
  println("named in Kotlin: " + readBack(kotlinClient, named.index("$prefix-both"), NamedBean("a", true)))
}

private fun <D : Any> readBack(client: SearchClient, index: Index<D>, document: D): Boolean {
  client.createIndex(index)
  client.index(index, document)
  return client.get(index, "a").get() == document
}
