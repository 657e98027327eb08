package conslab.kernel.homework;

import conslab.host.SourceFiles;
import conslab.kernel.notebook.Cell;
import conslab.kernel.notebook.Notebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What one student handed in.
 *
 * @param name unique among the submissions, and fit to name a file
 * @param place a file, or the student's folder
 */
record Submission(String name, Path place) {
  private static final int DEEPEST = 4;
  private static final int LARGEST_MEGABYTES = 50;
  private static final int LONGEST_NAME = 200;

  private record Candidate(Path file, Notebook notebook, long answered, long modified) {}

  /** One for each file and subfolder, but for those that are or hold one of the excluded. */
  static List<Submission> allIn(Path folder, List<Path> excluded) throws IOException {
    List<Submission> all = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Path entry : FileNames.listing(folder.toRealPath())) {
      if (excluded.stream().anyMatch(path -> path.startsWith(entry))) {
        continue;
      }
      String base = nameOf(entry);
      String name = base;
      for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = base + " (" + number + ")";
      }
      all.add(new Submission(name, entry));
    }
    return all;
  }

  /**
   * The notebook with the most answers, and of those the newest.
   *
   * @throws IOException with the note for a submission that cannot be graded
   */
  Notebook open(Master master, List<String> notes) throws IOException {
    List<Path> files = files(place, DEEPEST);
    List<Path> notebooks = files.stream().filter(FileNames::isNotebook).toList();
    List<Candidate> candidates = new ArrayList<>();
    String complaint = "no notebook was handed in";
    for (Path file : notebooks.isEmpty() ? files : notebooks) {
      try {
        candidates.add(read(file, master));
      } catch (IOException unusable) {
        complaint = FileNames.of(file) + ": " + SourceFiles.reason(unusable);
      }
    }
    if (candidates.isEmpty()) {
      throw new IOException(complaint);
    }
    Candidate best =
        Collections.max(
            candidates,
            Comparator.comparingLong(Candidate::answered).thenComparingLong(Candidate::modified));
    if (notebooks.size() != 1) {
      notes.add("graded the file " + FileNames.of(best.file));
    }
    return best.notebook;
  }

  private static Candidate read(Path file, Master master) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new IOException("it is a link or a special file, and was not opened");
    } else if (Files.size(file) == 0) {
      throw new IOException("the file is empty");
    } else if (Files.size(file) > (long) LARGEST_MEGABYTES << 20) {
      throw new IOException("it is larger than " + LARGEST_MEGABYTES + " MB");
    } else if (FileNames.of(file).toLowerCase(Locale.ROOT).endsWith(".zip")) {
      throw new IOException("it is an archive; unpack it and grade again");
    }
    Notebook notebook = Notebook.read(file);
    StudentVersion blank = new StudentVersion(master);
    boolean recognised = false;
    long answered = 0;
    for (Cell cell : notebook.cells()) {
      Part part = master.partOf(cell);
      recognised |= part != null;
      answered +=
          part != null && part.isAnswer() && !cell.source().equals(blank.source(part)) ? 1 : 0;
    }
    if (!recognised) {
      throw new IOException("it is not this assignment: no cell has one of its grade_ids");
    }
    return new Candidate(file, notebook, answered, Files.getLastModifiedTime(file).toMillis());
  }

  private static List<Path> files(Path place, int depth) throws IOException {
    if (!Files.isDirectory(place, LinkOption.NOFOLLOW_LINKS)) {
      return List.of(place);
    }
    List<Path> files = new ArrayList<>();
    for (Path entry : depth == 0 ? List.<Path>of() : FileNames.listing(place)) {
      files.addAll(files(entry, depth - 1));
    }
    return files;
  }

  private static String nameOf(Path entry) {
    String name = FileNames.of(entry).replaceFirst("(?i)\\.ipynb$", "").replaceAll("\\p{Cc}", " ");
    while (name.getBytes(java.nio.charset.StandardCharsets.UTF_8).length > LONGEST_NAME) {
      name = name.substring(0, name.offsetByCodePoints(name.length(), -1));
    }
    return name;
  }
}
