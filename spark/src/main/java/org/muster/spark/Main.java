package org.muster.spark;

import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The entry point of {@code spark/run} and {@code spark-submit}. */
public final class Main {
    private static final int FAULT = 1;
    private static final int BAD_USAGE = 2;

    private Main() {}

    /** On success it returns, since a cluster manager takes any {@code System.exit} for a failure. */
    public static void main(String[] arguments) {
        List<String> line = List.of(arguments);
        if (line.contains("--help") || line.contains("-h")) {
            System.out.println(Request.USAGE);
            return;
        }
        try {
            Request request = Request.parse(line);
            try (JavaSparkContext spark = new JavaSparkContext(configuration(request))) {
                System.err.println("muster: " + new Job(spark, request).run());
            }
        } catch (IllegalArgumentException e) {
            exit(e.getMessage() + " (see 'spark/run --help')", BAD_USAGE);
        } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
            exit("the job failed: " + e, FAULT);
        }
    }

    private static void exit(String message, int code) {
        System.err.println("muster: " + message);
        System.exit(code);
    }

    /** Fills in only what {@code spark-submit} has not set. */
    private static SparkConf configuration(Request request) {
        SparkConf configuration = new SparkConf().setIfMissing("spark.app.name", "muster");
        request.master().ifPresent(configuration::setMaster);
        configuration.setIfMissing("spark.master", "local[*]");
        if (configuration.get("spark.master").startsWith("local")) {
            // A job on one machine opens no port to others.
            configuration
                    .setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.ui.enabled", "false");
        }
        if (!configuration.contains("spark.submit.deployMode"))
            configuration.setJars(JavaSparkContext.jarOfClass(Main.class));
        return configuration;
    }
}
