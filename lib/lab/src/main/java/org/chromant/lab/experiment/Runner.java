package org.chromant.lab.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.lab.internal.LiveProgress;
import org.jspecify.annotations.Nullable;

/** Makes a plan's runs, several at a time, and stores each as it ends. Used once. */
final class Runner {
  private static final long REPORT_MILLIS = 200;
  private static final long STOP_MILLIS = 1500;

  private final Plan plan;
  private final List<Job> jobs;
  private final List<Job> share;
  private final Queue<Trial> trials = new ConcurrentLinkedQueue<>();
  private volatile boolean stopped;
  private volatile @Nullable RuntimeException storeFailure;

  Runner(Plan plan) {
    this.plan = plan;
    jobs = plan.jobs();
    share = IntStream.range(0, jobs.size()).filter(plan.shard::holds).mapToObj(jobs::get).toList();
  }

  Results run() {
    if (plan.folder == null) {
      execute(share, trial -> {});
    } else {
      resume(plan.folder);
    }
    return new Results(Job.inPlanOrder(jobs, trials));
  }

  private void resume(Path path) {
    try (ResultsFolder folder = ResultsFolder.open(path, plan.shard)) {
      List<Trial> stored = ResultsFolder.read(path);
      Consistency.requirePartOf(jobs, stored, path);
      trials.addAll(Consistency.merge(stored));
      Set<Job.Key> done =
          stored.stream().filter(t -> !t.isFailed()).map(Trial::key).collect(Collectors.toSet());
      List<Job> pending = share.stream().filter(job -> !done.contains(job.key())).toList();
      Set<Job.Key> retried = pending.stream().map(Job::key).collect(Collectors.toSet());
      if (!pending.isEmpty()) {
        folder.begin(
            jobs.stream().flatMap(job -> job.cell().parameters.keySet().stream()).toList(),
            trial -> retried.contains(trial.key()));
      }
      execute(pending, folder::append);
    }
  }

  private void execute(List<Job> pending, Consumer<Trial> store) {
    try (LiveProgress bar = new LiveProgress()) {
      Consumer<ExperimentProgress> inNotebook =
          progress -> {
            if (!progress.isFinished()) {
              bar.update((double) progress.done() / progress.total(), progress.toString());
            }
          };
      execute(pending, store, Objects.requireNonNullElse(plan.listener, inNotebook));
    }
  }

  private void execute(
      List<Job> pending, Consumer<Trial> store, Consumer<ExperimentProgress> listener) {
    Tally tally = new Tally(share.size(), pending, plan.workers());
    // Seed by seed: every cell is timed early, and an unfinished experiment is still balanced.
    List<Job> ordered = new ArrayList<>(pending);
    ordered.sort(Comparator.comparingLong(Job::seed));
    ExecutorService pool = Executors.newFixedThreadPool(plan.workers(), Runner::daemon);
    boolean interrupted = false;
    try {
      ordered.forEach(job -> pool.execute(() -> make(job, store, tally)));
      pool.shutdown();
      while (!pool.awaitTermination(REPORT_MILLIS, TimeUnit.MILLISECONDS) && !stopped) {
        listener.accept(tally.progress(false));
      }
    } catch (InterruptedException e) {
      interrupted = true;
    } finally {
      interrupted |= stop(pool);
    }
    if (storeFailure != null) {
      throw storeFailure;
    }
    listener.accept(tally.progress(true));
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void make(Job job, Consumer<Trial> store, Tally tally) {
    Trial trial = job.run(plan);
    // A run that was cut short did not get its budget, and is no result.
    if (!stopped) {
      try {
        store.accept(trial);
        trials.add(trial);
        tally.count(job.cell(), trial);
      } catch (RuntimeException e) {
        storeFailure = e;
        stopped = true;
      }
    }
  }

  /** Ends the runs in flight, and tells whether this thread was interrupted meanwhile. */
  private boolean stop(ExecutorService pool) {
    stopped = true;
    pool.shutdownNow();
    try {
      // A user's algorithm may ignore the interrupt; its thread is then left behind.
      pool.awaitTermination(STOP_MILLIS, TimeUnit.MILLISECONDS);
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "chromant-experiment");
    thread.setDaemon(true);
    return thread;
  }
}
