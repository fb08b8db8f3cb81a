package org.chromant.lab.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.assertj.core.api.AbstractThrowableAssert;
import org.chromant.Verification;
import org.chromant.lab.internal.Stop;
import org.junit.jupiter.api.Test;

/** What a check does with code that misbehaves. The exercises are tested in tools/tests. */
class ExaminerTest {
  private static final Duration BRIEF = Duration.ofMillis(50);

  private final AtomicReference<Thread> worker = new AtomicReference<>();

  @Test
  void aWrongValueGetsItsInputAndTheHintForItsMistake() {
    failureOf(() -> 2, Examiner.LIMIT)
        .hasMessage(
            """
            f fails on input 1.
                var sizes = new int[] {3, 2};
                f(sizes)
            Expected 1
            but got  2
            Hint: doubled""")
        .satisfies(error -> assertThat(error.getStackTrace()).isEmpty());
    failureOf(() -> 3, Examiner.LIMIT).hasMessageEndingWith("Hint: general");
  }

  @Test
  void nullAndExceptionsAreExplained() {
    failureOf(() -> null, Examiner.LIMIT).hasMessageContaining("It returned null");
    failureOf(() -> Integer.valueOf("x"), Examiner.LIMIT)
        .hasMessageContainingAll("new int[] {3, 2}", "NumberFormatException");
    failureOf(() -> depth(0), Examiner.LIMIT).hasMessageContaining("called itself without end");
  }

  @Test
  void anEndlessLoopIsStopped() {
    failureOf(() -> forever(Thread::onSpinWait), BRIEF).hasMessageContaining("still running");
    assertThat(worker.get().isAlive()).isFalse();
  }

  @Test
  void anEndlessLoopThatPrintsIsCutShort() {
    PrintStream before = System.out;
    failureOf(() -> forever(() -> System.out.println("again")), BRIEF)
        .hasMessageContainingAll("still running", "It printed:\n    again")
        .satisfies(error -> assertThat(error.getMessage()).hasSizeLessThan(2000));
    assertThat(System.out).isSameAs(before);
  }

  @Test
  void anArrayThatIsPrintedShowsItsContents() {
    Object array = new int[] {4, 5};
    failureOf(() -> forever(() -> System.out.println(array)), BRIEF).hasMessageContaining("[4, 5]");
  }

  @Test
  void codeThatSleepsRunsOutOfTimeToo() {
    failureOf(this::sleep, BRIEF).hasMessageContaining("still running");
  }

  @Test
  void anInterruptEndsTheCheckAndKeepsItsFlag() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> StudentCall.of(this::sleep, Examiner.LIMIT))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anAnswerMayOverwriteItsInput() {
    assertThatThrownBy(
            () ->
                Check.countConflicts(
                    (graph, colors) -> {
                      Arrays.fill(colors, 7);
                      return Verification.of(graph, colors).conflicts().size();
                    }))
        .hasMessageContaining("var colors = new int[] {")
        .hasMessageNotContaining("7, 7");
  }

  @Test
  void realNumbersMatchUpToRoundingOnly() {
    assertThat(Answers.same(0.1 + 0.2, 0.3)).isTrue();
    for (double wrong : new double[] {0.300001, 0, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThat(Answers.same(new double[] {wrong}, new double[] {0.3})).isFalse();
    }
    assertThat(Answers.same(new double[] {0.3, 0}, new double[] {0.3})).isFalse();
  }

  private static AbstractThrowableAssert<?, ?> failureOf(Supplier<Integer> code, Duration limit) {
    Question<Integer> question =
        Question.calling(code)
            .given("sizes", new int[] {3, 2})
            .expecting(1, "general")
            .ifInstead(2, "doubled");
    return assertThatThrownBy(() -> Examiner.ask("f", "input 1", question, limit))
        .isInstanceOf(AssertionError.class);
  }

  private static int depth(int level) {
    return level < 0 ? 0 : 1 + depth(level + 1);
  }

  private int forever(Runnable body) {
    worker.set(Thread.currentThread());
    while (true) {
      body.run();
      // As the kernel adds to each loop.
      Stop.checkLoop();
    }
  }

  private int sleep() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
    return 1;
  }
}
