package conslab.kernel.homework;

import static java.nio.charset.StandardCharsets.UTF_8;

import conslab.kernel.homework.running.Rules;
import conslab.kernel.homework.running.Sitting;
import conslab.kernel.notebook.AtomicFiles;
import conslab.kernel.spec.HeapSize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Grades a folder of submissions, several at a time, and writes the marks and the feedback. */
public final class Batch {
  /**
   * How to grade.
   *
   * @param data files and folders to give each student beyond those that the master names
   */
  public record Settings(
      Duration cellLimit, HeapSize heap, int jobs, boolean showHidden, List<Path> data) {}

  private final Master master;
  private final Settings settings;
  private final Path output;
  private final List<Submission> submissions;
  private final Rules rules;
  private final Consumer<String> progress;
  private int finished;

  /**
   * Finds the submissions and the data files; the consumer gets a line for each thing that happens.
   */
  public Batch(
      Master master, Path folder, Path output, Settings settings, Consumer<String> progress)
      throws IOException {
    this.master = master;
    this.settings = settings;
    this.progress = progress;
    this.output = Files.createDirectories(output).toRealPath();
    List<Path> own = List.of(master.file().toRealPath(), this.output);
    if (this.output.equals(folder.toRealPath())) {
      throw new IOException("--output must not be the folder of submissions itself");
    }
    submissions = Submission.allIn(folder, own);
    if (submissions.isEmpty()) {
      throw new IOException("there are no submissions in " + folder);
    }
    List<Path> secrets =
        List.of(
            own.get(0),
            this.output,
            this.output.resolve("grades.csv"),
            this.output.resolve("feedback"),
            folder.toRealPath());
    rules =
        new Rules(
            master.language(),
            master.code(false),
            master.code(true),
            DataFiles.of(master, settings.data, secrets),
            settings.cellLimit,
            settings.heap);
  }

  /** Returns the grades in the order of their rows. */
  public List<Grade> run() throws IOException, InterruptedException {
    Files.createDirectories(output.resolve("feedback"));
    if (!rules.data().isEmpty()) {
      progress.accept(
          "Data files: " + String.join(", ", rules.data().stream().map(FileNames::of).toList()));
    }
    tryMaster();
    ExecutorService pool = Executors.newFixedThreadPool(settings.jobs);
    List<Grade> grades = new ArrayList<>();
    try {
      List<Future<Grade>> pending =
          submissions.stream().map(each -> pool.submit(() -> grade(each))).toList();
      for (Future<Grade> grade : pending) {
        grades.add(grade.get());
      }
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
    } finally {
      pool.shutdownNow();
    }
    GradeSheet.write(output.resolve("grades.csv"), master, grades)
        .ifPresent(
            old -> progress.accept("The earlier grades.csv is now " + old.getFileName() + "."));
    return grades;
  }

  /** A test that the model answers fail would cost the whole class its marks. */
  private void tryMaster() throws IOException {
    List<String> notes = new ArrayList<>();
    List<Paper.Entry> paper = Paper.assemble(master, master.notebook(), notes);
    for (Grade.Mark mark : mark(paper, true, notes)) {
      Double earned = mark.earned();
      if (earned != null && earned < mark.points()) {
        progress.accept(
            "Warning: the master itself earns " + mark.outOf() + " in " + mark.id() + ".");
      }
    }
    notes.forEach(note -> progress.accept("Warning: in the master, " + note + "."));
  }

  private Grade grade(Submission submission) throws IOException {
    List<String> notes = new ArrayList<>();
    List<Paper.Entry> paper = List.of();
    List<Grade.Mark> marks;
    try {
      paper = Paper.assemble(master, submission.open(master, notes), notes);
      marks = mark(paper, settings.showHidden, notes);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError unusable) {
      paper = List.of();
      marks =
          master.graded().stream()
              .map(part -> new Grade.Mark(part.id(), 0.0, part.points()))
              .toList();
      notes.add(0, "not graded: " + reason(unusable));
    }
    Grade grade = new Grade(submission.name(), marks, notes.stream().distinct().toList());
    try {
      writeFeedback(grade, paper);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError unshowable) {
      notes.add("the feedback has only the marks, since " + reason(unshowable));
      grade = new Grade(submission.name(), marks, notes.stream().distinct().toList());
      writeFeedback(grade, List.of());
    }
    report(grade);
    return grade;
  }

  private List<Grade.Mark> mark(List<Paper.Entry> paper, boolean showHidden, List<String> notes)
      throws IOException {
    try (Sitting sitting = new Sitting(rules)) {
      return new Grader(master, sitting, showHidden, notes).mark(paper);
    }
  }

  private void writeFeedback(Grade grade, List<Paper.Entry> paper) throws IOException {
    Path folder = output.resolve("feedback");
    Feedback feedback = new Feedback(master, grade, paper);
    feedback.notebook().write(FileNames.in(folder, grade.name() + ".ipynb"));
    AtomicFiles.write(
        FileNames.in(folder, grade.name() + ".html"), feedback.page().getBytes(UTF_8));
  }

  private synchronized void report(Grade grade) {
    String note = grade.notes().isEmpty() ? "" : " (" + grade.note() + ")";
    progress.accept(
        "["
            + ++finished
            + "/"
            + submissions.size()
            + "] "
            + grade.name()
            + ": "
            + grade.summary()
            + note);
  }

  private static String reason(Throwable unusable) {
    return unusable instanceof IOException
        ? String.valueOf(unusable.getMessage())
        : "the notebook is damaged or too large";
  }
}
