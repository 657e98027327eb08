package conslab.kernel.homework.running;

import conslab.kernel.spec.HeapSize;
import conslab.kernel.spec.Language;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * What is the same for every student.
 *
 * @param answers the model answers, which are read for the names that they define and never run
 * @param given the code of the tests and locked cells
 * @param data the files and folders to copy into the scratch folder
 */
public record Rules(
    Language language,
    List<String> answers,
    List<String> given,
    List<Path> data,
    Duration cellLimit,
    HeapSize heap) {}
