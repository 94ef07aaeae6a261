package org.hpbench.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command printed and returned. */
record Invocation(int status, String out, String err) {
  static Invocation of(Engine engine, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console = new Console(new PrintWriter(out), new PrintWriter(err), 0);
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    return new Invocation(Cli.execute(engine, console, words), out.toString(), err.toString());
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
