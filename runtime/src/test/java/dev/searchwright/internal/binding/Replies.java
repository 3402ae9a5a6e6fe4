package dev.searchwright.internal.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.hit.Hit;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.search.Search;
import java.io.ByteArrayInputStream;
import java.util.List;

/** Reads sources as the hits of a reply, under the id 7. JSON may be given with single quotes. */
final class Replies {
  private Replies() {}

  static <D> Hit<D> hit(Search<D> search, String source) {
    return hits(search, DocumentMapper.defaults(), source).get(0);
  }

  /** The source is there twice, to show that reading the first leaves the reply in order. */
  static <D> List<Hit<D>> hits(Search<D> search, DocumentMapper mapper, String source) {
    String hit = "{'_index':'ü','_id':'7','_source' : " + source + " ,'sort':[1]}";
    String reply = "{'hits':{'hits':[" + hit + "," + hit + "]}}";
    List<Hit<D>> hits =
        search
            .read(new ByteArrayInputStream(reply.replace('\'', '"').getBytes(UTF_8)), mapper)
            .hits();
    assertThat(hits).hasSize(2);
    return hits;
  }
}
