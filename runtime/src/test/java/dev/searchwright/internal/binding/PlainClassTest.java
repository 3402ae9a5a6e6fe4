package dev.searchwright.internal.binding;

import static dev.searchwright.internal.binding.PlainFields.PLAIN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.*;
import dev.searchwright.SearchException;
import dev.searchwright.annotation.Document;
import dev.searchwright.hit.Hit;
import java.beans.ConstructorProperties;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which classes are read without Jackson's data binding, and how it takes over. */
@NullUnmarked
@SuppressWarnings("unused") // The classes are there to be looked at.
class PlainClassTest {
  private static final String NOTHING = "no.such.package.";

  record Aliased(@JsonAlias("old") String name) {}

  record Made(String name) {
    @JsonCreator
    static Made of(String name) {
      return new Made(name);
    }
  }

  record OnParameter(String name) {
    OnParameter(@JsonAlias("old") String name) {
      this.name = name;
    }
  }

  @JacksonAnnotationsInside
  @JsonAlias("old")
  @Retention(RetentionPolicy.RUNTIME)
  @interface Old {}

  record Bundled(@Old String name) {}

  interface Named {
    @JsonAlias("old")
    String name();
  }

  record Inherited(String name) implements Named {}

  record Derived(String name) {
    public int getLength() {
      return name.length();
    }
  }

  static class Constructed {
    public String name;

    Constructed() {}

    @ConstructorProperties("name")
    Constructed(String name) {}
  }

  static class Overloaded {
    public void setName(String name) {}

    public void setName(int name) {}
  }

  static class Fixed {
    public final String name = String.valueOf(1);
  }

  static class GetterOnly {
    private String name;

    public String getName() {
      return name;
    }
  }

  static class Open {
    public String name;
  }

  @SuppressWarnings("HidingField")
  static class Hiding extends Open {
    private String name;

    public String getName() {
      return name;
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Required {}

  record Checked(@Required String name) {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        Aliased.class,
        Made.class,
        OnParameter.class,
        Bundled.class,
        Inherited.class,
        Derived.class,
        Constructed.class,
        Overloaded.class,
        Fixed.class,
        GetterOnly.class,
        Hiding.class,
        Named.class,
        Exception.class,
        ArrayList.class
      })
  void aClassThatJacksonCouldBindInAnotherWayIsNotPlain(Class<?> type) {
    assertThat(PlainClass.of(type)).isNull();
  }

  @Test
  void otherAnnotationsAreNoMatter() {
    assertThat(PlainClass.of(Checked.class)).isNotNull();
  }

  @Test
  void aPlainSearchLoadsNoDataBinding() throws ReflectiveOperationException {
    assertThat(
            inNewLoader(Counts.class, "com.fasterxml.jackson.databind.")
                .apply("{'count':1,'at':'2024-03-04T05:06:07Z','part':{}}"))
        .containsExactly("1", "2");
  }

  @Test
  void jacksonTakesOverInTheMiddleOfASource() throws ReflectiveOperationException {
    assertThat(inNewLoader(Counts.class, NOTHING).apply("{'parts':[{'count':['7']},{}],'count':1}"))
        .containsExactly("1", "2");
    assertThat(inNewLoader(Counts.class, NOTHING).apply("{'part':{'text':'refused'},'count':1}"))
        .satisfiesExactly(
            first -> assertThat(first).contains("Cannot bind field part", "no such part"),
            second -> assertThat(second).isEqualTo("2"));
  }

  @Test
  void aSupertypeMayNameAClassThatIsAbsent() throws ReflectiveOperationException {
    assertThat(inNewLoader(Label.class, Absent.class.getName()).apply("{'label':'a'}"))
        .containsExactly("a");
  }

  static class Absent {}

  static class Convertible {
    Convertible() {}

    Convertible(Absent other) {}
  }

  @Document(index = "labels")
  static class Labelled extends Convertible {
    public String label;
  }

  /** Gives the label of a source. */
  public static final class Label implements Function<String, List<String>> {
    @Override
    public List<String> apply(String source) {
      return List.of(
          Replies.hit(PlainClassTestLabelledFields.LABELLED.search(), source).document().label);
    }
  }

  @Test
  void aSourceThatIsTooDeepGetsNoSecondReading() throws ReflectiveOperationException {
    Function<String, List<String>> counts = inNewLoader(Counts.class, NOTHING);

    assertThatThrownBy(() -> counts.apply("{'other':" + "[".repeat(1001) + "]".repeat(1001) + "}"))
        .hasMessageContaining("past a limit");
  }

  /** Reads a source and a plain one after it, and gives the count or the failure of each. */
  public static final class Counts implements Function<String, List<String>> {
    @Override
    public List<String> apply(String source) {
      String reply =
          "{'hits':{'hits':[{'_id':'a','_source':"
              + source
              + "},{'_id':'b','_source':{'count':2}}]}}";
      List<String> counts = new ArrayList<>();
      for (Hit<Plain> hit :
          PLAIN
              .search()
              .read(new ByteArrayInputStream(reply.replace('\'', '"').getBytes(UTF_8)))
              .hits()) {
        try {
          counts.add(Integer.toString(hit.document().count()));
        } catch (SearchException e) {
          counts.add(e.getMessage());
        }
      }
      return counts;
    }
  }

  /**
   * The default mapper remembers a source that was not plain, so each test has its own.
   *
   * @param absent the start of the names of the classes that cannot be loaded
   */
  @SuppressWarnings("unchecked")
  private static Function<String, List<String>> inNewLoader(
      Class<? extends Function<String, List<String>>> reader, String absent)
      throws ReflectiveOperationException {
    ClassLoader loader =
        new ClassLoader(PlainClassTest.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(absent)) {
              throw new ClassNotFoundException(name);
            }
            if (!name.startsWith("dev.searchwright.")) {
              return super.loadClass(name, resolve);
            }
            Class<?> known = findLoadedClass(name);
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
              byte[] code = in.readAllBytes();
              return known != null ? known : defineClass(name, code, 0, code.length);
            } catch (IOException e) {
              throw new ClassNotFoundException(name, e);
            }
          }
        };
    return (Function<String, List<String>>)
        loader.loadClass(reader.getName()).getConstructor().newInstance();
  }
}
