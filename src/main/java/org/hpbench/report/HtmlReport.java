package org.hpbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.hpbench.analysis.Comparison;
import org.hpbench.analysis.Study;
import org.hpbench.run.Provenance;

/**
 * One page that holds its data, scripts and styles. Users' text enters it only inside the
 * compressed data, in Base64, so none can be taken for markup.
 */
public final class HtmlReport {
  /** The version is that in pom.xml. */
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  /** They share one scope, in this order. */
  private static final String SCRIPTS =
      "data text export table marks chart legend leaderboard heatmap problem phases profiles"
          + " sweeps unconverged main";

  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlReport() {}

  /**
   * The whole page.
   *
   * @param title what was compared
   * @param notes caveats for the top of the page
   */
  public static String of(Study study, String title, List<String> notes) {
    try {
      Map<String, String> slots =
          Map.of(
              "style", resource("report.css"),
              "licence", resource(D3 + "LICENSE"),
              "d3", resource(D3 + "dist/d3.min.js"),
              "data", data(study, title, notes),
              "scripts",
                  Stream.of(SCRIPTS.split(" ", -1))
                      .map(name -> resource(name + ".js"))
                      .collect(Collectors.joining("\n")));
      return SLOT.matcher(resource("report.html"))
          .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), "")));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static String data(Study study, String title, List<String> notes) throws IOException {
    Sheet about = new Sheet("about", "title runs revision version accuracy");
    about.add(
        title,
        study.trials().size(),
        study.revision(),
        Provenance.VERSION,
        Study.headline(study.ofClass(Comparison.ALL_CLASSES)).accuracy());
    Sheet caveats = new Sheet("notes", "text");
    notes.forEach(caveats::add);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(new GZIPOutputStream(bytes))) {
      json.writeStartObject();
      about.write(json);
      caveats.write(json);
      for (Sheet sheet : Sheets.of(study)) {
        sheet.write(json);
      }
      json.writeEndObject();
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static String resource(String name) {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
