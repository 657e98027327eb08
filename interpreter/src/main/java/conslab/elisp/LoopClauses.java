package conslab.elisp;

import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Template;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites the clauses that only {@code cl-loop} has as ones of Common Lisp's LOOP. */
final class LoopClauses {
  private final Deque<Object> rest;
  private final ListBuilder clauses = new ListBuilder();
  private final Symbol pieces = new Symbol("PIECES");
  private @Nullable Symbol joiner;

  private LoopClauses(Object written) {
    rest = new ArrayDeque<>(Lists.toList(written));
  }

  static Object translate(Object written) {
    LoopClauses loop = new LoopClauses(written);
    while (!loop.rest.isEmpty()) {
      loop.translateNext(loop.rest.remove());
    }
    if (loop.joiner != null) {
      loop.clauses.addAll(
          Template.of("(finally (return (apply ',0 ,1)))", loop.joiner, loop.pieces));
    }
    return Template.of("(loop ,@0)", loop.clauses.build());
  }

  private void translateNext(Object token) {
    switch (rest.isEmpty() ? "" : wordOf(token)) {
      case "across" -> add("(across (,0 ,1))", Names.intern("vconcat"), rest.remove());
      case "being" -> translateBeing(token);
      case "finally", "initially" -> translateEnding(token);
      case "concat", "vconcat" -> {
        joiner = (Symbol) token;
        add("(collect ,0 into ,1)", rest.remove(), pieces);
      }
      case "using" -> {
        Object use = rest.remove();
        add(
            "(using (,0 ,@1))",
            new Symbol(wordOf(Lists.car(use)).replaceAll("s$", "")),
            Lists.cdr(use));
      }
      // The form after one of these is no keyword, even if it is a variable with such a name.
      case "for", "with", "in", "on", "into", "collect", "=" ->
          add("(,0 ,1)", token, rest.remove());
      default -> clauses.add(token);
    }
  }

  private void translateBeing(Object being) {
    List<Object> words = new ArrayList<>(rest);
    if (words.size() < 4 || !wordOf(words.get(1)).startsWith("element")) {
      clauses.add(being);
      return;
    }
    for (int i = 0; i < 3; i++) {
      rest.remove();
    }
    add("(across (,0 ,1))", Names.intern("vconcat"), rest.remove());
    if (wordOf(rest.peek()).equals("using") && rest.size() > 1) {
      rest.remove();
      add("(for ,0 from 0)", Lists.second(rest.remove()));
    }
  }

  private void translateEnding(Object keyword) {
    clauses.add(keyword);
    String next = wordOf(rest.peek());
    if (next.equals("do") || (next.equals("return") && rest.size() > 1)) {
      rest.remove();
      if (next.equals("return")) {
        add("((return ,0))", rest.remove());
      }
    }
  }

  private void add(String template, Object... arguments) {
    clauses.addAll(Template.of(template, arguments));
  }

  private static String wordOf(@Nullable Object token) {
    return token instanceof Symbol symbol ? Names.of(symbol) : "";
  }
}
