package dev.searchwright.it.random;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.Bucket;
import dev.searchwright.aggregation.KeyedBucket;
import dev.searchwright.hit.HitList;
import dev.searchwright.hit.InnerHit;
import dev.searchwright.hit.Total;
import dev.searchwright.it.random.Kin.Door;
import dev.searchwright.it.random.Kin.Member;
import dev.searchwright.query.HasChildQuery;
import dev.searchwright.query.HasParentQuery;
import dev.searchwright.query.InnerHitsQuery;
import dev.searchwright.query.NestedClause;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Searches with conditions, inner hits and aggregations that cross between joined classes. */
record JoinCases(String index, List<Member> all) {
  /** Reads a hit's inner hits. */
  private interface Within<D> {
    <S, V> HitList<InnerHit<S, V>> innerHits(InnerHitsQuery<D, S, V> key);
  }

  /** A query, its meaning, and the check of its inner hits on a document that it matches. */
  private record Test<D>(
      Query<D> query, Predicate<Member> meaning, BiConsumer<Member, Within<D>> fetches) {
    Test(Query<D> query, Predicate<Member> meaning) {
      this(query, meaning, (member, within) -> {});
    }

    List<Member> filter(List<Member> members) {
      return members.stream().filter(meaning).toList();
    }

    Test<D> with(Test<D> other, Query<D> joined, Predicate<Member> both) {
      return new Test<>(
          joined,
          both,
          (member, within) ->
              Stream.of(this, other)
                  .filter(part -> part.meaning.test(member))
                  .forEach(part -> part.fetches.accept(member, within)));
    }
  }

  /** An aggregation, and the check of its result over some documents. */
  private record Sum<D, R>(Aggregation<D, R> aggregation, BiConsumer<R, List<Member>> check) {
    void verify(Bucket<D> bucket, List<Member> members) {
      check.accept(bucket.get(aggregation), members);
    }

    void verify(SearchResult<D> result, List<Member> members) {
      check.accept(result.get(aggregation), members);
    }
  }

  <D extends Record> Case search(Dice dice, Kin<D> kin) {
    Test<D> test = test(dice, kin, 3, true);
    Sum<D, ?> sum = sum(dice, kin, 3);
    Sum<D, ?> ofAll = sum(dice, kin, 1);
    var global = kin.fields().global().with(ofAll.aggregation);
    boolean isGlobal = dice.chance(15);
    boolean isSorted = dice.chance(40);
    Search<D> plain =
        kin.fields().index(index).search().where(test.query).size(100).aggregate(sum.aggregation);
    Search<D> sorted = isSorted ? plain.sort(kin.size().desc()) : plain;
    Search<D> search = isGlobal ? sorted.aggregate(global) : sorted;
    return new Case(
        search::toJson,
        client -> {
          SearchResult<D> result = client.search(search);
          return () -> {
            List<Member> expected = test.filter(kin.among(all));
            Verify.page("hits", members(result.documents()), expected, order(isSorted), 0, 100);
            result
                .hits()
                .forEach(hit -> test.fetches.accept(member(hit.document()), hit::innerHits));
            sum.verify(result, expected);
            if (isGlobal) {
              ofAll.verify(result.get(global), kin.among(all));
            }
          };
        });
  }

  private <D extends Record> Test<D> test(Dice dice, Kin<D> kin, int depth, boolean fetches) {
    int way = dice.below(depth == 0 ? 4 : 12);
    if (way >= 7) {
      return through(dice, dice.pick(kin.doors().get()), depth, fetches);
    }
    if (way >= 4) {
      Test<D> one = test(dice, kin, depth - 1, fetches && way != 6);
      if (way == 6) {
        return new Test<>(one.query.negate(), one.meaning.negate());
      }
      Test<D> other = test(dice, kin, depth - 1, fetches);
      return way == 4
          ? one.with(other, one.query.and(other.query), one.meaning.and(other.meaning))
          : one.with(other, one.query.or(other.query), one.meaning.or(other.meaning));
    }
    int least = dice.below(8);
    String tag = dice.pick(Kin.TAGS);
    String parent = dice.pick(kin.among(all)).parent();
    Function<String, Query<D>> byParent = kin.parentId();
    return switch (way) {
      case 0 -> new Test<>(Queries.matchAll(), each -> true);
      case 1 -> new Test<>(kin.size().gte(least), each -> each.size() >= least);
      default ->
          way == 2 || byParent == null
              ? new Test<>(kin.tag().eq(tag).boost(2), each -> each.tag().equals(tag))
              : new Test<>(byParent.apply(parent), each -> each.parent().equals(parent));
    };
  }

  private <D, C extends Record> Test<D> through(
      Dice dice, Door<D, C> door, int depth, boolean mayFetch) {
    boolean fetches = mayFetch && dice.chance(50);
    Test<C> inner = test(dice, door.other(), depth - 1, fetches);
    Function<Member, List<Member>> matching = each -> inner.filter(door.from(List.of(each), all));
    Function<Query<C>, HasChildQuery<D, C>> down = door.down();
    int least = down == null ? 1 : dice.among(1, 1, 2);
    int most = down == null ? 1 : dice.among(100, 100, 2, 3);
    Query<D> query;
    InnerHitsQuery<D, C, C> all;
    if (down == null) {
      HasParentQuery<D, C> parent = Objects.requireNonNull(door.up()).apply(inner.query);
      query = parent;
      all = parent.innerHits();
    } else {
      HasChildQuery<D, C> child = down.apply(inner.query);
      child = least == 1 ? child : child.minChildren(least);
      child = most == 100 ? child : child.maxChildren(most);
      child =
          dice.chance(30) ? child.scoreMode(dice.among(NestedClause.ScoreMode.values())) : child;
      query = child;
      all = child.innerHits();
    }
    Predicate<Member> meaning =
        each -> matching.apply(each).size() >= least && matching.apply(each).size() <= most;
    if (!fetches) {
      return new Test<>(dice.chance(20) ? query.named("door") : query, meaning);
    }
    boolean isSorted = dice.chance(40);
    int from = dice.among(0, 0, 1, 3);
    int size = dice.among(3, 1, 10, 0);
    InnerHitsQuery<D, C, C> key =
        (isSorted ? all.sort(door.other().size().desc()) : all).from(from).size(size);
    return new Test<>(
        key,
        meaning,
        (each, within) -> {
          HitList<InnerHit<C, C>> hits = within.innerHits(key);
          List<Member> found = members(hits.hits().stream().map(InnerHit::element).toList());
          Verify.equal(
              "total of inner hits", hits.total(), new Total(matching.apply(each).size(), false));
          Verify.page("inner hits", found, matching.apply(each), order(isSorted), from, size);
          hits.hits().forEach(hit -> inner.fetches.accept(member(hit.element()), hit::innerHits));
        });
  }

  private <D extends Record> Sum<D, ?> sum(Dice dice, Kin<D> kin, int depth) {
    int way = dice.below(depth == 0 ? 2 : 18);
    if (way == 0) {
      return new Sum<>(
          kin.size().sum(),
          (total, members) ->
              Verify.close("sum", total, members.stream().mapToInt(Member::size).sum()));
    }
    if (way == 1) {
      boolean isSorted = dice.chance(50);
      var top = kin.fields().topHits();
      return new Sum<>(
          isSorted ? top.sort(kin.size().desc()) : top,
          (hits, members) ->
              Verify.page("top hits", members(hits.documents()), members, order(isSorted), 0, 3));
    }
    if (way == 11) {
      return new Sum<>(
          kin.tag().cardinality(),
          (count, members) -> Verify.equal("cardinality", count, (long) byTag(members).size()));
    }
    if (way >= 14) {
      return deferring(way - 14, kin, sum(dice, kin, depth - 1));
    }
    if (way >= 12) {
      Sum<D, ?> below = sum(dice, kin, depth - 1);
      return way == 12
          ? new Sum<>(
              kin.fields().sampler(100).with(below.aggregation),
              (bucket, members) -> verify(bucket, members, below))
          : new Sum<>(
              kin.tag().rareTerms().maxDocCount(3).with(below.aggregation),
              (result, members) ->
                  result
                      .buckets()
                      .forEach(
                          bucket ->
                              verify(
                                  bucket,
                                  byTag(members).getOrDefault(bucket.key(), List.of()),
                                  below)));
    }
    if (way >= 7) {
      return across(dice, dice.pick(kin.doors().get()), depth);
    }
    Sum<D, ?> child = sum(dice, kin, depth - 1);
    if (way == 2) {
      Test<D> test = test(dice, kin, 1, false);
      return new Sum<>(
          Aggregations.filter(test.query).with(child.aggregation),
          (bucket, members) -> verify(bucket, test.filter(members), child));
    }
    if (way == 3) {
      return new Sum<>(
          kin.size().histogram(3).with(child.aggregation),
          (result, members) ->
              result
                  .buckets()
                  .forEach(
                      bucket ->
                          verify(
                              bucket,
                              members.stream()
                                  .filter(each -> each.size() / 3 * 3 == bucket.key().intValue())
                                  .toList(),
                              child)));
    }
    int size = dice.among(10, 2);
    var terms = kin.tag().terms().size(size).with(child.aggregation);
    if (way == 4) {
      Door<D, ?> door = dice.pick(kin.doors().get());
      var related = door.aggregation().named("related");

      return new Sum<>(
          terms.with(related).orderBy(related.docCount().desc()),
          (result, members) -> {
            Map<String, List<Member>> groups = byTag(members);
            Verify.page(
                "terms by a count across the join",
                result.buckets().stream().map(KeyedBucket::key).toList(),
                List.copyOf(groups.keySet()),
                Comparator.comparingInt(
                    tag -> -door.from(groups.getOrDefault(tag, List.of()), all).size()),
                0,
                size);
          });
    }
    return new Sum<>(
        terms,
        (result, members) -> {
          Map<String, List<Member>> groups = byTag(members);
          Verify.equal("number of terms", result.buckets().size(), Math.min(size, groups.size()));
          result
              .buckets()
              .forEach(
                  bucket -> verify(bucket, groups.getOrDefault(bucket.key(), List.of()), child));
        });
  }

  /** Those that run their children only after they have chosen their buckets. */
  private static <D extends Record> Sum<D, ?> deferring(int way, Kin<D> kin, Sum<D, ?> child) {
    BiFunction<List<Member>, String, List<Member>> having =
        (members, value) ->
            members.stream()
                .filter(each -> value.equals(each.id()) || value.equals(each.tag()))
                .toList();
    return switch (way) {
      case 0 ->
          new Sum<>(
              kin.tag().significantTerms().minDocCount(1).with(child.aggregation),
              (result, members) ->
                  result
                      .buckets()
                      .forEach(
                          bucket -> verify(bucket, having.apply(members, bucket.key()), child)));
      case 1 ->
          new Sum<>(
              Aggregations.multiTerms(kin.id(), kin.tag()).size(2).with(child.aggregation),
              (result, members) ->
                  result
                      .buckets()
                      .forEach(
                          bucket ->
                              verify(
                                  bucket,
                                  having.apply(members, bucket.key().get(kin.id())),
                                  child)));
      default ->
          new Sum<>(
              kin.id().terms().size(2).with(child.aggregation),
              (result, members) -> {
                Verify.equal("number of ids", result.buckets().size(), Math.min(2, members.size()));
                result
                    .buckets()
                    .forEach(bucket -> verify(bucket, having.apply(members, bucket.key()), child));
              });
    };
  }

  private <D, C extends Record> Sum<D, ?> across(Dice dice, Door<D, C> door, int depth) {
    Sum<C, ?> child = sum(dice, door.other(), depth - 1);
    return new Sum<>(
        door.aggregation().with(child.aggregation),
        (bucket, members) -> verify(bucket, door.from(members, all), child));
  }

  private static <D> void verify(Bucket<D> bucket, List<Member> members, Sum<D, ?> child) {
    Verify.equal("count of a bucket", bucket.count(), (long) members.size());
    child.verify(bucket, members);
  }

  private static Map<String, List<Member>> byTag(List<Member> members) {
    return members.stream().collect(Collectors.groupingBy(Member::tag));
  }

  private static Comparator<Member> order(boolean isSorted) {
    return Comparator.comparingInt(each -> isSorted ? -each.size() : 0);
  }

  private List<Member> members(List<? extends Record> sources) {
    return sources.stream().map(this::member).toList();
  }

  private Member member(Record source) {
    List<Member> same = all.stream().filter(each -> each.source().equals(source)).toList();
    Verify.that(!same.isEmpty(), "a hit's source", source);
    return same.get(0);
  }
}
