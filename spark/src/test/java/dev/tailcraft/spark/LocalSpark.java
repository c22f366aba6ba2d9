package dev.tailcraft.spark;

import java.util.Map;
import org.apache.spark.sql.SparkSession;

/** One Spark in local mode for all tests. It listens on the loopback address only. */
final class LocalSpark {
    static final Map<String, String> LOOPBACK = Map.of(
            "spark.driver.bindAddress", "127.0.0.1",
            "spark.driver.host", "127.0.0.1",
            "spark.ui.enabled", "false",
            "spark.ui.showConsoleProgress", "false");

    private LocalSpark() {}

    static SparkSession session() {
        SparkSession.Builder builder = SparkSession.builder().master("local[2]");
        LOOPBACK.forEach(builder::config);
        return builder.getOrCreate();
    }
}
