package org.stowbench.formats.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A column's header, taken apart.
 *
 * @param words in lower case and without accents or the unit
 */
record Header(List<String> words, Optional<Unit> unit) {
  private static final int MOST_CHARACTERS = 100;
  private static final int LOOSE = 1000;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern QUOTED = Pattern.compile("\"(\\p{L}{2,})\"");
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d&&[^º]]+|[\"″”]");

  /** Words that may stand beside a field's name without changing what it means. */
  private static final Set<String> FILLERS =
      Set.of(
          ("item box carton case package parcel product unit piece pc pcs each per outer outside external inner inside"
                  + " internal of no number nr the y n yes j ja nein o oui non s si nee artikel karton stuck stk pro je aussen"
                  + " innen de du del la par por colis unitaire unite unitario unidad caja doos stuk ordered eur usd gbp")
              .split(" "));

  /** What may follow the word for a size, as in {@code Dimensions (L x W x H)}. */
  private static final Pattern AXES =
      Pattern.compile("(?<=.{4})(lx?[wbla]x?[had]|wx?dx?h|bx?tx?h)$");

  /** A quantity that says what it counts, as in {@code Anzahl Kartons} or {@code Qty (cases)}. */
  private static final Pattern PACKAGE_COUNT =
      Pattern.compile(
          "(quantity|qty|anzahl|menge|quantite|qte|nombre|nbre|nb|cantidad|aantal)(of|in|der?|en)?"
              + "(cartons|ctns|boxes|cases|packages|parcels|kartons|kisten|pakete|packstucke|[ck]olli"
              + "|colis|caisses|cajas|bultos|dozen)");

  /** A field that a header may stand for, and how well: less is better. */
  record Match(Field field, int rank) {}

  static Header of(String text) {
    if (text.length() > MOST_CHARACTERS) {
      return new Header(List.of(), Optional.empty());
    }
    String bare =
        ACCENTS
            .matcher(
                Normalizer.normalize(QUOTED.matcher(text).replaceAll(" $1 "), Normalizer.Form.NFD))
            .replaceAll("");
    String lower =
        HUMP.matcher(bare)
            .replaceAll(" ")
            .toLowerCase(Locale.ROOT)
            .replace("ß", "ss")
            .replace('×', 'x');
    List<String> words =
        new ArrayList<>(WORD.matcher(lower).results().map(MatchResult::group).toList());
    if (countsPackages(words)) {
      // The "in" of "Qty in cases" is no unit.
      return new Header(words, Optional.empty());
    }
    for (int i = words.size() - 1; i >= 0; i--) {
      String word = words.get(i);
      Optional<Unit> unit = Unit.find(word);
      // T opening a header is Tiefe, not tonnes.
      if (unit.isPresent() && (i > 0 || word.length() > 1)) {
        words.remove(i);
        if (i > 0 && List.of("in", "en").contains(words.get(i - 1))) {
          words.remove(i - 1);
        }
        return new Header(
            words.isEmpty() && !unit.get().isLength() ? List.of("weight") : words, unit);
      }
    }
    return new Header(words, Optional.empty());
  }

  private static boolean countsPackages(List<String> words) {
    return PACKAGE_COUNT.matcher(String.join("", words)).matches();
  }

  String key() {
    return String.join("", words);
  }

  /** The field that the header names outright, or else once its filler words are left out. */
  Optional<Match> match(Vocabulary vocabulary) {
    String core =
        words.stream().filter(word -> !FILLERS.contains(word)).collect(Collectors.joining());
    String counted = core.isEmpty() && words.size() > 1 ? words.get(words.size() - 1) : core;
    int inner =
        vocabulary == Vocabulary.CARTONS && key().matches("inn?(er|en|side|ternal).*")
            ? -LOOSE
            : LOOSE;
    return match(vocabulary, key(), 0)
        .or(() -> match(vocabulary, AXES.matcher(key()).replaceFirst(""), 0))
        .or(() -> countsPackages(words) ? match(vocabulary, "quantity", LOOSE) : Optional.empty())
        .or(() -> match(vocabulary, core, inner))
        .or(
            () ->
                match(vocabulary, counted, LOOSE).filter(match -> match.field() == Field.QUANTITY));
  }

  private Optional<Match> match(Vocabulary vocabulary, String key, int offset) {
    return vocabulary.fields().stream()
        .filter(field -> field.rank(key) >= 0 && unit.map(field::takes).orElse(true))
        .findFirst()
        .map(field -> new Match(field, field.rank(key) + offset));
  }
}
