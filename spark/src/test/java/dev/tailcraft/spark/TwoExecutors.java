package dev.tailcraft.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * A cluster manager that starts two of Spark's executor processes on the loopback address, and kills one of them in
 * the middle of the work. Unlike Spark's own master and workers, it needs no installation and serves no web pages.
 */
public final class TwoExecutors implements ExternalClusterManager {
    static final String MASTER = "local-two-executors";
    static final String LOST = "An executor was lost in job ";

    /** Reading takes three jobs at most, and a solve more than twelve. */
    static final int FATAL_JOB = 9;

    /** The start of a command that runs a class of Spark's. */
    static List<String> java(String classPath, String mainClass) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-Xmx1g", "-XX:+UseSerialGC", "-cp", classPath, mainClass));
        return command;
    }

    @Override
    public boolean canCreate(String master) {
        return master.equals(MASTER);
    }

    @Override
    public TaskScheduler createTaskScheduler(SparkContext context, String master) {
        return new TaskSchedulerImpl(context);
    }

    @Override
    public SchedulerBackend createSchedulerBackend(SparkContext context, String master, TaskScheduler scheduler) {
        return new Backend(context, (TaskSchedulerImpl) scheduler);
    }

    @Override
    public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
        ((TaskSchedulerImpl) scheduler).initialize(backend);
    }

    private static final class Backend extends CoarseGrainedSchedulerBackend {
        private final SparkContext context;
        private final List<Process> executors = new ArrayList<>();

        Backend(SparkContext context, TaskSchedulerImpl scheduler) {
            super(scheduler, context.env().rpcEnv());
            this.context = context;
        }

        @Override
        public void start() {
            super.start();
            executors.addAll(List.of(launch("0"), launch("1")));
            context.addSparkListener(new Mishap(executors.get(0)));
        }

        @Override
        public boolean sufficientResourcesRegistered() {
            return totalRegisteredExecutors().get() == 2;
        }

        @Override
        public void stop() {
            super.stop();
            executors.forEach(Process::destroyForcibly);
        }

        private Process launch(String id) {
            List<String> command = java(
                    System.getProperty("java.class.path"), "org.apache.spark.executor.CoarseGrainedExecutorBackend");
            String driver = "spark://CoarseGrainedScheduler@127.0.0.1:"
                    + context.getConf().get("spark.driver.port");
            command.addAll(List.of("--driver-url", driver, "--executor-id", id, "--app-id", applicationId()));
            command.addAll(List.of("--hostname", "127.0.0.1", "--bind-address", "127.0.0.1", "--cores", "1"));
            try {
                Path folder = Files.createDirectories(Path.of("executor-" + id));
                return new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(folder.resolve("log").toFile())
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Kills executor 0 as it takes a task, and reports when Spark has noticed. */
    private static final class Mishap extends SparkListener {
        private final Process victim;
        private int job;

        Mishap(Process victim) {
            this.victim = victim;
        }

        @Override
        public void onJobStart(SparkListenerJobStart start) {
            job = start.jobId();
        }

        @Override
        public void onTaskStart(SparkListenerTaskStart start) {
            if (job >= FATAL_JOB && start.taskInfo().executorId().equals("0")) {
                victim.destroyForcibly();
            }
        }

        @Override
        public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
            if (removed.executorId().equals("0")) {
                System.err.println(LOST + job);
            }
        }
    }
}
