package dev.searchwright.it.random;

import static dev.searchwright.it.random.KinBranchFields.BRANCH;
import static dev.searchwright.it.random.KinLeafFields.LEAF;
import static dev.searchwright.it.random.KinRootFields.ROOT;
import static dev.searchwright.it.random.KinTreeFields.TREE;

import dev.searchwright.aggregation.SingleBucketAggregation;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Join;
import dev.searchwright.field.DocumentType;
import dev.searchwright.field.IntField;
import dev.searchwright.field.KeywordField;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.query.HasChildQuery;
import dev.searchwright.query.HasParentQuery;
import dev.searchwright.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One class of a family in which all have the same fields, so that a document of the wrong class
 * would show.
 */
record Kin<D extends Record>(
    Class<D> type,
    DocumentType<D> fields,
    KeywordField<D, String> id,
    IntField<D> size,
    KeywordField<D, String> tag,
    Supplier<List<Door<D, ?>>> doors,
    @Nullable Function<String, Query<D>> parentId) {
  @Document(index = "trees")
  @Join(children = {Branch.class, Root.class})
  record Tree(@Id String id, int size, String tag) {}

  @Document(index = "trees")
  @Join(parent = Tree.class, parentId = "tree", children = Leaf.class)
  record Branch(@Id String id, String tree, int size, String tag) {}

  @Document(index = "trees")
  @Join(parent = Tree.class, parentId = "tree", parentIdInSource = false)
  record Root(@Id String id, String tree, int size, String tag) {}

  @Document(index = "trees")
  @Join(parent = Branch.class, parentId = "branch", routing = "tree")
  record Leaf(@Id String id, String branch, String tree, int size, String tag) {}

  /** A document as the model sees it. */
  record Member(String id, String parent, int size, String tag, Record source) {}

  /** The way to a child or to the parent; it has one of the two queries. */
  record Door<D, C extends Record>(
      Kin<C> other,
      SingleBucketAggregation<D, C> aggregation,
      @Nullable Function<Query<C>, HasChildQuery<D, C>> down,
      @Nullable Function<Query<C>, HasParentQuery<D, C>> up) {
    List<Member> from(List<Member> these, List<Member> all) {
      Set<String> keys =
          these.stream()
              .map(down != null ? Member::id : Member::parent)
              .collect(Collectors.toSet());
      return other.among(all).stream()
          .filter(each -> keys.contains(down != null ? each.parent : each.id))
          .toList();
    }
  }

  static final List<String> TAGS = List.of("a", "b", "c", "d");

  static final Kin<Tree> TREES =
      new Kin<>(
          Tree.class,
          TREE,
          TREE.id,
          TREE.size,
          TREE.tag,
          () ->
              List.of(
                  new Door<>(
                      Kin.BRANCHES, TREE.children(BRANCH), q -> TREE.hasChild(BRANCH, q), null),
                  new Door<>(Kin.ROOTS, TREE.children(ROOT), q -> TREE.hasChild(ROOT, q), null)),
          null);
  static final Kin<Branch> BRANCHES =
      new Kin<>(
          Branch.class,
          BRANCH,
          BRANCH.id,
          BRANCH.size,
          BRANCH.tag,
          () ->
              List.of(
                  new Door<>(TREES, BRANCH.parent(), null, BRANCH::hasParent),
                  new Door<>(
                      Kin.LEAVES, BRANCH.children(LEAF), q -> BRANCH.hasChild(LEAF, q), null)),
          BRANCH::parentId);
  static final Kin<Root> ROOTS =
      new Kin<>(
          Root.class,
          ROOT,
          ROOT.id,
          ROOT.size,
          ROOT.tag,
          () -> List.of(new Door<>(TREES, ROOT.parent(), null, ROOT::hasParent)),
          ROOT::parentId);
  static final Kin<Leaf> LEAVES =
      new Kin<>(
          Leaf.class,
          LEAF,
          LEAF.id,
          LEAF.size,
          LEAF.tag,
          () -> List.of(new Door<>(BRANCHES, LEAF.parent(), null, LEAF::hasParent)),
          LEAF::parentId);
  static final List<Kin<?>> ALL = List.of(TREES, BRANCHES, ROOTS, LEAVES);

  List<Member> among(List<Member> all) {
    return all.stream().filter(each -> type.isInstance(each.source)).toList();
  }

  /** Some have no children, and the parents of some are not stored. */
  static List<Member> make(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Member> all = new ArrayList<>();
    for (int i = 0; i < 90; i++) {
      int size = random.nextInt(10);
      String tag = TAGS.get(random.nextInt(TAGS.size()));
      String id = "m" + i;
      String tree = "m" + (random.nextInt(15) == 0 ? 99 : random.nextInt(12));
      if (i < 12) {
        all.add(new Member(id, "", size, tag, new Tree(id, size, tag)));
      } else if (i < 40) {
        all.add(new Member(id, tree, size, tag, new Branch(id, tree, size, tag)));
      } else if (i < 55) {
        all.add(new Member(id, tree, size, tag, new Root(id, tree, size, tag)));
      } else {
        Branch on = (Branch) all.get(12 + random.nextInt(28)).source;
        all.add(new Member(id, on.id, size, tag, new Leaf(id, on.id, on.tree, size, tag)));
      }
    }
    return all;
  }

  void load(Engine engine, String index, List<Member> all) {
    engine.add(
        fields.index(index), among(all).stream().map(each -> type.cast(each.source)).toList());
  }
}
