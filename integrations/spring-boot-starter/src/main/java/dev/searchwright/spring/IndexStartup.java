package dev.searchwright.spring;

import dev.searchwright.SearchException;
import dev.searchwright.client.Migration;
import dev.searchwright.client.MigrationPlan;
import dev.searchwright.client.SearchClient;
import dev.searchwright.search.Index;
import dev.searchwright.spring.SearchwrightProperties.Startup;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;

/** Verifies, creates or migrates indexes, and reports all that do not fit at once. */
final class IndexStartup {
  private static final Log LOG = LogFactory.getLog(IndexStartup.class);
  private static final String REPOSITORY = "org.springframework.data.repository.Repository";

  private final SearchClient client;
  private final Startup mode;
  private final ApplicationContext context;

  IndexStartup(SearchClient client, Startup mode, ApplicationContext context) {
    this.context = context;
    this.client = client;
    this.mode = mode;
  }

  void run(List<Index<?>> indexes) {
    List<String> faults = new ArrayList<>();
    for (Index<?> index : indexes) {
      String document = ListedIndexes.documentClass(index).getName();
      try {
        if (mode == Startup.MIGRATE) {
          migrate(index);
        } else {
          faults(index).forEach(fault -> faults.add(document + ": " + fault));
        }
      } catch (SearchException | IllegalArgumentException | IllegalStateException e) {
        throw new SetupException(
            "Searchwright could not "
                + mode.name().toLowerCase(Locale.ROOT)
                + " the index "
                + index.indexName()
                + " of "
                + document
                + " with "
                + client
                + ":\n\n    "
                + e.getMessage(),
            "See to that cause. To start without the indexes, set searchwright.startup=none.",
            e);
      }
    }
    if (!faults.isEmpty()) {
      throw new SetupException(
          "The indexes do not fit their classes:\n\n    " + String.join("\n    ", faults),
          "Change the classes, or set searchwright.startup=migrate to change the indexes."
              + (mode == Startup.VERIFY ? " With create, only the missing ones are made." : ""));
    }
  }

  private List<?> faults(Index<?> index) {
    if (!client.indexExists(index) && !(mode == Startup.VERIFY && isMadeBySpringData(index))) {
      if (mode == Startup.VERIFY) {
        return List.of("there is no index " + index.indexName());
      }
      try {
        client.createIndex(index);
        LOG.info("Created the index " + index.indexName());
      } catch (SearchException e) {
        // Another instance of the application may have been quicker.
        if (!e.type().orElse("").equals("resource_already_exists_exception")) {
          throw e;
        }
      }
    }
    return client.verify(index);
  }

  /** A repository creates its entity's index when its bean is made, which may be yet to come. */
  private boolean isMadeBySpringData(Index<?> index) {
    ClassLoader loader = context.getClassLoader();
    return ClassUtils.isPresent(REPOSITORY, loader)
        && !context.getBeansOfType(ClassUtils.resolveClassName(REPOSITORY, loader)).isEmpty()
        && client.indexExists(index);
  }

  private void migrate(Index<?> index) {
    Migration done = client.migrate(index);
    if (done.plan().action() != MigrationPlan.Action.NOTHING) {
      LOG.info("Migrated the index " + index.indexName() + ": " + done.plan());
    }
    if (!done.oldIndexes().isEmpty()) {
      LOG.warn("The old data stays in " + done.oldIndexes() + " until you delete it");
    }
  }
}
