package org.chromant.lab.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chromant.lab.internal.LiveProgress;
import org.chromant.lab.internal.store.Consistency;
import org.chromant.lab.internal.store.GraphParameters;
import org.chromant.lab.internal.store.ResultsFolder;
import org.chromant.lab.internal.store.RunRow;
import org.chromant.lab.internal.store.RunSet;
import org.chromant.lab.internal.store.StoredGraphs;
import org.jspecify.annotations.Nullable;

/** Makes some of a plan's runs, several at a time, and stores each as it ends. */
final class Runner implements AutoCloseable {
  private static final long REPORT_MILLIS = 200;
  private static final long STOP_MILLIS = 1500;

  final List<Job> jobs;
  private final Plan plan;
  private final @Nullable ResultsFolder folder;
  private final Map<RunRow.Key, RunRow> trials = new ConcurrentHashMap<>();
  private final Recheck recheck = new Recheck();
  private final LiveProgress bar = new LiveProgress();
  private volatile boolean stopped;
  private volatile @Nullable RuntimeException storeFailure;

  /**
   * Takes the plan's folder, if it has one, checks any code of the user's, and reads the runs that
   * are there.
   */
  Runner(Plan plan) {
    this.plan = plan;
    jobs = plan.jobs();
    Path path = plan.folder;
    folder = path == null ? null : ResultsFolder.open(path, plan.shard);
    try {
      if (path != null) {
        // Before any of it runs, as code may change the values that it uses.
        jobs.forEach(job -> job.cell().code());
      }
      Repeatability.check(jobs);
      if (path != null && folder != null) {
        new StoredRuns(path, jobs)
            .reusable(folder, plan.shard)
            .forEach(trial -> trials.put(trial.key(), trial));
        StoredGraphs.save(path, plan.graphs);
      }
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  /** Makes all that is missing from the plan's shard. */
  static RunSet run(Plan plan) {
    try (Runner runner = new Runner(plan)) {
      List<Job> jobs = runner.jobs;
      runner.complete(
          IntStream.range(0, jobs.size()).filter(plan.shard::holds).mapToObj(jobs::get).toList(),
          runner::report);
      return runner.results(jobs);
    }
  }

  /** Returns the runs that the plan's folder holds, and makes none but those of a check. */
  static RunSet stored(Plan plan, Path path) {
    List<Job> jobs = plan.jobs();
    Map<RunRow.Key, RunRow> rows = new HashMap<>();
    new StoredRuns(path, jobs).forReport().forEach(row -> rows.put(row.key(), row));
    Recheck recheck = new Recheck();
    for (Job job : jobs) {
      RunRow row = rows.get(job.key());
      if (row != null && recheck.chooses(job, row)) {
        Recheck.requireSame(row, job.run(plan));
      }
    }
    recheck.report();
    return Job.rowsOf(jobs, rows, plan);
  }

  /** Returns those of these runs that have ended, in their order. */
  RunSet results(List<Job> wanted) {
    return Job.rowsOf(wanted, trials, plan);
  }

  /** Makes those of these runs that are missing or have failed. */
  void complete(List<Job> wanted, Consumer<ExperimentProgress> listener) {
    List<Job> pending = new ArrayList<>(wanted);
    pending.removeIf(this::hasSucceeded);
    if (folder != null && !pending.isEmpty()) {
      Set<String> growing =
          pending.stream()
              .map(job -> RunRow.oneLine(job.cell().solver.name()))
              .collect(Collectors.toSet());
      Consistency.requireOneVersion(growing, trials.values(), Objects.requireNonNull(plan.folder));
      Set<RunRow.Key> retried =
          pending.stream().map(Job::key).filter(trials::containsKey).collect(Collectors.toSet());
      if (!folder.hasBegun() || !retried.isEmpty()) {
        folder.begin(
            jobs.stream().flatMap(job -> job.cell().parameters.keySet().stream()).toList(),
            trial -> retried.contains(trial.key()));
      }
    }
    wanted.stream()
        .filter(
            job ->
                Optional.ofNullable(trials.get(job.key()))
                    .filter(row -> recheck.chooses(job, row))
                    .isPresent())
        .forEach(pending::add);
    // Seed by seed and sample by sample: every cell is timed early, an unfinished experiment is
    // still balanced, and the JVM's warm-up does not fall on one end of a sweep.
    pending.sort(
        Comparator.comparingLong(Job::seed)
            .thenComparing(
                job -> job.cell().graph.parameters().getOrDefault(GraphParameters.SEED, 0.0)));
    execute(pending, new Tally(wanted.size(), pending, plan.workers()), listener);
  }

  private boolean hasSucceeded(Job job) {
    RunRow trial = trials.get(job.key());
    return trial != null && !trial.isFailed();
  }

  /** Tells the plan's listener, or else a notebook's progress bar. */
  void report(ExperimentProgress progress) {
    if (plan.listener != null) {
      plan.listener.accept(progress);
    } else if (!progress.isFinished()) {
      bar.update((double) progress.done() / progress.total(), progress.toString());
    }
  }

  private void execute(List<Job> pending, Tally tally, Consumer<ExperimentProgress> listener) {
    ExecutorService pool = Executors.newFixedThreadPool(plan.workers(), Runner::daemon);
    boolean interrupted = false;
    stopped = false;
    try {
      pending.forEach(job -> pool.execute(() -> make(job, tally)));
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

  private void make(Job job, Tally tally) {
    RunRow trial = job.run(plan);
    // A run that was cut short did not get its budget, and is no result.
    if (!stopped) {
      try {
        RunRow stored = trials.get(job.key());
        if (stored != null && !stored.isFailed()) {
          Recheck.requireSame(stored, trial);
        } else {
          if (folder != null) {
            folder.append(trial);
          }
          trials.put(job.key(), trial);
        }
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

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "chromant-experiment");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    try (bar) {
      if (folder != null) {
        folder.close();
      }
    }
    recheck.report();
    jobs.stream().map(Job::cell).distinct().forEach(Cell::noteStateAfterRuns);
  }
}
