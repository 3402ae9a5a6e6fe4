package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonToken;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stored JSON value. Unlike Jackson's tree it keeps each number's digits, and equal names. */
sealed interface Stored extends Fragment {

  static Stored read(JsonIn in) {
    if (in.isArray()) {
      return new Array(in.list(Stored::read));
    }
    if (!in.isObject()) {
      return in.isNull() ? Scalar.NULL : new Scalar(in.token(), in.text());
    }
    List<Member> members = new ArrayList<>();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      members.add(new Member(name, read(in)));
    }
    return new Members(members);
  }

  /** The values with every array opened, which is how the engines take them. */
  static List<Stored> flat(List<Stored> values) {
    List<Stored> flat = new ArrayList<>();
    for (Stored value : values) {
      flat.addAll(value instanceof Array array ? flat(array.elements) : List.of(value));
    }
    return flat;
  }

  default boolean isNull() {
    return this instanceof Scalar scalar && scalar.token == JsonToken.VALUE_NULL;
  }

  /** Whether it is an object, or an array with one in it. */
  default boolean hasObjects() {
    return this instanceof Members
        || (this instanceof Array array && array.elements.stream().anyMatch(Stored::hasObjects));
  }

  default JsonIn reader() {
    return JsonIn.again(Json.text(this, null));
  }

  /** A string, number, boolean or null. */
  record Scalar(JsonToken token, String text) implements Stored {
    static final Stored NULL = new Scalar(JsonToken.VALUE_NULL, "null");

    @Override
    public void write(JsonOut out) {
      if (token == JsonToken.VALUE_STRING) {
        out.value(text);
      } else {
        out.raw(text);
      }
    }
  }

  /** An array. */
  record Array(List<Stored> elements) implements Stored {
    @Override
    public void write(JsonOut out) {
      Fragment.array(elements).write(out);
    }
  }

  /** A member of an object. */
  record Member(String name, Stored value) {
    /** The path that the engines take the name for: they drop dots at its end. */
    String path() {
      int end = name.length();
      while (end > 1 && name.charAt(end - 1) == '.') {
        end--;
      }
      return name.substring(0, end);
    }
  }

  /** An object. */
  record Members(List<Member> members) implements Stored {
    static Members of(String name, Stored value) {
      return new Members(List.of(new Member(name, value)));
    }

    /** One object with the members of all that are objects. */
    static Members joined(List<Stored> objects) {
      List<Member> all = new ArrayList<>();
      for (Stored object : objects) {
        all.addAll(object instanceof Members each ? each.members : List.of());
      }
      return new Members(all);
    }

    /** The value under exactly this name. */
    @Nullable Stored get(String name) {
      return members.stream()
          .filter(member -> member.name.equals(name))
          .map(Member::value)
          .findFirst()
          .orElse(null);
    }

    /** The same with one member replaced, or added at the end. */
    Members with(String name, Stored value) {
      Member changed = new Member(name, value);
      return new Members(
          get(name) == null
              ? Lists.plus(members, changed)
              : Lists.map(members, member -> member.name.equals(name) ? changed : member));
    }

    /** What is stored at a path, however that is spelt. */
    List<Stored> at(String path) {
      List<Stored> found = new ArrayList<>();
      for (Member member : members) {
        String name = member.path();
        if (name.equals(path)) {
          found.add(member.value);
        } else if (name.startsWith(path + ".")) {
          found.add(of(name.substring(path.length() + 1), member.value));
        } else if (path.startsWith(name + ".")) {
          found.addAll(joined(flat(List.of(member.value))).at(path.substring(name.length() + 1)));
        }
      }
      return found;
    }

    @Override
    public void write(JsonOut out) {
      out.begin();
      members.forEach(member -> out.put(member.name, member.value));
      out.end();
    }
  }
}
