package org.csbench.internal.spark;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkDriverExecutionException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.csbench.internal.harness.experiment.Cluster;
import org.csbench.internal.harness.experiment.Job;
import org.csbench.internal.harness.results.Run;
import scala.Function2;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Makes runs as the tasks of one Spark job. Spark repeats the tasks of an executor that is lost, and each task's runs
 * are stored as it ends, so a driver that is lost keeps what it had.
 */
@AutoService(Cluster.class)
public final class SparkCluster implements Cluster {
    @Override
    public void run(String master, Job job, int[] runs, IntToDoubleFunction seconds, Consumer<Run> finished) {
        if (runs.length == 0) {
            return;
        }
        try (JavaSparkContext spark = new JavaSparkContext(configure(master))) {
            List<int[]> batches = Batches.of(runs, seconds, spark.defaultParallelism());
            Function2<Object, Run[], BoxedUnit> store = (task, made) -> {
                List.of(made).forEach(finished);
                return BoxedUnit.UNIT;
            };
            spark.sc()
                    .runJob(
                            spark.parallelize(batches, batches.size()).rdd(),
                            new BatchTask(job),
                            store,
                            ClassTag.<Run[]>apply(Run[].class));
        } catch (Exception failure) {
            // Scala throws checked exceptions without declaring them.
            throw explained(failure);
        }
    }

    private static SparkConf configure(String master) {
        SparkConf conf = new SparkConf()
                .setMaster(master)
                // A cluster's default may be Kryo, which cannot write records.
                .set("spark.serializer", JavaSerializer.class.getName())
                .setIfMissing("spark.app.name", "csbench")
                .setIfMissing("spark.log.level", "WARN")
                .setIfMissing("spark.ui.enabled", "false")
                // The limit is on the sum of all results, but the driver holds only one at a time.
                .setIfMissing("spark.driver.maxResultSize", "0");
        if (!conf.contains("spark.jars")) {
            conf.setJars(JavaSparkContext.jarOfClass(SparkCluster.class));
        }
        return conf;
    }

    private static RuntimeException explained(Exception failure) {
        if (failure instanceof SparkDriverExecutionException
                && failure.getCause() instanceof RuntimeException storing) {
            return storing;
        }
        String cause = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return new IllegalStateException("Spark failed: " + cause + "; finished runs are kept", failure);
    }
}
