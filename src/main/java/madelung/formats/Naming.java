package madelung.formats;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import madelung.input.Numbers;

/** How a row's kind is found. */
sealed interface Naming extends Serializable {
  int ABSENT = -1;

  /** By the row's place: {@code kinds.get(i)} lasts up to row {@code ends[i]}, exclusive. */
  record ByRank(List<Kind> kinds, long[] ends) implements Naming {}

  /**
   * By the row's words. Either column may be {@link #ABSENT}.
   *
   * @param atomicNumbers whether the element is written as its number
   * @param declared the kinds that the file's header gives to types
   */
  record ByWords(int element, int type, boolean atomicNumbers, Map<String, Kind> declared)
      implements Naming {

    /** The kind of a row with these words, which are empty for absent columns. */
    Kind kind(String elementWord, String typeWord) {
      Kind known = declared.get(typeWord);
      if (known != null) {
        return known;
      }
      if (elementWord.isEmpty()) {
        return typeWord.isEmpty()
            ? new Kind("ion", "ion", List.of())
            : Kind.named(typeWord, List.of());
      }
      String name =
          atomicNumbers
              ? Elements.byNumber(Numbers.parse(elementWord).orElse(0)).orElse(elementWord)
              : elementWord;
      Kind kind = Kind.named(name, typeWord.isEmpty() ? List.of() : List.of(typeWord));
      return typeWord.isEmpty() || Numbers.parse(typeWord).isPresent()
          ? kind
          : new Kind(typeWord, kind.species(), List.of(name));
    }
  }
}
