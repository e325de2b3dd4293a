import org.apache.spark.sql.SparkSession;

/** Reads every value with Spark SQL. Run from source, as only slow tests have its jars. */
public class DistinctRows {
  public static void main(String[] arguments) {
    SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.ui.enabled", "false")
            .config("spark.sql.shuffle.partitions", "1")
            .getOrCreate();
    System.out.println(spark.read().parquet(arguments[0]).distinct().count() + " distinct rows");
    spark.stop();
  }
}
