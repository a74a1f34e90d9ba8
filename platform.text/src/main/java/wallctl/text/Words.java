package wallctl.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Compares typed words the way people mean them, and says what they may have meant. */
public final class Words {
  private static final int LONGEST_QUOTE = 80;
  private static final int LONGEST_LIST = 24;

  private Words() {}

  /** The word without letter case, full-width forms and surrounding space. */
  public static String fold(String word) {
    String normal = isAscii(word) ? word : Normalizer.normalize(word, Normalizer.Form.NFKC);
    return normal.strip().toLowerCase(Locale.ROOT);
  }

  /** The word with each accent joined to its letter, which some file systems keep apart. */
  public static String composed(String word) {
    return isAscii(word) ? word : Normalizer.normalize(word, Normalizer.Form.NFC);
  }

  /** The name in a driver's table that a word stands for: folded, with hyphens for underscores. */
  public static String name(String word) {
    return fold(word).replace('_', '-');
  }

  /** Whether a name is the other, or the other goes on from it with a dot. */
  public static boolean covers(String wide, String narrow) {
    return narrow.startsWith(wide)
        && (narrow.length() == wide.length() || narrow.charAt(wide.length()) == '.');
  }

  /** Such a word is normal already, and the tables for other words take a while to load. */
  static boolean isAscii(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  /** The text in quotes, shortened, and safe to show in a terminal or a log. */
  public static String quote(String text) {
    boolean tooLong = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    String shown =
        tooLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  /** The text with its control characters spelt out. */
  public static String printable(String text) {

    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return spellOutControls(text);
      }
    }
    return text;
  }

  private static String spellOutControls(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      shown.append(Character.isISOControl(c) ? "\\x%02x".formatted((int) c) : c);
    }
    return shown.toString();
  }

  /** The words with commas between them; a long list is cut short. */
  public static String list(Collection<String> words) {
    String shown = words.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "));
    int more = words.size() - LONGEST_LIST;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }

  /** Says that a name is unknown, which is nearest, and which there are. */
  public static String unknown(String kind, String typed, Collection<String> known) {
    String others = known.isEmpty() ? " There are none." : " Choose from: " + list(known) + ".";
    return "Unknown " + kind + " " + quote(typed) + "." + suggestion(typed, known) + others;
  }

  /** A question that offers the nearest match, with a space before it; empty if none is near. */
  public static String suggestion(String typed, Collection<String> known) {
    String word = fold(typed);
    if (word.isEmpty() || word.length() > LONGEST_QUOTE) {
      return "";
    }
    int tolerance = Math.max(1, (word.length() + 1) / 3);
    return known.stream()
        .filter(name -> distance(word, fold(name)) <= tolerance || fold(name).startsWith(word))
        .min(Comparator.comparingInt(name -> distance(word, fold(name))))
        .map(name -> " Did you mean " + name + "?")
        .orElse("");
  }

  /** The edits that turn one word into the other; swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
