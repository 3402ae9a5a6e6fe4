package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.aggregation.ScopeAggregations;
import dev.searchwright.field.Descriptor;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * {@code AggTable} restates the runtime's aggregation interfaces, which the processor cannot load.
 * For a field of each kind, {@code XAggs} has to offer just what its descriptor does.
 */
class AggTableTest {
  private static final String DOCUMENT =
      """
  @Document(index = "docs")
  public record Doc(
      String word, boolean flag, byte tiny, short small, int whole, long big, float single,
      double fraction, java.math.BigDecimal decimal, java.math.BigInteger number, Instant date,
      @Ip String address, GeoPoint point, GeoShape shape, @Text(keyword = true) String text,
      @Text(fielddata = true) String words, @SearchAsYouType String typed, @Completion String hint,
      @DenseVector(dimensions = 2) float[] vector, Range<Integer> range, Map<String, String> map,
      byte[] binary, Part object, @Nested List<Part> nested,
          @MatchOnlyText String matchOnly, @Nested List<Map<String, Long>> open, @Wildcard String wild,
          @Text @Mapping(parameters = "{'index_options': 'docs'}") String unordered,
      @Mapping(docValues = false) String bareWord, @Mapping(docValues = false) int bareWhole,
      @Mapping(docValues = false) Instant bareDate, @Mapping(docValues = false) GeoPoint barePoint,
      @Mapping(docValues = false) @Ip String bareAddress) {
    public record Part(int size, @Text String note) {}
  }
  """;

  /**
   * The engines cannot do the first, and the descriptor refuses it at the call. The pickers of
   * {@code avg} and {@code stats} are those of numbers, and compiled callers depend on their types.
   */
  private static final Set<String> LEFT_OUT =
      Set.of("nestedNote.significantText", "date.avg", "date.stats");

  private static final Map<String, JavaType> DESCRIPTORS = new TreeMap<>();
  private static final TypeFactory TYPES = TypeFactory.defaultInstance();
  private static URLClassLoader loader;
  private static Class<?> aggs;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException, ClassNotFoundException {
    // An operation that the descriptor or FieldOperation lacks already fails here.
    loader = Compiler.JAVAC.compile(folder, Sources.doc(DOCUMENT)).assertClean().loader();
    aggs = loader.loadClass("app.DocAggs");
    collect("", TYPES.constructType(loader.loadClass("app.DocFields")));
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static void collect(String path, JavaType parent) {
    for (Field field : parent.getRawClass().getFields()) {
      if (!Modifier.isStatic(field.getModifiers())
          && Descriptor.class.isAssignableFrom(field.getType())) {
        JavaType type = member(parent, field, field.getGenericType());
        DESCRIPTORS.put(Names.flatten(path + field.getName()), type);
        collect(path + field.getName() + ".", type);
      }
    }
  }

  static Set<String> fields() {
    return DESCRIPTORS.keySet();
  }

  @ParameterizedTest
  @MethodSource("fields")
  void aFieldHasTheOperationsOfItsDescriptor(String field) {
    List<String> generated = new ArrayList<>();
    for (Method operation : aggs.getDeclaredMethods()) {
      for (Method pick : operation.getReturnType().getMethods()) {
        if (Modifier.isPublic(operation.getModifiers()) && pick.getName().equals(field)) {
          generated.add(
              signature(
                  operation.getName(),
                  Stream.concat(
                      Stream.of(operation.getParameterTypes()),
                      Stream.of(pick.getParameterTypes())),
                  result(TYPES.constructType(operation.getGenericReturnType()), pick)));
        }
      }
    }

    JavaType descriptor = DESCRIPTORS.get(field);
    assertThat(generated)
        .containsExactlyInAnyOrderElementsOf(
            operations(descriptor.getRawClass())
                .filter(method -> !LEFT_OUT.contains(field + "." + method.getName()))
                .map(
                    method ->
                        signature(
                            method.getName(),
                            Stream.of(method.getParameterTypes()),
                            result(descriptor, method)))
                .toList());
  }

  /** The runtime casts the descriptor to the interface that has the operation. */
  @Test
  void eachFieldTakesTheOperationsThatNeedNoArguments() throws ReflectiveOperationException {
    Map<String, Object> descriptors = new TreeMap<>();
    collectValues("", loader.loadClass("app.DocFields").getField("DOC").get(null), descriptors);
    int calls = 0;
    for (Method operation : aggs.getMethods()) {
      for (Method pick : operation.getReturnType().getMethods()) {
        Object descriptor = descriptors.get(pick.getName());
        if (descriptor != null && operation.getParameterCount() + pick.getParameterCount() == 0) {
          assertThat(pick.invoke(operation.invoke(null)))
              .isEqualTo(descriptor.getClass().getMethod(operation.getName()).invoke(descriptor));
          calls++;
        }
      }
    }

    assertThat(calls).isGreaterThan(100);
  }

  private static void collectValues(String path, Object parent, Map<String, Object> found)
      throws IllegalAccessException {
    for (Field field : parent.getClass().getFields()) {
      String name = Names.flatten(path + field.getName());
      if (DESCRIPTORS.containsKey(name)) {
        found.put(name, field.get(parent));
        collectValues(path + field.getName() + ".", field.get(parent), found);
      }
    }
  }

  /** A shared picker only casts its results, so the compiler does not check their types. */
  private static String result(JavaType owner, Method method) {
    return member(owner, method, method.getGenericReturnType()).toCanonical();
  }

  private static JavaType member(JavaType owner, Member member, Type declared) {
    return TYPES.resolveMemberType(
        declared, owner.findSuperType(member.getDeclaringClass()).getBindings());
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theDocumentHasEachKindThatCanBeAggregated(Kind kind) throws ClassNotFoundException {
    Class<?> descriptor = Class.forName(kind.descriptor().reflectionName());

    assertThat(
            operations(descriptor).findAny().isEmpty()
                || DESCRIPTORS.values().stream()
                    .map(JavaType::getRawClass)
                    .anyMatch(
                        type ->
                            type == descriptor
                                || (type.getClassLoader() == loader
                                    && type.getSuperclass() == descriptor)))
        .as("this test's document has a %s", descriptor.getSimpleName())
        .isTrue();
  }

  /** The aggregations of a field's own values, without those of a whole scope. */
  private static Stream<Method> operations(Class<?> descriptor) {
    return Stream.of(descriptor.getMethods())
        .filter(
            method ->
                !method.isBridge()
                    && RootAggregation.class.isAssignableFrom(method.getReturnType())
                    && method.getDeclaringClass() != ScopeAggregations.class);
  }

  private static String signature(String name, Stream<Class<?>> parameters, String result) {
    return name + parameters.map(Class::getSimpleName).toList() + " " + result;
  }
}
