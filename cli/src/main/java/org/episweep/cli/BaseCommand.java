package org.episweep.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.jar.JarFile;
import org.episweep.driver.BadInputException;
import org.episweep.kernel.model.Model;
import org.episweep.kernel.model.Models;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** What every command has: the output streams, and models from other jars. */
abstract class BaseCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--jars",
      split = ",",
      paramLabel = "JAR",
      description = "Jars that hold further models.")
  private List<Path> jars = new ArrayList<>();

  /** Does the command's work and returns its exit code. */
  abstract int execute(PrintWriter out, Console console);

  @Override
  public final Integer call() {
    StandardError.reclaim();
    picocli.CommandLine command = Objects.requireNonNull(spec).commandLine();
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (Console console = new Console(command.getErr(), Boolean.getBoolean("episweep.terminal"))) {
      if (!jars.isEmpty()) {
        loadJars();
      }
      return execute(command.getOut(), console);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  ParseResult parsed() {
    return Objects.requireNonNull(spec).commandLine().getParseResult();
  }

  List<Path> jars() {
    return jars;
  }

  /** Spark's threads inherit the class loader, so local executors find the models too. */
  private void loadJars() {
    URL[] urls = jars.stream().map(BaseCommand::url).toArray(URL[]::new);
    Thread thread = Thread.currentThread();
    thread.setContextClassLoader(new URLClassLoader(urls, thread.getContextClassLoader()));
    try {
      Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      for (Model model : Models.all()) {
        if (!names.add(model.name())) {
          throw new BadInputException("--jars: two models are named " + model.name());
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException("--jars: a model cannot be loaded: " + e.getMessage());
    }
  }

  /** A class loader would pass over a bad jar in silence. */
  private static URL url(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw new BadInputException("--jars " + jar + ": no such file");
    }
    try {
      new JarFile(jar.toFile()).close();
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new BadInputException(
          "--jars " + jar + ": not a readable jar (" + e.getMessage() + ")");
    }
  }
}
