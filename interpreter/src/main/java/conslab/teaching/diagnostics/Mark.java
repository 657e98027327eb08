package conslab.teaching.diagnostics;

import conslab.source.Span;

/** An underlined stretch of text, with a label in {@link Prose} that may be empty. */
record Mark(Span span, String label, boolean primary) {}
