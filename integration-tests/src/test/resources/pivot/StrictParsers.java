import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.elasticsearch.action.ActionRequestValidationException;
import org.elasticsearch.common.logging.LogConfigurator;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.search.SearchModule;
import org.elasticsearch.xcontent.NamedXContentRegistry;
import org.elasticsearch.xcontent.XContentParser;
import org.elasticsearch.xcontent.XContentParserConfiguration;
import org.elasticsearch.xcontent.json.JsonXContent;
import org.elasticsearch.xpack.core.rollup.job.RollupJobConfig;
import org.elasticsearch.xpack.core.scheduler.Cron;
import org.elasticsearch.xpack.core.transform.TransformNamedXContentProvider;
import org.elasticsearch.xpack.core.transform.transforms.TransformConfig;
import org.elasticsearch.xpack.core.transform.transforms.TransformConfigUpdate;

/** Runs on Elasticsearch's class path, and gives a verdict on each line "kind body" of a file. */
public class StrictParsers {
  public static void main(String[] arguments) throws Exception {
    LogConfigurator.configureESLogging();
    List<NamedXContentRegistry.Entry> entries =
        new ArrayList<>(new SearchModule(Settings.EMPTY, List.of()).getNamedXContents());
    entries.addAll(new TransformNamedXContentProvider().getNamedXContentParsers());
    XContentParserConfiguration configuration =
        XContentParserConfiguration.EMPTY.withRegistry(new NamedXContentRegistry(entries));
    for (String line : Files.readAllLines(Path.of(arguments[0]))) {
      String[] parts = line.split(" ", 2);
      try (XContentParser parser = JsonXContent.jsonXContent.createParser(configuration, parts[1])) {
        if (parts[0].equals("rollup")) {
          new Cron(RollupJobConfig.fromXContent(parser, "job").getCron());
        } else if (parts[0].equals("update")) {
          TransformConfigUpdate.fromXContent(parser);
        } else {
          TransformConfig transform = TransformConfig.fromXContent(parser, "job", false);
          System.out.println("stored " + transform.toString().replace("\n", ""));
          ActionRequestValidationException invalid = transform.validate(null);
          if (invalid != null) {
            throw invalid;
          }
        }
        System.out.println("verdict accepted");
      } catch (RuntimeException e) {
        System.out.println("verdict refused " + e + " " + e.getCause());
      }
    }
  }
}
