package dev.bitloom.testkit;

import java.util.ArrayList;
import java.util.List;

/** Shows how two pins differ: the changed lines, their neighbours, and the heading above them. */
final class LineDifference {
  private static final int CONTEXT = 2;
  private static final String SAME = "  ";

  private LineDifference() {}

  static String between(List<String> before, List<String> after) {
    List<String> marked = mark(before, after);
    var text = new StringBuilder();
    String heading = "";
    boolean skipped = false;
    for (int i = 0; i < marked.size(); i++) {
      String line = marked.get(i);
      boolean isHeading = line.endsWith(":");
      if (isNearChange(marked, i)) {
        text.append(skipped && !isHeading ? heading + SAME + "...\n" : "");
        text.append(line).append('\n');
        heading = "";
        skipped = false;
      } else {
        heading = isHeading ? line + "\n" : heading;
        skipped = true;
      }
    }
    return text.toString();
  }

  private static boolean isNearChange(List<String> marked, int index) {
    return marked
        .subList(Math.max(index - CONTEXT, 0), Math.min(index + CONTEXT + 1, marked.size()))
        .stream()
        .anyMatch(line -> !line.startsWith(SAME));
  }

  /** Marks the lines outside a longest common subsequence. */
  private static List<String> mark(List<String> before, List<String> after) {
    int[][] common = new int[before.size() + 1][after.size() + 1];
    for (int i = before.size() - 1; i >= 0; i--) {
      for (int j = after.size() - 1; j >= 0; j--) {
        common[i][j] =
            before.get(i).equals(after.get(j))
                ? common[i + 1][j + 1] + 1
                : Math.max(common[i + 1][j], common[i][j + 1]);
      }
    }
    List<String> marked = new ArrayList<>();
    for (int i = 0, j = 0; i < before.size() || j < after.size(); ) {
      boolean both = i < before.size() && j < after.size();
      if (both && before.get(i).equals(after.get(j))) {
        marked.add(SAME + before.get(i++));
        j++;
      } else if (both ? common[i + 1][j] >= common[i][j + 1] : i < before.size()) {
        marked.add("- " + before.get(i++));
      } else {
        marked.add("+ " + after.get(j++));
      }
    }
    return marked;
  }
}
