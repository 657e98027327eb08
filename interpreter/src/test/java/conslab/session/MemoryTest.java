package conslab.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import conslab.testing.Lisp;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long sessions and large jobs take no more memory than they must. */
final class MemoryTest {
  private static final long MEGABYTE = 1 << 20;

  @Test
  void redefiningHotFunctionsLeavesHeapAndMetaspaceFlat() {
    // A low threshold gives every definition its class, without running each hundreds of times.
    Lisp.compilingAfter(
        5,
        () -> {
          try (Session session = Session.start("common-lisp")) {
            redefine(session, 500);
            long heap = used("");
            long metaspace = used("Metaspace");
            long unloaded = ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount();
            redefine(session, 10_000);
            assertTrue(used("") - heap < 2 * MEGABYTE, "heap grew by " + (used("") - heap));
            assertTrue(used("Metaspace") - metaspace < 2 * MEGABYTE);
            assertTrue(
                ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount() - unloaded
                    > 9_000);
          }
          return null;
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(length (sort (loop for i below N collect (/ (mod (* i 7919) 1009) 2d0)) #'<))",
        "(let ((h (make-hash-table :test 'equal))) (dotimes (i N (hash-table-count h)) (setf (gethash (list i) h) i)))",
        "(count #\\Newline (with-output-to-string (s) (dotimes (i N) (print 'x s))))",
        "(let ((v (make-array 0 :adjustable t :fill-pointer 0))) (dotimes (i N (length v)) (vector-push-extend i v)))"
      })
  void tenTimesTheJobAllocatesAboutTenTimesAsMuch(String job) {
    allocatedBy(job, 1000);
    // Containers grow by doubling, so the ratio may be up to twice the ideal.
    assertTrue(allocatedBy(job, 300_000) < 20 * allocatedBy(job, 30_000));
  }

  private static long allocatedBy(String job, int size) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    return Lisp.within(
        "common-lisp",
        () -> {
          long before = threads.getCurrentThreadAllocatedBytes();
          assertEquals(
              "" + size, Lisp.evaluateHere(job.replaceAll("\\bN\\b", "" + size)).summary());
          return threads.getCurrentThreadAllocatedBytes() - before;
        });
  }

  private static void redefine(Session session, int times) {
    for (int i = 0; i < times; i++) {
      String code = "(defun hot (x) (+ x %d)) (mapcar 'hot '(1 2 3 4 5 6 7 8))".formatted(i);
      assertInstanceOf(Outcome.Done.class, session.evaluate("cell", code, (channel, text) -> {}));
    }
  }

  /** The bytes in use in a memory pool, or with no name in the heap. */
  private static long used(String pool) {
    System.gc();
    return pool.isEmpty()
        ? ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()
        : ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(each -> each.getName().equals(pool))
            .findAny()
            .orElseThrow()
            .getUsage()
            .getUsed();
  }
}
